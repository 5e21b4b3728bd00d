namespace LogicTools.Runtime.Statistics;

/// <summary>The statistics of one run. Names of tables and fields are a public contract.</summary>
/// <param name="Clock">When the run ended, in <paramref name="TimeUnit"/>, as every time in the tables is.</param>
public sealed record RunResults(double Clock, string TimeUnit, IReadOnlyList<ResultTable> Tables);

public sealed record ResultTable(string Name, IReadOnlyList<ResultRecord> Records)
{
    /// <summary>The fields that are most asked for, which a summary shows in one block. With none, it shows them all.</summary>
    public IReadOnlyList<string[]> Blocks { get; init; } = [];

    /// <summary>A summary leaves it out, as it does costs that are all 0.</summary>
    public bool IsMinor { get; init; }

    /// <summary>The report, batch or period that it is of; null for the whole run.</summary>
    public string? Period { get; init; }

    /// <summary>What the results file calls it.</summary>
    public string Title => Period is null ? Name : $"{Name}:{Period}";

    public IEnumerable<string> Fields => Records.SelectMany(record => record.Values).Select(value => value.Field).Distinct();
}

public sealed record ResultRecord(string Name, params IReadOnlyList<(string Field, double Value)> Values)
{
    public double? this[string field] =>
        Values
            .Where(value => value.Field.Equals(field, StringComparison.OrdinalIgnoreCase))
            .Select(value => (double?)value.Value)
            .FirstOrDefault();
}
