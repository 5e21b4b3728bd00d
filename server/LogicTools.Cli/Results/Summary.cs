using System.Globalization;
using System.Text;
using LogicTools.Core.Text;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Cli.Results;

/// <summary>Statistics as tables for a terminal.</summary>
internal static class Summary
{
    public static string Of(RunResults results)
    {
        var text = new StringBuilder($"Run ended at {Number(results.Clock)} {results.TimeUnit}.\n");
        foreach (var table in results.Tables.Where(table => table.Records.Count > 0 && !table.IsMinor))
        {
            foreach (var fields in table.Blocks.DefaultIfEmpty([.. table.Fields]))
            {
                var rows = table
                    .Records.Where(record => record[fields[0]] is not null)
                    .Select(record => (string[])[record.Name, .. fields.Select(field => record[field] is { } value ? Number(value) : "")]);
                AppendTable(
                    text,
                    [
                        [table.Title, .. fields],
                        .. rows,
                    ]
                );
            }
        }

        return text.ToString();
    }

    private static string Number(double value) =>
        (value + 0.0).ToString(double.IsInteger(value) ? "0" : "0.00##", CultureInfo.InvariantCulture);

    private static void AppendTable(StringBuilder text, List<string[]> rows)
    {
        if (rows.Count == 1)
        {
            return;
        }

        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToArray();
        text.Append('\n');
        foreach (var row in rows)
        {
            var cells = row.Select(
                (cell, column) => column == 0 ? Wording.Printable(cell).PadRight(widths[0]) : cell.PadLeft(widths[column])
            );
            text.Append(string.Join("  ", cells).TrimEnd()).Append('\n');
        }
    }
}
