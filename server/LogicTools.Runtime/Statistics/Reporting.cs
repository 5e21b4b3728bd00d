using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Statistics;

/// <summary>Statistics for each interval of a run. Batches are samples of one steady state; periods are each of interest.</summary>
/// <param name="Interval">A time, as the user wrote it.</param>
public sealed record Reporting(bool AsBatches, string Interval)
{
    public const int MostIntervals = 10_000;

    /// <summary>The tick at which each interval ends, and its name.</summary>
    /// <exception cref="LogicException">There would be too many.</exception>
    public static IEnumerable<(long End, string Name)> Intervals(long start, long end, long ticks, bool asBatches) =>
        ticks <= 0 || (end - start) / ticks > MostIntervals
            ? throw new LogicException($"the interval is too short: a run has at most {MostIntervals:N0} periods or batches")
            : Enumerable
                .Range(1, (int)Math.Max((end - start + ticks - 1) / ticks, 1))
                .Select(number => (Math.Min(start + (number * ticks), end), $"{(asBatches ? "Batch" : "Period")} {number}"));
}
