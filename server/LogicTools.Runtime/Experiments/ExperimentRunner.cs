using LogicTools.Core;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;

namespace LogicTools.Runtime.Experiments;

/// <summary>
/// Runs an experiment's trials on several threads, with the outcome of running them in order. What each prints waits
/// its turn. As soon as one changes anything outside itself, all later ones are dropped, and they run again one at a
/// time.
/// </summary>
public sealed class ExperimentRunner(Experiment experiment, IUser user, CancellationToken cancellation)
{
    private readonly object gate = new();
    private readonly List<TrialResult> done = [];
    private readonly SortedList<int, Attempt> attempts = [];
    private Exception? fault;
    private bool isInOrder = experiment.Design.CarriesState;
    private bool hasFailed;
    private int next;

    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Makes what a trial runs on, from its host, its cancellation and its place in this shard.</summary>
    public required Func<IHost, CancellationToken, int, RunServices> Services { get; init; }

    /// <summary>Is told of each run before it starts, on its thread.</summary>
    public Action<IRun>? Starting { get; init; }

    /// <summary>How much is finished, from 0 to 1, and how to say it. Any thread may ask.</summary>
    public (double? Share, string Text)? Progress
    {
        get
        {
            lock (gate)
            {
                var total = experiment.Own.Length;
                var clock = attempts.Values.FirstOrDefault()?.Run?.Clock ?? default;
                var begun = attempts.Values.Sum(attempt =>
                    attempt.Result is not null ? 1
                    : attempt.Run?.Clock is (var seconds, > 0 and var end) ? seconds / end
                    : 0
                );
                return total > 1 ? ((done.Count + begun) / total, $"{done.Count:N0} of {total:N0} runs")
                    : clock.Seconds > 0
                        ? (
                            clock.Seconds / clock.End,
                            FormattableString.Invariant($"{clock.Seconds / 3600:N1} hours simulated")
                        )
                    : null;
            }
        }
    }

    /// <summary>The results in order. If one has failed or was stopped, it is the last.</summary>
    /// <exception cref="LaunchException">There is nothing that can be run.</exception>
    public List<TrialResult> Run()
    {
        // A scenario that cannot run is refused before any has run.
        foreach (var options in experiment.AllTrials.Where(each => each.Trial is { IsLast: true, IsAlone: false }))
        {
            experiment
                .Launch.Prepare(options, Services(experiment.Launch.NewHost(user, cancellation), cancellation, -1))
                .Dispose();
        }

        var helpers = Enumerable
            .Range(1, Math.Max(Math.Min(Threads, experiment.Own.Length) - 1, 0))
            .Select(_ => Workers.NewThread(Work))
            .ToList();
        helpers.ForEach(helper => helper.Start());
        Work();
        helpers.ForEach(helper => helper.Join());
        if (fault is not null)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(fault);
        }

        return done;
    }

    private void Work()
    {
        while (Take() is { } attempt)
        {
            try
            {
                Finish(attempt, Execute(attempt));
            }
            catch (Exception error)
            {
                fault ??= error;
                Finish(attempt, new(0, new(), null) { Failure = error });
            }
        }
    }

    private Attempt? Take()
    {
        lock (gate)
        {
            while (!hasFailed && done.Count < experiment.Own.Length)
            {
                if (next < experiment.Own.Length && attempts.Count < (isInOrder ? 1 : Threads * 4))
                {
                    return attempts[next] = new(
                        this,
                        next++,
                        CancellationTokenSource.CreateLinkedTokenSource(cancellation)
                    );
                }

                Monitor.Wait(gate);
            }

            return null;
        }
    }

    private TrialResult Execute(Attempt attempt)
    {
        var index = experiment.Own[attempt.Place];
        var token = attempt.Stop.Token;
        var host = (SystemHost)experiment.Launch.NewHost(attempt, token);
        host.Changing = attempt.TakeOver;
        var services = Services(host, token, attempt.Place);
        var run = attempt.Run = experiment.Launch.Prepare(experiment.AllTrials[index], services);
        Starting?.Invoke(run);
        var failure = Try(() =>
        {
            token.ThrowIfCancellationRequested();
            run.Execute();
        });
        var result = new TrialResult(index, experiment.AllTrials[index].Trial, run.Results)
        {
            History = services.History,
            Diagram = services.History is null ? null : run.Diagram,
        };
        if (failure is null)
        {
            failure = Try(() => result.Warnings().ForEach(host.Warn));
        }

        return result with
        {
            Failure = Try(run.Dispose) is var closing && failure is null ? closing : failure,
        };
    }

    private static Exception? Try(Action step)
    {
        try
        {
            step();
            return null;
        }
        catch (Exception error) when (error is LogicException or OperationCanceledException)
        {
            return error;
        }
    }

    private void Finish(Attempt attempt, TrialResult result)
    {
        lock (gate)
        {
            attempt.Result = result;
            attempt.Run = null;
            while (!hasFailed && attempts.GetValueOrDefault(done.Count) is { } first)
            {
                first.Flush();
                if (first.Result is null)
                {
                    break;
                }

                attempts.Remove(first.Place);
                first.Stop.Dispose();
                done.Add(first.Result);
                hasFailed = first.Result.Failure is not null;
            }

            if (hasFailed)
            {
                DropAfter(-1);
            }

            Monitor.PulseAll(gate);
        }
    }

    private void DropAfter(int place)
    {
        foreach (var later in attempts.Values.Where(each => each.Place > place).ToList())
        {
            attempts.Remove(later.Place);
            later.Stop.Cancel();
        }

        Monitor.PulseAll(gate);
    }

    /// <summary>One try at a trial, and the user as that trial sees them.</summary>
    private sealed class Attempt(ExperimentRunner runner, int place, CancellationTokenSource stop) : IUser
    {
        private const int MostHeld = 100_000;

        private readonly List<(string Text, bool IsOutput)> held = [];

        public int Place => place;
        public CancellationTokenSource Stop => stop;
        public IRun? Run { get; set; }
        public TrialResult? Result { get; set; }

        private bool IsFirst => runner.done.Count == place && !IsDropped;
        private bool IsDropped => runner.attempts.GetValueOrDefault(place) != this;

        public void Print(string text) => Say(text, isOutput: true);

        public void Report(string text) => Say(text, isOutput: false);

        public string? Ask(Prompt prompt, CancellationToken cancellation)
        {
            TakeOver();
            return runner.Audience.Ask(prompt, cancellation);
        }

        /// <summary>
        /// Waits for all earlier trials, and drops all later ones, which may have seen the outside too early.
        /// </summary>
        public void TakeOver()
        {
            lock (runner.gate)
            {
                WaitToBeFirst();
                runner.isInOrder = true;
                runner.next = place + 1;
                runner.DropAfter(place);
            }
        }

        public void Flush()
        {
            held.ForEach(each =>
                (each.IsOutput ? runner.Audience.Print : (Action<string>)runner.Audience.Report)(each.Text)
            );
            held.Clear();
        }

        private void Say(string text, bool isOutput)
        {
            lock (runner.gate)
            {
                held.Add((text, isOutput));
                if (held.Count > MostHeld)
                {
                    WaitToBeFirst();
                }

                if (IsFirst)
                {
                    Flush();
                }
            }
        }

        private void WaitToBeFirst()
        {
            while (!IsFirst)
            {
                if (IsDropped)
                {
                    throw new OperationCanceledException();
                }

                Monitor.Wait(runner.gate);
            }
        }
    }

    private IUser Audience => user;
}
