using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;

namespace LogicTools.Runtime.Experiments;

/// <summary>
/// Lets one replication run alone as it would in its experiment. Where those before it leave something behind, such as
/// a kept array, a place in a file or a file's text, they are run first.
/// </summary>
public sealed class EarlierReplications
{
    private readonly int count;

    /// <exception cref="LaunchException">The program's own options are wrong.</exception>
    public EarlierReplications(Launch launch)
    {
        Launch = launch;
        var trial = launch.Options.Trial;
        if (trial.Replication == 1)
        {
            return;
        }

        var design = launch.Engine.DesignOf(launch);
        count = design.CarriesState || design.MayReadOwnFiles() ? trial.Replication - 1 : 0;
        var tag = ScenarioTags.Of(trial.Scenario, design.Scenarios.Select(scenario => scenario.Name));
        Launch = With(trial with { Tag = tag, IsAlone = false, IsLast = trial.Replication >= design.Replications });
    }

    /// <summary>That of the replication itself.</summary>
    public Launch Launch { get; }

    /// <summary>Runs those that are needed, without showing what they print.</summary>
    /// <exception cref="LogicException">One of them failed, so an experiment would not come this far.</exception>
    public void Run(IUser user, CancellationToken cancellation)
    {
        if (count > 0)
        {
            user.Report(
                $"Running {Wording.Count(count, "earlier replication")} first, for what each leaves to the next."
            );
        }

        for (var replication = 1; replication <= count; replication++)
        {
            var earlier = With(Launch.Options.Trial with { Replication = replication, IsLast = false });
            var host = earlier.NewHost(new OnlyAsked(user), cancellation);
            var trace = new Trace(_ => { });
            try
            {
                cancellation.ThrowIfCancellationRequested();
                using var run = earlier.Prepare(earlier.Options, new(new(trace, cancellation), host, trace, false));
                run.Execute();
            }
            catch (LogicException)
            {
                user.Report($"Replication {replication} fails, so replication {count + 1} is not reached:");
                throw;
            }
        }
    }

    private Launch With(Trial trial) => Launch with { Options = Launch.Options with { Trial = trial } };

    private sealed class OnlyAsked(IUser user) : IUser
    {
        public void Print(string text) { }

        public void Report(string text) { }

        public string? Ask(Prompt prompt, CancellationToken cancellation) => user.Ask(prompt, cancellation);
    }
}
