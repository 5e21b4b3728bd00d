using System.Globalization;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Runtime.Statistics;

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
            select $"Baseline,1,{table.Name},{Cell(record.Name)},{value.Field},{value.Value.ToString("R", CultureInfo.InvariantCulture)}\n";
        AtomicFile.Write(path, FileEncoding.Utf8.Encode(string.Concat(rows.Prepend("scenario,replication,table,record,field,value\n"))));
    }

    // A spreadsheet would run a cell that starts like a formula.
    private static string Cell(string text)
    {
        text = text is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\'', ..] ? "'" + text : text;
        return text.AsSpan().ContainsAny(",\"\r\n") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}
