using System.Globalization;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Experiments;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Tables;

namespace LogicTools.Reports;

/// <param name="Value">Null for a mean over nothing, which is an empty cell in a file.</param>
public sealed record ResultRow(
    string Scenario,
    int Replication,
    string Table,
    string Record,
    string Field,
    double? Value
)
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
        select new ResultRow(
            done.Trial.Scenario,
            done.Trial.Replication,
            table.Title,
            record.Name,
            value.Field,
            value.Value + 0.0
        );

    /// <exception cref="IOException">It cannot be written.</exception>
    public static void Write(string path, IReadOnlyCollection<ResultRow> rows)
    {
        var cells = rows.Select(CellsOf).Prepend(Headings);
        if (Sheet.IsWorkbook(path) && rows.Count > MostRowsInSheet)
        {
            // The run may have taken hours, so its results are saved as CSV before the failure is reported.
            Write(path + ".csv", rows);
            throw new IOException($"a sheet cannot hold {rows.Count:N0} rows, so the results are in {path}.csv");
        }

        AtomicFile.Write(
            path,
            Sheet.IsWorkbook(path)
                ? WorkbookWriter.Write(null, path, "Results", new(default, [.. cells]))
                : FileEncoding.Utf8.Encode(CsvText.Of(cells, "\n"))
        );
    }

    /// <exception cref="InvalidDataException">It cannot be read, or is no results file.</exception>
    public static List<ResultRow> Read(string path)
    {
        try
        {
            var bytes = PhysicalFileSystem.Instance.Read(path);
            var sheet = Sheet.IsWorkbook(path)
                ? Sheet.ReadWorkbook(bytes, path, null)
                : ReadText(FileEncoding.Detect(bytes).Decode(bytes));
            if (sheet.Rows.Count == 0 || !sheet.Rows[0].SequenceEqual(Headings))
            {
                throw new InvalidDataException($"its first row is not {string.Join(',', Headings)}");
            }

            return
            [
                .. from row in Enumerable.Range(1, sheet.Rows.Count - 1)
                where sheet.Rows[row].Any(cell => cell != "")
                select ReadRow(sheet, row, Sheet.IsWorkbook(path)),
            ];
        }
        catch (Exception error) when (error is LogicException || FileFaults.IsFileFault(error))
        {
            var isMissing = error is FileNotFoundException or DirectoryNotFoundException;
            var cause = isMissing ? "there is no such file" : error.Message;
            throw new InvalidDataException($"cannot read {Path.GetFileName(path)} as results: {cause}");
        }
    }

    // As we write it, a file needs no guessing, whatever its names look like. A spreadsheet may have saved it
    // otherwise.
    private static Sheet ReadText(string text)
    {
        var isOurs = text.StartsWith(string.Join(',', Headings), StringComparison.Ordinal);
        return isOurs ? new CsvFile($"sep=,\n{text}").ToPlainSheet() : new CsvFile(text).ToSheet();
    }

    private static object[] CellsOf(ResultRow row) =>
        [row.Scenario, (double)row.Replication, row.Table, row.Record, row.Field, row.Value ?? (object)""];

    private static ResultRow ReadRow(Sheet sheet, int row, bool isWorkbook)
    {
        string Text(int column) => isWorkbook ? sheet[row, column] : CsvText.Unguard(sheet.TextAt(row, column));

        // A workbook stores no blank cell, so a row without a value is one shorter there.
        var width = sheet.Rows[row].Length;
        var isWhole = width == Headings.Length || (isWorkbook && width == Headings.Length - 1);
        var hasReplication = int.TryParse(sheet[row, 1], CultureInfo.InvariantCulture, out var replication);
        var hasValue = double.TryParse(sheet[row, 5], NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        if (!isWhole || !hasReplication || (!hasValue && sheet[row, 5] != ""))
        {
            throw new InvalidDataException($"row {row + 1} is damaged");
        }

        if (sheet.Doubts.TryGetValue(new(row, 5), out var doubt))
        {
            throw new InvalidDataException($"cell {Sheet.CellName(row, 5)} {doubt.Cause}");
        }

        return new(Text(0), replication, Text(2), Text(3), Text(4), hasValue ? value : null);
    }
}
