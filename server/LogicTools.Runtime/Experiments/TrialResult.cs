using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Runtime.Experiments;

/// <param name="Index">Its place in the whole experiment, from 0.</param>
/// <param name="Results">Null when no model has run.</param>
public sealed record TrialResult(int Index, Trial Trial, RunResults? Results)
{
    /// <summary>A run-time error, or the cancellation that cut it short.</summary>
    public Exception? Failure { get; init; }
    public Diagram? Diagram { get; init; }
    public History? History { get; init; }

    /// <summary>What a reader of its figures must be told.</summary>
    public List<string> Warnings()
    {
        if (Results is not { IsInWarmup: true })
        {
            return [];
        }

        var run = Trial.IsAlone ? "the run" : $"replication {Trial.Replication} of {Wording.Quote(Trial.Scenario)}";
        var time = FormattableString.Invariant($"{Results.Clock:0.####} {Results.TimeUnit}");
        return [$"warning: {run} ended at {time}, during its warm-up, so its figures are not of a steady state"];
    }
}
