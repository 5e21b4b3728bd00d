using LogicTools.Core.Text;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Reports;

/// <summary>Statistics as tables for a terminal.</summary>
public static class Summary
{
    public static string Of(RunResults results)
    {
        var when = results.IsInWarmup ? ", during its warm-up" : "";
        var tables = Grids(results).Select(grid => Align(grid, textColumns: 1));
        return $"Run ended at {Figures.Cell(results.Clock)} {results.TimeUnit}{when}.\n{string.Concat(tables)}";
    }

    public static string Of(Study study)
    {
        var tables =
            from each in StudyGrids.Of(study)
            select $"\n{Wording.Printable(each.Title)}{Align(each.Grid, textColumns: 3)}";
        return $"{study.Description}\n{string.Concat(tables)}";
    }

    /// <summary>For <see cref="RemarkLines"/>, which come last so that they are seen.</summary>
    public static string Of(IReadOnlyList<string> remarks) =>
        remarks.Count == 0 ? "" : $"\n{string.Concat(remarks.Select(line => $"{Wording.Printable(line)}\n"))}";

    public static string Of(Comparison comparison)
    {
        var tables = ComparisonGrids.Of(comparison).Select(grid => Align(grid, textColumns: 2));
        return $"{string.Concat(tables).TrimStart()}\n{ComparisonGrids.Conclusion(comparison)}";
    }

    /// <summary>Each has a row of headings first.</summary>
    internal static IEnumerable<List<string[]>> Grids(RunResults results, Func<double, string>? show = null) =>
        from table in results.Tables
        where table.Records.Count > 0 && !table.IsMinor
        from fields in table.Blocks.DefaultIfEmpty([.. table.Fields])
        let rows = table
            .Records.Where(record => record.Has(fields[0]))
            .Select(record => (string[])[record.Name, .. fields.Select(field => Cell(record, field, show))])
            .ToList()
        where rows.Count > 0
        select (List<string[]>)
            [
                [table.Title, .. fields],
                .. rows,
            ];

    private static string Cell(ResultRecord record, string field, Func<double, string>? show)
    {
        if (record[field] is { } value)
        {
            return (show ?? Figures.Cell)(value);
        }

        return record.Has(field) ? Figures.Absent : "";
    }

    private static string Align(List<string[]> rows, int textColumns)
    {
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToArray();
        return "\n"
            + string.Concat(
                rows.Select(row =>
                    string.Join(
                            "  ",
                            row.Select(
                                (cell, column) =>
                                    column < textColumns
                                        ? Wording.Printable(cell).PadRight(widths[column])
                                        : cell.PadLeft(widths[column])
                            )
                        )
                        .TrimEnd() + "\n"
                )
            );
    }
}
