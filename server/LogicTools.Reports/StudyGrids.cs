namespace LogicTools.Reports;

/// <summary>A study as tables of text, for the terminal and the report.</summary>
internal static class StudyGrids
{
    /// <summary>
    /// A table for each scenario, and one for its differences from the first. Each has a row of headings first.
    /// </summary>
    public static IEnumerable<(string Title, List<string[]> Grid)> Of(Study study)
    {
        foreach (var scenario in study.Scenarios)
        {
            yield return (scenario, Grid(study, scenario, ofDifferences: false));
        }

        foreach (var scenario in study.Scenarios.Skip(1))
        {
            yield return ($"{scenario} less {study.Scenarios[0]}", Grid(study, scenario, ofDifferences: true));
        }
    }

    private static List<string[]> Grid(Study study, string scenario, bool ofDifferences)
    {
        var total = study.SampleCount(scenario);
        var estimates = study.Measures.ConvertAll(measure =>
            (ofDifferences ? measure.Differences : measure.Estimates).GetValueOrDefault(scenario)
        );
        List<string[]> grid =
        [
            ["table", "record", "field", ofDifferences ? "difference" : "mean", "95% low", "95% high"],
        ];
        grid.AddRange(study.Measures.Zip(estimates, Row));
        if (ofDifferences)
        {
            AddColumn(grid, "clear", estimates.ConvertAll(Verdict));
        }

        // Show the number of samples only where some had no value. The description above the table gives the full
        // number.
        var counts = estimates.ConvertAll(each => (each?.Count ?? 0) < total ? $"{each?.Count ?? 0} of {total}" : "");
        if (counts.Exists(count => count != ""))
        {
            AddColumn(grid, $"{study.SampleNoun} with a value", counts);
        }

        return grid;
    }

    private static string[] Row(Measure measure, Estimate? estimate) =>
        [
            measure.Table,
            measure.Record,
            measure.Field,
            estimate is null ? Figures.Absent : Figures.Cell(estimate.Mean),
            Bound(estimate?.Mean - estimate?.HalfWidth),
            Bound(estimate?.Mean + estimate?.HalfWidth),
        ];

    private static void AddColumn(List<string[]> grid, string heading, List<string> cells)
    {
        foreach (var (row, cell) in cells.Prepend(heading).Index())
        {
            grid[row] = [.. grid[row], cell];
        }
    }

    /// <summary>Says which way a difference goes, if its interval leaves out 0 by more than rounding.</summary>
    private static string Verdict(Estimate? difference)
    {
        if (difference is not { HalfWidth: { } halfWidth } || Math.Abs(difference.Mean) <= halfWidth + 1e-9)
        {
            return "";
        }

        return difference.Mean > 0 ? "higher" : "lower";
    }

    private static string Bound(double? value) => value is { } known ? Figures.Cell(known) : Figures.Absent;
}
