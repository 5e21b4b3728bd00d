using System.Globalization;

namespace LogicTools.Runtime.Tables;

/// <summary>Writes cells as CSV.</summary>
public static class CsvText
{
    /// <param name="rows">Each cell is a double or a string.</param>
    public static string Of(IEnumerable<object[]> rows, string newLine) =>
        Join(rows.Select(row => row.Select(value => TextOf(value, '.'))), ',', newLine);

    /// <summary>
    /// A file with a block put into it. It keeps its other cells, its separator and its decimal sign.
    /// </summary>
    internal static string With(CsvFile file, CellBlock block)
    {
        var decimalSign = file.DecimalSign ?? (file.Separator == ';' ? ',' : '.');
        var rows = file.Cells.ConvertAll(row => row.ToList());
        foreach (var (down, values) in block.Rows.Index())
        {
            while (rows.Count <= block.Corner.Row + down)
            {
                rows.Add([]);
            }

            var row = rows[block.Corner.Row + down];
            row.AddRange(Enumerable.Repeat("", Math.Max(block.Corner.Column + values.Length - row.Count, 0)));
            foreach (var (across, value) in values.Index())
            {
                row[block.Corner.Column + across] = TextOf(value, decimalSign);
            }
        }

        return file.Declaration + Join(rows, file.Separator, "\r\n");
    }

    /// <summary>Takes off the apostrophe that keeps a text from being run as a formula.</summary>
    public static string Unguard(string cell) => cell is ['\'', .. var rest] && LooksLikeFormula(rest) ? rest : cell;

    private static bool LooksLikeFormula(string text) => text is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\'', ..];

    private static string TextOf(object value, char decimalSign)
    {
        if (value is string text)
        {
            // A spreadsheet would run a cell that starts like a formula.
            return LooksLikeFormula(text) ? "'" + text : text;
        }

        return Convert.ToString(value, CultureInfo.InvariantCulture)!.Replace('.', decimalSign);
    }

    private static string Join(IEnumerable<IEnumerable<string>> rows, char separator, string newLine)
    {
        // In a comma-separated file, other separators are quoted too, so that no reader takes them for the file's.
        var special = separator == ',' ? ",;\t|\"\r\n" : $"{separator}\"\r\n";
        string Quoted(string cell) => cell.AsSpan().ContainsAny(special) ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
        return string.Concat(rows.Select(row => string.Join(separator, row.Select(Quoted)) + newLine));
    }
}
