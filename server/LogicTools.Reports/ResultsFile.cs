using System.Globalization;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Experiments;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Tables;
using LogicTools.Runtime.Tables.Workbooks;

namespace LogicTools.Reports;

public sealed record ResultRow(string Scenario, int Replication, string Table, string Record, string Field, double Value)
{
    /// <summary>Its table, without the period.</summary>
    public string TableName => Table.Split(':')[0];

    /// <summary>Such as <c>Batch 3</c>; null for the whole run.</summary>
    public string? Period => Table.Split(':', 2).ElementAtOrDefault(1);
}

/// <summary>Statistics as one tidy table, in CSV or in a workbook.</summary>
public static class ResultsFile
{
    private const int MostRowsInSheet = 1_048_575;
    private static readonly string[] Headings = ["scenario", "replication", "table", "record", "field", "value"];

    public static IEnumerable<ResultRow> RowsOf(TrialResult done) =>
        from table in done.Results?.Tables ?? []
        from record in table.Records
        from value in record.Values
        select new ResultRow(done.Trial.Scenario, done.Trial.Replication, table.Title, record.Name, value.Field, value.Value + 0.0);

    /// <exception cref="IOException">It cannot be written.</exception>
    public static void Write(string path, IReadOnlyCollection<ResultRow> rows)
    {
        var cells = rows.Select(row => (object[])[row.Scenario, (double)row.Replication, row.Table, row.Record, row.Field, row.Value])
            .Prepend(Headings);
        if (Sheet.IsWorkbook(path) && rows.Count > MostRowsInSheet)
        {
            // The run may have taken hours, so it is not to be lost.
            Write(path + ".csv", rows);
            throw new IOException($"a sheet cannot hold {rows.Count:N0} rows, so the results are in {path}.csv");
        }

        AtomicFile.Write(
            path,
            Sheet.IsWorkbook(path)
                ? WorkbookWriter.Write(null, path, "Results", new(default, [.. cells]))
                : FileEncoding.Utf8.Encode(Sheet.ToCsv(cells, "\n"))
        );
    }

    /// <exception cref="InvalidDataException">It cannot be read, or is no results file.</exception>
    public static List<ResultRow> Read(string path)
    {
        try
        {
            var bytes = PhysicalFileSystem.Instance.Read(path);
            var rows = (
                Sheet.IsWorkbook(path) ? Sheet.ReadWorkbook(bytes, path, null) : Sheet.ReadText(FileEncoding.Detect(bytes).Decode(bytes))
            ).Rows;
            Func<string, string> text = Sheet.IsWorkbook(path) ? cell => cell : Sheet.Unguard;
            return rows.Count == 0 || !rows[0].SequenceEqual(Headings)
                ? throw new InvalidDataException($"its first row is not {string.Join(',', Headings)}")
                :
                [
                    .. rows.Index()
                        .Skip(1)
                        .Where(row => row.Item.Any(cell => cell != ""))
                        .Select(row =>
                            row.Item is [var scenario, var replication, var table, var record, var field, var value]
                            && int.TryParse(replication, CultureInfo.InvariantCulture, out var number)
                            && double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var amount)
                                ? new ResultRow(text(scenario), number, text(table), text(record), field, amount)
                                : throw new InvalidDataException($"row {row.Index + 1} is damaged")
                        ),
                ];
        }
        catch (Exception error) when (error is LogicException || FileFaults.IsFileFault(error))
        {
            throw new InvalidDataException(
                $"cannot read {Path.GetFileName(path)} as results: {(error is FileNotFoundException or DirectoryNotFoundException ? "there is no such file" : error.Message)}"
            );
        }
    }
}
