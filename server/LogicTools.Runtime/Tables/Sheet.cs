using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using CsvHelper;
using CsvHelper.Configuration;
using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;

namespace LogicTools.Runtime.Tables;

/// <summary>The cells of a spreadsheet or a CSV file, as text. Numbers have a decimal point, however they were saved.</summary>
public sealed partial class Sheet(IReadOnlyList<string[]> rows)
{
    private const int MostCells = 20_000_000;
    private const string Separators = "\t;,";

    public IReadOnlyList<string[]> Rows => rows;

    /// <summary>Counted from 0. A cell outside the data is blank.</summary>
    public string this[int row, int column] => rows.ElementAtOrDefault(row)?.ElementAtOrDefault(column) ?? "";

    public static bool IsWorkbook(string path) => Path.GetExtension(path).ToUpperInvariant() is ".XLSX" or ".XLSM" or ".XLS";

    /// <summary>As in <c>B2</c>.</summary>
    public static string CellName(int row, int column) => $"{XLHelper.GetColumnLetterFromNumber(column + 1, trimToAllowed: true)}{row + 1}";

    /// <param name="name">Null for the first sheet.</param>
    public static Sheet Read(IHost host, string path, string? name) =>
        IsWorkbook(path) ? ReadWorkbook(host.ReadBytes(path), path, name) : ReadText(host.ReadFile(path));

    /// <exception cref="LogicException">It is no workbook, or lacks the sheet.</exception>
    public static Sheet ReadWorkbook(byte[] bytes, string path, string? name)
    {
        using var book = Open(bytes, path);
        var sheet = book.Worksheets.FirstOrDefault(each => name is null || each.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new LogicException(
                $"'{path}' has no sheet {Wording.Quote(name ?? "")}; it has {Wording.OneOf(book.Worksheets.Select(each => Wording.Quote(each.Name)))}"
            );
        var (height, width) = (sheet.LastRowUsed()?.RowNumber() ?? 0, sheet.LastColumnUsed()?.ColumnNumber() ?? 0);
        return (long)height * width > MostCells
            ? throw new LogicException($"'{path}' has more than {MostCells:N0} cells")
            : new([
                .. Enumerable
                    .Range(1, height)
                    .Select(row => Enumerable.Range(1, width).Select(column => TextOf(sheet.Cell(row, column))).ToArray()),
            ]);
    }

    /// <summary>The separator is the first of tab, semicolon and comma that the text has outside quotes. With the first two, a comma in a number is its decimal sign.</summary>
    public static Sheet ReadText(string text)
    {
        var declared = SeparatorLine().Match(text);
        text = text[declared.Length..].TrimEnd('\u001A');
        var unquoted = Quoted().Replace(text, "");
        var separator = declared.Success ? declared.Groups[1].Value[0] : Separators.FirstOrDefault(unquoted.Contains, ',');
        var options = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = null,
        };
        using var parser = new CsvParser(new StringReader(text), options);
        List<string[]> rows = [];
        while (parser.Read())
        {
            rows.Add(
                Array.ConvertAll(parser.Record!, cell =>
                    separator != ',' && DecimalComma().IsMatch(cell) ? cell.Trim().Replace(',', '.') : cell.Trim()
                )
            );
        }

        return new(rows);
    }

    /// <summary>Puts cells into a file, from a corner on. A workbook keeps its other cells and sheets.</summary>
    /// <param name="cells">Each a double or a string.</param>
    public static void Write(IHost host, string path, string? name, (int Row, int Column) corner, IEnumerable<object[]> cells) =>
        host.WriteBytes(
            path,
            IsWorkbook(path)
                ? ToWorkbook(host.Find(path) is null ? null : host.ReadBytes(path), path, name, corner, cells)
                : FileEncoding.Utf8.Encode(
                    ToCsv(
                        [
                            .. Enumerable.Repeat(Array.Empty<object>(), corner.Row),
                            .. cells.Select(row => (object[])[.. Enumerable.Repeat("", corner.Column), .. row]),
                        ],
                        "\r\n"
                    )
                )
        );

    public static string ToCsv(IEnumerable<object[]> rows, string newLine) =>
        string.Concat(rows.Select(row => string.Join(',', row.Select(CsvCell)) + newLine));

    /// <summary>Undoes what <see cref="ToCsv"/> does to text that looks like a formula.</summary>
    public static string Unguard(string cell) => cell is ['\'', .. var rest] && LooksLikeFormula(rest) ? rest : cell;

    /// <param name="earlier">The workbook to add to, if there is one.</param>
    public static byte[] ToWorkbook(byte[]? earlier, string path, string? name, (int Row, int Column) corner, IEnumerable<object[]> cells)
    {
        using var book = earlier is null ? new XLWorkbook() : Open(earlier, path);
        using var bytes = new MemoryStream();
        try
        {
            var sheet = book.Worksheets.FirstOrDefault(each => name is null || each.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? book.AddWorksheet(name ?? "Sheet1");
            foreach (var (row, values) in cells.Index())
            {
                foreach (var (column, value) in values.Index())
                {
                    sheet.Cell(corner.Row + row + 1, corner.Column + column + 1).Value =
                        value is double number ? number
                        : value.ToString() is ['\'', ..] text ? $"'{text}"
                        : value.ToString();
                }
            }

            book.SaveAs(bytes);
        }
        catch (ArgumentException error)
        {
            throw new LogicException($"cannot write '{path}': {error.Message}");
        }

        return bytes.ToArray();
    }

    private static bool LooksLikeFormula(string text) => text is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\'', ..];

    // A spreadsheet would run a cell that starts like a formula.
    private static string CsvCell(object value)
    {
        var text = value is string given
            ? (LooksLikeFormula(given) ? "'" : "") + given
            : Convert.ToString(value, CultureInfo.InvariantCulture)!;
        return text.Any(",;\t\"\r\n".Contains) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }

    private static XLWorkbook Open(byte[] bytes, string path)
    {
        try
        {
            return new(new MemoryStream(bytes));
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library has no one exception for a file that it cannot read.
            var why = bytes is [0xD0, 0xCF, ..]
                ? "it is in Excel's old format, or has a password; save it as a plain .xlsx"
                : "it is damaged, or is not an Excel workbook";
            throw new LogicException($"cannot read '{path}': {why}");
        }
    }

    private static string TextOf(IXLCell cell)
    {
        var value = cell.CachedValue;
        return value.IsNumber ? value.GetNumber().ToString("R", CultureInfo.InvariantCulture)
            : value.IsBlank && cell.HasFormula ? $"={cell.FormulaA1}"
            : value.ToString(CultureInfo.InvariantCulture).Trim();
    }

    [GeneratedRegex(@"\Asep=(.)\r?\n")]
    private static partial Regex SeparatorLine();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^\s*-?\d*,\d+([eE][-+]?\d+)?\s*$")]
    private static partial Regex DecimalComma();
}
