using LogicTools.Core.Text;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Reports;

/// <summary>One statistic, by scenario. A scenario in which no sample has a value is left out.</summary>
/// <param name="Differences">
/// Each later scenario minus the first, over the samples in which both have a value.
/// </param>
public sealed record Measure(
    string Table,
    string Record,
    string Field,
    OrderedDictionary<string, Estimate> Estimates,
    OrderedDictionary<string, Estimate> Differences
);

/// <summary>
/// The chief statistics of an experiment. Its samples are its replications, or the batches of a single one.
/// </summary>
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

    private readonly int replications;
    private readonly OrderedDictionary<string, List<Sample>> samples = [];

    /// <param name="runsInWarmup">How many of the runs ended during their warm-up.</param>
    public Study(IReadOnlyList<ResultRow> rows, string? timeUnit, int runsInWarmup = 0)
    {
        replications = rows.Select(row => row.Replication).Distinct().Count();
        var chief = rows.Where(row => Chief.Contains((row.TableName, row.Field))).ToList();
        var hasRemainder = chief.RemoveAll(row => row.Period == Reporting.Remainder) > 0;
        var batches = chief.Where(IsBatch).ToLookup(row => row.Scenario, SampleOf);
        foreach (var own in rows.GroupBy(row => row.Scenario))
        {
            var all = replications == 1 && batches.Contains(own.Key) ? batches[own.Key] : own.Select(SampleOf);
            samples[own.Key] = [.. all.Distinct()];
        }

        Measures =
        [
            .. from same in chief.GroupBy(row =>
                (Table: IsBatch(row) ? row.TableName : row.Table, row.Record, row.Field)
            )
            where same.Key.Table != "entity_costs" || same.Any(row => row.Value != 0)
            orderby Array.FindIndex(Chief, each => each.Table == same.First().TableName)
            select MeasureOf(same.Key.Table, [.. same]),
        ];
        SampleNoun = replications == 1 && batches.Count > 0 ? "batches" : "runs";
        Description = Describe(timeUnit, hasRemainder, runsInWarmup);
    }

    public string Description { get; }
    public List<Measure> Measures { get; }

    internal IReadOnlyList<string> Scenarios => samples.Keys;

    /// <summary>What its samples are, in the plural.</summary>
    internal string SampleNoun { get; }

    public static bool IsBatch(ResultRow row) => row.Table.Contains(":Batch ", StringComparison.Ordinal);

    internal int SampleCount(string scenario) => samples[scenario].Count;

    private static void Add(OrderedDictionary<string, Estimate> estimates, string scenario, IEnumerable<double> values)
    {
        if (Estimate.Of([.. values]) is { } estimate)
        {
            estimates[scenario] = estimate;
        }
    }

    private Sample SampleOf(ResultRow row) =>
        new(row.Replication, replications == 1 && IsBatch(row) ? row.Period : null);

    private Measure MeasureOf(string table, List<ResultRow> rows)
    {
        var measure = new Measure(table, rows[0].Record, rows[0].Field, [], []);
        var byScenario = rows.ToLookup(row => row.Scenario);
        Dictionary<Sample, double>? first = null;
        foreach (var scenario in Scenarios)
        {
            var values = ValuesOf(byScenario[scenario]);
            if (table == "failed_arrivals")
            {
                // A run lists an order only once one has failed, so no record means a count of 0.
                var isOfBatches = IsBatch(rows[0]) && replications == 1;
                foreach (var sample in samples[scenario].Where(each => (each.Batch is not null) == isOfBatches))
                {
                    values.TryAdd(sample, 0);
                }
            }

            Add(measure.Estimates, scenario, values.Values);
            if (first is not null)
            {
                var paired = values.Where(each => first.ContainsKey(each.Key));
                Add(measure.Differences, scenario, paired.Select(each => each.Value - first[each.Key]));
            }

            first ??= values;
        }

        return measure;
    }

    /// <summary>With several replications, the batches of each make one sample.</summary>
    private Dictionary<Sample, double> ValuesOf(IEnumerable<ResultRow> rows) =>
        rows.Where(row => row.Value is not null)
            .GroupBy(SampleOf, row => row.Value!.Value)
            .ToDictionary(same => same.Key, same => same.Average());

    private string Describe(string? timeUnit, bool hasRemainder, int runsInWarmup)
    {
        var most = samples.Values.Select(own => own.Count).DefaultIfEmpty().Max();
        var size = most > replications ? $"{most:N0} batches" : Wording.Count(replications, "replication");
        var text = $"{Wording.Count(samples.Count, "scenario")}, {size}{(samples.Count > 1 ? " each" : "")}.";
        if (timeUnit is not null)
        {
            text += $" Times are in {timeUnit}.";
        }

        if (hasRemainder)
        {
            text += " The time after the last whole batch is left out.";
        }

        if (runsInWarmup > 0)
        {
            text += $" {Wording.Count(runsInWarmup, "run")} ended during the warm-up.";
        }

        return text;
    }

    private readonly record struct Sample(int Replication, string? Batch);
}
