using LogicTools.Core.Text;

namespace LogicTools.Reports;

/// <param name="HalfWidth">Of the 95% confidence interval; null for a single value.</param>
public sealed record Estimate(double Mean, double? HalfWidth)
{
    public static Estimate Of(IReadOnlyList<double> values)
    {
        var (count, mean) = (values.Count, values.Average());
        return new(
            mean,
            count < 2
                ? null
                : MathNet.Numerics.Distributions.StudentT.InvCDF(0, 1, count - 1, 0.975)
                    * Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (count - 1) / count)
        );
    }
}

/// <summary>One statistic, in each scenario.</summary>
/// <param name="Differences">Of each later scenario from the first, replication by replication.</param>
public sealed record Measure(
    string Table,
    string Record,
    string Field,
    List<(string Name, Estimate Estimate)> Estimates,
    List<(string Name, Estimate Estimate)> Differences
);

/// <summary>The chief statistics of an experiment. Its samples are its replications, or the batches of a single one.</summary>
public sealed class Study
{
    private static readonly (string Table, string Field)[] Chief =
    [
        ("entities", "exits"),
        ("entities", "avg_time_in_system"),
        ("locations", "utilization_pct"),
        ("locations", "avg_contents"),
        ("resources", "utilization_pct"),
        ("variables", "average"),
        ("variables", "current"),
        ("failed_arrivals", "total"),
        ("logs", "average"),
        ("entity_costs", "total_cost"),
    ];

    private readonly List<string> scenarios;

    public Study(IReadOnlyList<ResultRow> rows, string? timeUnit)
    {
        scenarios = [.. rows.Select(row => row.Scenario).Distinct()];
        var replications = rows.Select(row => row.Replication).Distinct().Count();
        var samples = rows.Where(row => Chief.Contains((row.TableName, row.Field)))
            .Select(row =>
                (
                    Row: row,
                    Table: IsBatch(row) ? row.TableName : row.Table,
                    Sample: (row.Replication, Batch: replications == 1 && IsBatch(row) ? row.Period : "")
                )
            )
            .ToList();
        var count = samples.Select(each => each.Sample).Distinct().Count();
        Description =
            $"{Wording.Count(scenarios.Count, "scenario")}, {(count > replications ? $"{count:N0} batches" : Wording.Count(replications, "replication"))}{(scenarios.Count > 1 ? " each" : "")}.{(timeUnit is null ? "" : $" Times are in {timeUnit}.")}";
        Measures =
        [
            .. from same in samples.GroupBy(each => (each.Table, each.Row.Record, each.Row.Field))
            let values = same.GroupBy(each => each.Row.Scenario)
                .Select(own =>
                    (
                        Name: own.Key,
                        BySample: own.GroupBy(each => each.Sample, each => each.Row.Value)
                            .ToDictionary(each => each.Key, each => each.Average())
                    )
                )
                .ToList()
            where same.Key.Table != "entity_costs" || same.Any(each => each.Row.Value != 0)
            orderby Array.FindIndex(Chief, chief => chief.Table == same.First().Row.TableName)
            select new Measure(
                same.Key.Table,
                same.Key.Record,
                same.Key.Field,
                values.ConvertAll(each => (each.Name, Estimate.Of([.. each.BySample.Values]))),
                [
                    .. from later in values.Skip(1)
                    let paired = later
                        .BySample.Where(each => values[0].BySample.ContainsKey(each.Key))
                        .Select(each => each.Value - values[0].BySample[each.Key])
                        .ToList()
                    where values[0].Name == scenarios[0] && paired.Count > 0
                    select (later.Name, Estimate.Of(paired)),
                ]
            ),
        ];
    }

    public string Description { get; }
    public List<Measure> Measures { get; }

    public static bool IsBatch(ResultRow row) => row.Table.Contains(":Batch ", StringComparison.Ordinal);

    /// <summary>A table for each scenario, and one for its differences from the first. Each has a row of headings first.</summary>
    internal IEnumerable<(string Title, List<string[]> Grid)> Grids()
    {
        List<string[]> Grid(string scenario, bool ofDifferences) =>
            [
                [
                    "table",
                    "record",
                    "field",
                    ofDifferences ? "difference" : "mean",
                    "95% low",
                    "95% high",
                    .. ofDifferences ? ["clear"] : Array.Empty<string>(),
                ],
                .. from measure in Measures
                from each in ofDifferences ? measure.Differences : measure.Estimates
                where each.Name == scenario
                let value = each.Estimate
                select (string[])
                    [
                        measure.Table,
                        measure.Record,
                        measure.Field,
                        Figures.Cell(value.Mean),
                        Bound(value.Mean - value.HalfWidth),
                        Bound(value.Mean + value.HalfWidth),
                        .. ofDifferences
                            ? [Math.Abs(value.Mean) > value.HalfWidth + 1e-9 ? (value.Mean > 0 ? "higher" : "lower") : ""]
                            : Array.Empty<string>(),
                    ],
            ];
        return
        [
            .. scenarios.Select(name => (name, Grid(name, false))),
            .. scenarios.Skip(1).Select(name => ($"{name} less {scenarios[0]}", Grid(name, true))),
        ];
    }

    private static string Bound(double? value) => value is { } known ? Figures.Cell(known) : "";
}
