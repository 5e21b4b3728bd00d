using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Tables.Workbooks;

namespace LogicTools.Runtime.Tables;

/// <summary>The cells of a spreadsheet or a CSV file, as text. Numbers have a decimal point, however they were saved.</summary>
public sealed partial class Sheet(IReadOnlyList<string[]> rows)
{
    private const string Separators = "\t;,";

    public IReadOnlyList<string[]> Rows => rows;

    public IReadOnlyDictionary<CellAddress, Doubt> Doubts { get; init; } = new Dictionary<CellAddress, Doubt>();

    /// <summary>Counted from 0. A cell outside the data is blank.</summary>
    public string this[int row, int column] => rows.ElementAtOrDefault(row)?.ElementAtOrDefault(column) ?? "";

    public static bool IsWorkbook(string path) => Path.GetExtension(path).ToUpperInvariant() is ".XLSX" or ".XLSM" or ".XLS";

    /// <summary>As in <c>B2</c>.</summary>
    public static string CellName(int row, int column) => new CellAddress(row, column).ToString();

    /// <param name="name">Null for the first sheet.</param>
    public static Sheet Read(IHost host, string path, string? name) =>
        IsWorkbook(path) ? ReadWorkbook(host.ReadBytes(path), path, name) : ReadText(host.ReadFile(path));

    /// <exception cref="LogicException">It is no workbook, or lacks the sheet.</exception>
    public static Sheet ReadWorkbook(byte[] bytes, string path, string? name) => WorkbookReader.Read(bytes, path, name);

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
                ? WorkbookWriter.Write(host.Find(path) is null ? null : host.ReadBytes(path), path, name, new(new(corner.Row, corner.Column), [.. cells]))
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

    private static bool LooksLikeFormula(string text) => text is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\'', ..];

    // A spreadsheet would run a cell that starts like a formula.
    private static string CsvCell(object value)
    {
        var text = value is string given
            ? (LooksLikeFormula(given) ? "'" : "") + given
            : Convert.ToString(value, CultureInfo.InvariantCulture)!;
        return text.Any(",;\t\"\r\n".Contains) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }

    [GeneratedRegex(@"\Asep=(.)\r?\n")]
    private static partial Regex SeparatorLine();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^\s*-?\d*,\d+([eE][-+]?\d+)?\s*$")]
    private static partial Regex DecimalComma();
}
