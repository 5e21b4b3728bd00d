using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Tables;

/// <summary>
/// Reads one sheet of an .xlsx, .xlsm, .xls or .wk1 workbook. Its bytes say which it is, whatever its name.
/// </summary>
internal static class WorkbookReader
{
    private const int MostCells = 20_000_000;

    // Old workbooks store their text in a code page.
    static WorkbookReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Sheet Read(byte[] bytes, string path, string? name) =>
        WorkbookException.Guard("read", path, () => ReadByKind(bytes, path, name));

    private static Sheet ReadByKind(byte[] bytes, string path, string? name)
    {
        // Its one sheet has no name.
        if (LotusReader.IsWorksheet(bytes))
        {
            return LotusReader.Read(bytes);
        }

        return WorkbookPackage.IsZip(bytes) ? ReadPackage(bytes, path, name) : new(ReadRows(bytes, path, name));
    }

    private static Sheet ReadPackage(byte[] bytes, string path, string? name)
    {
        using var package = new WorkbookPackage(bytes, ZipArchiveMode.Read);
        var index = new WorkbookIndex(package);
        if (index.Find(name) is not { Part: { } part } sheet)
        {
            throw NoSuchSheet(path, name, index.Sheets.Where(each => each.Part is not null).Select(each => each.Name));
        }

        var rows = ReadRows(bytes, path, sheet.Name);
        Dictionary<CellAddress, Doubt> doubts = [];
        const string Remedy = "recalculate the workbook in a spreadsheet program, and save it";
        foreach (var formula in StoredFormulas.In(package, part))
        {
            if (!formula.HasValue)
            {
                Put(rows, formula.Cell, $"={formula.Text}");
                doubts[formula.Cell] = new($"holds a formula that has never been calculated; {Remedy}", IsFatal: true);
            }
            else if (index.AwaitsCalculation)
            {
                doubts[formula.Cell] = new(
                    $"holds a formula whose result may be out of date; {Remedy}",
                    IsFatal: false
                );
            }
        }

        return new(rows) { Doubts = doubts };
    }

    private static void Put(List<string[]> rows, CellAddress cell, string text)
    {
        while (rows.Count <= cell.Row)
        {
            rows.Add([]);
        }

        var missing = Math.Max(cell.Column + 1 - rows[cell.Row].Length, 0);
        rows[cell.Row] = [.. rows[cell.Row], .. Enumerable.Repeat("", missing)];
        rows[cell.Row][cell.Column] = text;
    }

    private static List<string[]> ReadRows(byte[] bytes, string path, string? name)
    {
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        List<string> others = [];
        while (name is not null && !name.Equals(reader.Name, StringComparison.OrdinalIgnoreCase))
        {
            others.Add(reader.Name);
            if (!reader.NextResult())
            {
                throw NoSuchSheet(path, name, others);
            }
        }

        List<string[]> rows = [];
        var cells = 0L;
        while (reader.Read())
        {
            rows.Add(ReadRow(reader));
            cells += rows[^1].Length;
            if (cells > MostCells || rows.Count > CellAddress.RowsInSheet)
            {
                throw new WorkbookException($"it has more than {MostCells:N0} cells");
            }
        }

        // Rows that have only a style are no part of the data.
        return rows[..(rows.FindLastIndex(row => row.Length > 0) + 1)];
    }

    /// <summary>Up to its last cell that is not blank.</summary>
    private static string[] ReadRow(IExcelDataReader reader)
    {
        var width = reader.FieldCount;
        while (width > 0 && TextOf(reader, width - 1) == "")
        {
            width--;
        }

        return [.. Enumerable.Range(0, width).Select(column => TextOf(reader, column))];
    }

    private static string TextOf(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => TextOf(reader.GetCellError(column)),
            bool truth => truth ? "TRUE" : "FALSE",
            TimeSpan time => TextOf(time),
            DateTime { Year: < 1900 } time => TextOf(time.TimeOfDay),
            var value => Convert.ToString(value, CultureInfo.InvariantCulture)!.Trim(),
        };

    private static string TextOf(TimeSpan time)
    {
        var length = time.Duration();
        var seconds = length.Seconds + (length.Milliseconds / 1000.0);
        var sign = time < TimeSpan.Zero ? "-" : "";
        return FormattableString.Invariant($"{sign}{(long)length.TotalHours}:{length.Minutes:00}:{seconds:00.###}");
    }

    private static string TextOf(CellError? error) =>
        error switch
        {
            null => "",
            CellError.DIV0 => "#DIV/0!",
            CellError.NA => "#N/A",
            CellError.NAME => "#NAME?",
            _ => $"#{error}!",
        };

    private static LogicException NoSuchSheet(string path, string? name, IEnumerable<string> names) =>
        new($"'{path}' has no sheet {Wording.Quote(name ?? "")}; it has {Wording.OneOf(names.Select(Wording.Quote))}");
}
