using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Statistics;

/// <summary>
/// Statistics for each interval of a run. Batches are samples of one steady state; periods are each of interest.
/// </summary>
/// <param name="Interval">A time, as the user wrote it.</param>
public sealed record Reporting(bool AsBatches, string Interval)
{
    public const int MostIntervals = 10_000;

    /// <summary>
    /// What is left after the last whole batch. It is no sample, since it would weigh as much as one.
    /// </summary>
    public const string Remainder = "Remainder";

    /// <summary>Cuts the ticks from start to end into intervals.</summary>
    /// <exception cref="LogicException">There would be too many, or no whole batch.</exception>
    public static List<ReportInterval> Intervals(long start, long end, long ticks, bool asBatches)
    {
        if (ticks <= 0 || (end - start) / ticks > MostIntervals)
        {
            throw new LogicException(
                $"the interval is too short: a run has at most {MostIntervals:N0} periods or batches"
            );
        }

        if (asBatches && ticks > end - start)
        {
            throw new LogicException("a batch is longer than the run; give a shorter batch or a longer run");
        }

        List<ReportInterval> intervals = [];
        for (var from = start; from < end || intervals.Count == 0; from += ticks)
        {
            var name = $"{(asBatches ? "Batch" : "Period")} {intervals.Count + 1}";
            intervals.Add(new(Math.Min(from + ticks, end), name, asBatches ? from + ticks : from));
        }

        return intervals;
    }
}

/// <summary>One period or batch.</summary>
/// <param name="End">The tick at which it ends, unless the run is stopped before that.</param>
/// <param name="CountsFrom">The tick that the run must reach for it to have its name.</param>
public sealed record ReportInterval(long End, string Name, long CountsFrom)
{
    /// <summary>What its tables are called when they are taken at this tick.</summary>
    public string NameAt(long now) => now >= CountsFrom ? Name : Reporting.Remainder;
}
