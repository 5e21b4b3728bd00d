using LogicTools.Core.Text;

namespace LogicTools.Reports;

/// <summary>A comparison as text for the terminal.</summary>
internal static class ComparisonGrids
{
    /// <summary>A grid for each table of the results. Each has a row of headings first.</summary>
    public static IEnumerable<List<string[]>> Of(Comparison comparison) =>
        from figure in comparison.Figures
        group figure by figure.Name.Table into table
        let byRecord = table.GroupBy(figure => figure.Name.Record).SelectMany(record => record)
        select (List<string[]>)
            [
                [table.Key, "field", comparison.Recorded.Product, "ours", "our mean", "99% low", "99% high", ""],
                .. byRecord.Select(Row),
            ];

    /// <summary>It comes last, where a reader of a long table still sees it.</summary>
    public static string Conclusion(Comparison comparison)
    {
        int Count(Agreement agreement) => comparison.Figures.Count(figure => figure.Agreement == agreement);
        var recorded = comparison.Recorded;
        List<string> lines =
        [
            $"{recorded.Product}'s run of {Wording.Quote(recorded.Scenario)}, beside "
                + $"{Wording.Count(comparison.Replications, "replication")} of ours. "
                + $"Times are in {comparison.TimeUnit}.",
            $"{Wording.Count(comparison.Figures.Count, "figure")}: {Count(Agreement.Same):N0} the same, "
                + $"{Count(Agreement.WithinChance):N0} within chance, {Count(Agreement.Differs):N0} different, "
                + $"{Count(Agreement.Missing):N0} missing from ours.",
            comparison.Replications > 1
                ? "'ours' is our first replication. Chance alone puts about 1 figure in 100 outside the 99% range."
                : "One replication does not show what chance can do, so every figure that is not the same is marked.",
            .. recorded.Notes,
        ];
        return string.Concat(lines.Select(line => $"{line}\n"));
    }

    private static string[] Row(ComparedFigure figure) =>
        [
            figure.Name.Record,
            figure.Name.Field,
            Cell(figure.Recorded),
            Cell(figure.First),
            Cell(figure.Mean),
            Cell(figure.Spread?.Low),
            Cell(figure.Spread?.High),
            figure.Agreement switch
            {
                Agreement.Same => "same",
                Agreement.Differs => "DIFFERS",
                Agreement.Missing => "MISSING",
                _ => "",
            },
        ];

    // Rounding first keeps the last bits of a mean from turning a count into a fraction.
    private static string Cell(double? value) =>
        value is { } known ? Figures.Cell(Math.Round(known, 9)) : Figures.Absent;
}
