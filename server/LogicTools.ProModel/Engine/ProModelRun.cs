using LogicTools.Core.Editing;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Scheduling;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Engine;

/// <summary>One replication of a model, from its initialization to its termination.</summary>
internal sealed class ProModelRun(Plant plant) : IVariableRun
{
    private const double LongestIdleSeconds = 8 * 604_800;

    private readonly RunPlan run = plant.Plan.Run;
    private readonly ProgressGuard progress = new(plant.Calendar);
    private long end = Calendar.EndOfTime;
    private bool hasBegun;
    private long? warmup;
    private QueueGrowth? growth;
    private Remark? standstill;

    /// <summary>The period or batch that the run has come to; null when it has none.</summary>
    private ReportInterval? interval;

    public IReadOnlyList<Fiber> Fibers =>
        [.. plant.Population.Actors.Where(actor => actor.Visible is not null).OrderBy(actor => actor.Id)];

    public RunResults? Results =>
        hasBegun && (run.LooseLogic is null || plant.Locations.Length > 0)
            ? new(plant.Clock, plant.Time.Unit, [.. Tables(), .. plant.Series.Tables()])
            {
                IsInWarmup = IsInWarmup,
                Remarks = [.. Remarks()],
            }
            : null;

    public (double Seconds, double? End) Clock =>
        (plant.Time.InSeconds(plant.Calendar.Now), end == Calendar.EndOfTime ? null : plant.Time.InSeconds(end));

    public Plant Plant => plant;

    public string TimeUnit => plant.Time.Unit;

    public Diagram? Diagram => plant.Locations.Length > 0 ? PlantPicture.Of(plant) : null;

    private bool IsIdle => !plant.Calendar.Pending.Any(alarm => alarm.DueAt < Calendar.EndOfTime);

    private bool IsInWarmup => !plant.IsWarm && (warmup > 0 || run.HasWarmupStatement);

    public bool MayReach(SourceFile file) =>
        plant.Plan.Sources.Any(source => Paths.Comparer.Equals(file.Path, source.Path));

    public void Execute()
    {
        plant.Machine.Pulse += RequireProgress;
        try
        {
            foreach (var doubt in plant.Options.Trial.Replication == 1 ? run.Doubts : [])
            {
                plant.Host.Warn($"warning: {doubt}");
            }

            plant.Build();
            var exports = new ArrayExports(plant);
            if (plant.Options.Trial.Replication == 1)
            {
                exports.Rehearse();
                plant.Files.Rehearse();
            }

            hasBegun = true;
            UntilStop(() =>
            {
                RunAtOnce(run.Initialization, "initialization");
                if (run.LooseLogic is { } loose)
                {
                    plant.Population.Activate(loose, []);
                }

                plant.Schedule();
                Simulate();
            });

            // A Stop in the initialization logic comes before the warm-up is known.
            warmup ??= WarmupTicks();
            UntilStop(() => RunAtOnce(run.Termination, "termination"));
            exports.Write();
            plant.Files.Dispose();
        }
        catch (LogicException error) when (error.Location is null)
        {
            throw error.At(plant.Running);
        }
    }

    public void SetVariable(int index, double value) => plant.Variables[index].Set(value);

    public void Dispose() => plant.Files.Dispose();

    private static void UntilStop(Action run)
    {
        try
        {
            run();
        }
        catch (EndOfRunException)
        {
            // The logic has ended its replication, which is no fault.
        }
    }

    private List<ResultTable> Tables()
    {
        var latest = plant.Results.Tables();
        if (interval?.NameAt(plant.Calendar.Now) is not { } name)
        {
            return [.. latest, .. plant.Results.Reports];
        }

        return [.. plant.Results.Reports, .. latest.Select(table => table with { Period = name })];
    }

    private IEnumerable<Remark> Remarks()
    {
        if (run.EndsWhenIdle && end < Calendar.EndOfTime && plant.Calendar.Now < end && IsIdle && standstill is null)
        {
            yield return new("idle", "Nothing was left to happen, so the run ended before its length was over.");
        }

        if (standstill is not null)
        {
            yield return standstill;
        }

        foreach (var remark in plant.Arrivals.Losses.Remarks().Concat(growth?.Remarks() ?? []))
        {
            yield return remark;
        }
    }

    private long WarmupTicks() => TicksOf(plant.Options.Warmup, run.Warmup, "--warmup") ?? 0;

    private void RunAtOnce(Function? logic, string name)
    {
        var main = plant.Main;
        main.Unwind();
        main.Run(logic, static _ => { });
        main.Resume(main.Next);
        if (main.Top is not null)
        {
            throw main.Error($"{name} logic cannot wait; 'Activate' a subroutine that does");
        }
    }

    /// <param name="given">The user's own time, which takes the place of the model's.</param>
    private long? TicksOf(string? given, Formula? planned, string flag) =>
        (given is null ? planned : plant.Plan.Data.CompileTime(given, flag))?.Ticks(plant.Main);

    private void Simulate()
    {
        var begin = WarmupTicks();
        warmup = begin;
        var length = TicksOf(plant.Options.RunLength, run.Length, "--run-length");
        if (length is null)
        {
            PrepareOpenEnd();
        }
        else
        {
            end = Math.Min(begin + length.Value, Calendar.EndOfTime - 1);
        }

        plant.Main.Push(run.BetweenEvents, []);
        var intervals = IntervalsFrom(begin);
        growth = length is null ? null : new(plant, begin, end);
        if (begin > 0 && RunTo(begin))
        {
            plant.EndWarmup();
        }

        foreach (var next in intervals)
        {
            if (interval is not null)
            {
                plant.Results.Report(interval.Name);
                plant.Results.Reset();
            }

            interval = next;
            if (!RunTo(next.End))
            {
                break;
            }
        }

        RunTo(end);
        standstill = Standstill.Report(plant, isQuiet: IsIdle);
    }

    private List<ReportInterval> IntervalsFrom(long start)
    {
        var given = plant.Options.Reporting;
        if (given is null && run.Reporting == ReportingMode.Standard)
        {
            return [];
        }

        if (end == Calendar.EndOfTime)
        {
            throw new LogicException("periods and batches need a run length");
        }

        var ticks = TicksOf(given?.Interval, run.Interval, "an interval") ?? 0;
        return Reporting.Intervals(start, end, ticks, given?.AsBatches ?? run.Reporting == ReportingMode.BatchMean);
    }

    /// <summary>An event at that very time happens. False when the run is over before it.</summary>
    private bool RunTo(long time)
    {
        while (growth?.NextLook is { } look && look <= time)
        {
            if (!RunEventsTo(look))
            {
                return false;
            }

            growth.Look();
        }

        return RunEventsTo(time);
    }

    private bool RunEventsTo(long time)
    {
        var calendar = plant.Calendar;
        var machine = plant.Machine;
        var main = plant.Main;
        while (calendar.Step(Math.Min(time, Calendar.EndOfTime - 1)))
        {
            machine.BetweenEvents(main);
        }

        if ((end == Calendar.EndOfTime || run.EndsWhenIdle) && calendar.Now < time && IsIdle)
        {
            return false;
        }

        calendar.SkipTo(time);
        return true;
    }

    private void PrepareOpenEnd()
    {
        if (!run.HasStopStatement && plant.Arrivals.Endless is { } endless)
        {
            throw new LogicException(
                "these arrivals never end, and the run has no length; give one, as in --run-length \"8 hr\""
            ).At(endless.Source);
        }

        // Downtimes and shifts come for ever, so they alone keep no run going.
        var lastBusyAt = 0L;
        plant.EndIfOnlyDowntimesRemain = () =>
        {
            var isBusy =
                !plant.Arrivals.AreOver
                || plant.Population.Actors.Any(actor =>
                    actor is not Outage && !actor.IsSuspended && (actor.Timer.Remaining is not null || actor.IsWorking)
                );
            lastBusyAt = isBusy ? plant.Calendar.Now : lastBusyAt;
            if (
                !isBusy
                && (
                    plant.Population.Entities == 0
                    || plant.Time.InSeconds(plant.Calendar.Now - lastBusyAt) > LongestIdleSeconds
                )
            )
            {
                standstill = Standstill.Report(plant, isQuiet: true);
                throw new EndOfRunException();
            }
        };
        plant.Population.Emptied = () =>
        {
            if (plant.Arrivals.AreOver && plant.Population.Subroutines == 0)
            {
                plant.Soon(plant.EndIfOnlyDowntimesRemain);
            }
        };
    }

    private void RequireProgress()
    {
        if (progress.HasStalled(plant.Population.Entities))
        {
            throw new LogicException(
                $"the clock stands still at {plant.Now}: this goes round without any time passing"
            );
        }
    }
}
