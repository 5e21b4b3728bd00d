using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;
using LogicTools.Runtime.Tables;

namespace LogicTools.Cli.Results;

/// <summary>Statistics as one tidy CSV table.</summary>
internal static class ResultsFile
{
    public static void Write(string path, RunResults? results)
    {
        var rows =
            from table in results?.Tables ?? []
            from record in table.Records
            from value in record.Values
            select (object[])[Trial.Baseline, 1, table.Title, record.Name, value.Field, value.Value];
        AtomicFile.Write(
            path,
            FileEncoding.Utf8.Encode(Sheet.ToCsv(rows.Prepend(["scenario", "replication", "table", "record", "field", "value"]), "\n"))
        );
    }
}
