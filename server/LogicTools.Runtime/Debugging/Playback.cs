using LogicTools.Core;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Runtime.Debugging;

/// <summary>Something that the user changed at a stop. It is done again at that moment in every replay.</summary>
/// <param name="Depth">Which of the fiber's frames, from the innermost.</param>
internal sealed record Intervention(long Moment, int FiberId, int Depth, Action<Frame> Apply);

/// <summary>
/// One execution of a program from its start, on a thread of its own. It goes as far as it is told and then parks, and
/// only then may another thread look at it.
/// </summary>
internal sealed class Playback : IStatementObserver, IDisposable
{
    private const long MomentsBetweenReports = 1 << 16;

    private readonly object gate = new();
    private readonly CancellationTokenSource cancellation;
    private readonly Recording recording;
    private readonly Trace trace;
    private readonly Thread thread;
    private readonly Dictionary<string, object> inherited;
    private readonly Dictionary<string, object> carried = [];
    private volatile StopFinder? stopFinder;
    private volatile bool isParked = true;
    private long limit;
    private int interventionsDone;

    /// <exception cref="LaunchException">There is nothing that can be run.</exception>
    public Playback(Launch launch, Recording recording, Trace trace, CancellationToken session)
    {
        this.recording = recording;
        this.trace = trace;
        cancellation = CancellationTokenSource.CreateLinkedTokenSource(session);
        Host = new(recording);
        inherited = launch.Options.Trial.Carried;
        Run = launch.Prepare(
            launch.Options with
            {
                Trial = launch.Options.Trial with { Carried = carried },
            },
            new(new(this, cancellation.Token), Host, trace, IsObserved: true) { History = History }
        );
        thread = Workers.NewThread(Execute);
    }

    public IRun Run { get; }
    public RecordedHost Host { get; }
    public History History { get; } = new();
    public long Moment { get; private set; }

    /// <summary>The moment that it is at, or is heading for.</summary>
    public long Target => Volatile.Read(ref limit);
    public (long Moment, Fiber? Fiber, CodeSite? Site) LastStatement { get; private set; }
    public long FirstStatement { get; private set; }
    public MomentKind Kind { get; private set; }

    /// <summary>Where it is parked; null when it has ended.</summary>
    public Stop? Stop { get; private set; }
    public Exception? Failure { get; private set; }
    public bool HasEnded { get; private set; }

    /// <summary>Is told now and then how far it has come, on its own thread.</summary>
    public Action<long>? Advanced { get; set; }

    /// <summary>Lets it run to a moment, or to where the stopFinder stops it. Returns at once.</summary>
    public void Aim(long moment, StopFinder? watching = null)
    {
        lock (gate)
        {
            stopFinder = watching;
            Volatile.Write(ref limit, moment);
            if (isParked && Moment < moment && !HasEnded)
            {
                isParked = false;
                if (thread.ThreadState.HasFlag(System.Threading.ThreadState.Unstarted))
                {
                    thread.Start();
                }

                Monitor.PulseAll(gate);
            }
        }
    }

    /// <summary>Parks it at the next moment. Any thread may call this.</summary>
    public void Pause() => Volatile.Write(ref limit, 0);

    public Stop? WaitUntilParked()
    {
        lock (gate)
        {
            while (!isParked)
            {
                Monitor.Wait(gate);
            }

            limit = Moment;
            return Stop;
        }
    }

    /// <summary>Notes that it has carried out the latest intervention already.</summary>
    public void CountIntervention() => interventionsDone++;

    public void BeforeStatement(Fiber fiber)
    {
        var frame = fiber.Top!;
        frame.PreviousMoment =
            frame.LastMoment > 0 ? frame.LastMoment
            : fiber.LastMoment > 0 ? fiber.LastMoment
            : LastStatement.Moment;
        FirstStatement = FirstStatement == 0 ? Moment + 1 : FirstStatement;
        Pass(fiber, MomentKind.Statement);
        LastStatement = (frame.LastMoment = fiber.LastMoment = Moment, fiber, frame.Site);
        trace.BeforeStatement(fiber);
    }

    public void BetweenEvents(Fiber waiting) => Pass(waiting, MomentKind.BetweenEvents);

    public void Break(Fiber fiber) => Pass(fiber, MomentKind.Break);

    public void CommandFailed(Fiber fiber, string message) => Pass(fiber, MomentKind.FailedCommand, message);

    /// <summary>Ends its thread, with no more effect on the outside.</summary>
    public void Dispose()
    {
        Host.IsDetached = true;
        cancellation.Cancel();
        lock (gate)
        {
            Monitor.PulseAll(gate);
        }
    }

    private void Pass(Fiber fiber, MomentKind kind, string? message = null)
    {
        Moment++;
        while (
            recording.Interventions is var all
            && interventionsDone < all.Length
            && all[interventionsDone].Moment == Moment
        )
        {
            Repeat(all[interventionsDone++], fiber);
        }

        var stop = stopFinder?.Check(fiber, kind, message);
        if (stop is not null || Moment >= Volatile.Read(ref limit))
        {
            Park(stop, fiber, kind, message);
        }

        if (Moment % MomentsBetweenReports == 0)
        {
            Advanced?.Invoke(Moment);
        }

        trace.IsMuted = Moment < recording.Furthest || !Host.IsLeading;
    }

    private void Repeat(Intervention intervention, Fiber current)
    {
        try
        {
            intervention.Apply(
                Run.Fibers.Prepend(current)
                    .First(fiber => fiber.Id == intervention.FiberId)
                    .Frames.ElementAt(intervention.Depth)
            );
        }
        catch (LogicException)
        {
            // It failed the first time too, and the user was told then.
        }
    }

    private void Park(Stop? stop, Fiber fiber, MomentKind kind, string? message)
    {
        lock (gate)
        {
            if (stop is null && Moment < limit)
            {
                return;
            }

            Stop = stop ?? new(message is null ? StopReason.Pause : StopReason.Error, fiber, null, message);
            Kind = kind;
            isParked = true;
            Monitor.PulseAll(gate);
            while (isParked && !cancellation.IsCancellationRequested)
            {
                Monitor.Wait(gate);
            }
        }

        cancellation.Token.ThrowIfCancellationRequested();
    }

    private void Execute()
    {
        // Every replay starts from what earlier replications left, so it works on a copy. They have run by now.
        foreach (var (name, value) in inherited)
        {
            carried[name] = value;
        }

        try
        {
            try
            {
                Run.Execute();
            }
            catch (LogicException error)
            {
                Failure = error;
                if (error.Fiber is { Top: not null } fiber)
                {
                    Pass(fiber, MomentKind.Error, error.Message);
                }
            }
        }
        catch (Exception error)
        {
            Failure = error;
        }

        lock (gate)
        {
            Stop = null;
            HasEnded = true;
            isParked = true;
            Monitor.PulseAll(gate);
        }
    }
}
