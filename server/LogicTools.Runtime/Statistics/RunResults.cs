namespace LogicTools.Runtime.Statistics;

/// <summary>The statistics of one run. Names of tables and fields are a public contract.</summary>
/// <param name="Clock">When the run ended, in <paramref name="TimeUnit"/>, as every time in the tables is.</param>
public sealed record RunResults(double Clock, string TimeUnit, IReadOnlyList<ResultTable> Tables)
{
    /// <summary>The warm-up was not over, so the figures are of the start and not of a steady state.</summary>
    public bool IsInWarmup { get; init; }

    public IReadOnlyList<Remark> Remarks { get; init; } = [];
}

/// <summary>One sentence on something that a modeller would want to know, and that no table shows.</summary>
/// <param name="Topic">The same in each replication that has the same thing to say, whatever its figures.</param>
public sealed record Remark(string Topic, string Text);

public sealed record ResultTable(string Name, IReadOnlyList<ResultRecord> Records)
{
    /// <summary>
    /// The fields that are most asked for, which a summary shows in one block. With none, it shows them all.
    /// </summary>
    public IReadOnlyList<string[]> Blocks { get; init; } = [];

    /// <summary>A summary leaves it out, as it does costs that are all 0.</summary>
    public bool IsMinor { get; init; }

    /// <summary>The report, batch or period that it is of; null for the whole run.</summary>
    public string? Period { get; init; }

    /// <summary>What the results file calls it.</summary>
    public string Title => Period is null ? Name : $"{Name}:{Period}";

    public IEnumerable<string> Fields =>
        Records.SelectMany(record => record.Values).Select(value => value.Field).Distinct();
}

/// <param name="Values">A value is null when it is a mean over nothing.</param>
public sealed record ResultRecord(string Name, params IReadOnlyList<(string Field, double? Value)> Values)
{
    /// <summary>Null when it lacks the field, or has no value for it.</summary>
    public double? this[string field] => Named(field).FirstOrDefault().Value;

    public bool Has(string field) => Named(field).Any();

    private IEnumerable<(string Field, double? Value)> Named(string field) =>
        Values.Where(value => value.Field.Equals(field, StringComparison.OrdinalIgnoreCase));
}
