using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Runtime.Debugging;

/// <summary>
/// Takes a run forwards and backwards. It knows no protocol and no language. A run cannot be copied, so going back
/// means running again from a recording; spare replays that wait a little way behind are its checkpoints.
/// </summary>
public sealed class Debugger : IDisposable
{
    /// <summary>How many moments each spare stays behind. A run shorter than the first needs none.</summary>
    private static readonly long[] SpareDistances = [100_000, 20_000, 60_000];

    private readonly Launch launch;
    private readonly Recording recording;
    private readonly Func<Trace> newTrace;
    private readonly CancellationToken cancellation;
    private readonly List<Playback> spares = [];
    private readonly Dictionary<int, List<long>> hits = [];
    private volatile Playback current;
    private volatile Playback? moving;
    private volatile StopConditions conditions = new([]);
    private volatile bool isPauseRequested;

    /// <exception cref="LaunchException">There is nothing that can be run.</exception>
    public Debugger(Launch launch, IHost outside, Func<Trace> newTrace, CancellationToken cancellation)
    {
        this.launch = launch;
        recording = new(outside);
        this.newTrace = newTrace;
        this.cancellation = cancellation;
        current = NewPlayback();
        current.Host.IsLeading = true;
    }

    /// <summary>May be set while the run is going.</summary>
    public StopConditions Conditions
    {
        get => conditions;
        set => conditions = value;
    }

    public Action<string, SourceLocation?>? Log { get; set; }
    public IRun Run => current.Run;

    /// <summary>How far the run has come, as a count that is the same in every replay.</summary>
    public long Moment => current.Moment;

    public History History => current.History;

    /// <summary>Why the run has failed, once it has.</summary>
    public Exception? Failure => current.Failure;

    /// <summary>Each method that moves returns where it has stopped, or null at the end of the run.</summary>
    public Stop? Start(bool stopsAtEntry) =>
        Forward(new(current, () => conditions, hits, Log) { StopsAtOnce = stopsAtEntry });

    public Stop? Go(Resume how, Fiber fiber)
    {
        var newest = fiber.Visible?.Serial ?? long.MaxValue;
        return how switch
        {
            Resume.StepBack => Back(MomentBefore(fiber), new(StopReason.Step, fiber)),
            Resume.ReverseContinue => ReverseContinue(),
            _ => Forward(
                new(current, () => conditions, hits, Log)
                {
                    Step =
                        how == Resume.Continue ? null
                        : how == Resume.StepIn ? (fiber, long.MaxValue, 0)
                        : (fiber, how == Resume.StepOut ? newest - 1 : newest, StopFinder.Outermost(fiber)),
                }
            ),
        };
    }

    /// <summary>
    /// Goes to the first moment at or after a simulated time, in either direction. Going forwards, breakpoints still
    /// stop it.
    /// </summary>
    public Stop? GoToTime(double seconds)
    {
        if (seconds > Run.Clock.Seconds)
        {
            return Forward(new(current, () => conditions, hits, Log) { Time = seconds });
        }

        var replay = NewPlayback();
        return Adopt(replay, Move(replay, current.Moment, new(replay, NoConditions, [], null) { Time = seconds }));
    }

    /// <summary>Safe to call while the run is going.</summary>
    public void RequestPause()
    {
        isPauseRequested = true;
        moving?.Pause();
    }

    /// <summary>
    /// Does something that may change the run, and makes it part of the recording. It must hold nothing of this replay.
    /// </summary>
    public T Intervene<T>(Frame frame, Func<Frame, T> change)
    {
        var fiber = Run.Fibers.Prepend(current.Stop!.Fiber).First(each => each.Frames.Contains(frame));
        DropSpares(spare => spare.Target >= current.Moment);
        recording.Add(
            new(current.Moment, fiber.Id, fiber.Frames.TakeWhile(each => each != frame).Count(), again => change(again))
        );
        current.CountIntervention();
        return change(frame);
    }

    /// <exception cref="LogicException">A file that the logic left open cannot be finished.</exception>
    public void Dispose()
    {
        DropSpares(_ => true);
        current.Dispose();
        recording.CloseFiles();
    }

    private static readonly StopConditions None = new([]);

    private static StopConditions NoConditions() => None;

    private Playback NewPlayback()
    {
        var trace = newTrace();
        var playback = new Playback(launch, recording, trace, cancellation);
        trace.IsMuted = recording.Furthest > 0 || current is not null;
        return playback;
    }

    private Stop? Forward(StopFinder stopFinder)
    {
        stopFinder.Prepare(current.Stop?.Fiber);
        current.Advanced = Trail;
        var stop = Move(current, long.MaxValue, stopFinder);
        recording.Furthest = Math.Max(recording.Furthest, current.Moment);
        if (stop is not null)
        {
            ReplenishSpares();
        }

        return stop;
    }

    private Stop? Move(Playback playback, long moment, StopFinder? stopFinder, bool canPause = true)
    {
        using var ending = cancellation.Register(playback.Dispose);
        playback.Aim(moment, stopFinder);
        moving = canPause ? playback : null;
        if (isPauseRequested)
        {
            moving?.Pause();
        }

        var stop = playback.WaitUntilParked();
        moving = null;
        isPauseRequested = false;
        cancellation.ThrowIfCancellationRequested();
        return stop;
    }

    /// <summary>
    /// That of the fiber's statement before this one in the same call, or else of the one that led here.
    /// </summary>
    private long MomentBefore(Fiber fiber) =>
        fiber == current.Stop!.Fiber && current.Kind == MomentKind.Statement ? fiber.Top!.PreviousMoment
        : fiber.Visible is { LastMoment: > 0 } frame
        && (fiber != current.Stop.Fiber || current.Kind != MomentKind.BetweenEvents)
            ? frame.LastMoment
        : current.LastStatement.Moment;

    private Stop? ReverseContinue()
    {
        (long Moment, Stop? Stop) latest = (0, null);
        using (var scout = NewPlayback())
        {
            // A change that stopped the run just now is sighted at this very moment, and its cause lies before it.
            Move(
                scout,
                current.Moment,
                new(scout, () => conditions, [], null)
                {
                    Sighted = (stop, moment) =>
                        latest = moment < current.Moment && moment >= latest.Moment ? (moment, stop) : latest,
                }
            );
            if (scout.Moment < current.Moment)
            {
                return current.Stop! with { Reason = StopReason.Pause, BreakpointId = null, Message = null };
            }
        }

        return Back(latest.Moment, latest.Stop);
    }

    /// <param name="moment">0 for the start.</param>
    private Stop? Back(long moment, Stop? why)
    {
        var target = moment > 0 ? moment : Math.Max(current.FirstStatement, 1);
        DropSpares(spare => spare.Target > target || spare.HasEnded);
        var replay = spares.MaxBy(spare => spare.Moment) ?? NewPlayback();
        spares.Remove(replay);
        var stop = Adopt(replay, Move(replay, target, null, canPause: false));
        return stop is null ? null
            : moment > 0 ? why! with { Fiber = stop.Fiber }
            : new(StopReason.Entry, stop.Fiber);
    }

    private Stop? Adopt(Playback replay, Stop? stop)
    {
        current.Dispose();
        current = replay;
        replay.Host.IsLeading = true;
        hits.Values.ToList().ForEach(moments => moments.RemoveAll(moment => moment > replay.Moment));
        DropSpares(spare => spare.Target >= replay.Moment);
        ReplenishSpares();
        return stop;
    }

    // One spare follows a run that is going, so that the first step back need not start from the beginning.
    private void Trail(long moment)
    {
        if (moment <= SpareDistances[0])
        {
            return;
        }

        if (spares.Count == 0)
        {
            spares.Add(NewPlayback());
        }

        spares[0].Aim(Math.Max(moment - SpareDistances[0], spares[0].Target));
    }

    private void ReplenishSpares()
    {
        foreach (var (index, distance) in SpareDistances.Index().Where(_ => current.Moment > SpareDistances[0]))
        {
            if (spares.Count == index)
            {
                spares.Add(NewPlayback());
            }

            spares[index].Aim(Math.Max(current.Moment - distance, spares[index].Target));
        }
    }

    private void DropSpares(Predicate<Playback> isUseless)
    {
        spares.FindAll(isUseless).ForEach(spare => spare.Dispose());
        spares.RemoveAll(isUseless);
    }
}
