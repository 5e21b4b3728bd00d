using LogicTools.Core;
using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;

namespace LogicTools.Automation;

/// <summary>
/// Runs a simulation on a thread of its own, and lets other threads in at safe points. That thread holds the gate,
/// except while it is paused, waits for an answer, or sees that someone else wants it.
/// </summary>
internal sealed class RunControl(Client client) : IStatementObserver, IUser
{
    private readonly object gate = new();
    private volatile Thread? thread;
    private int visitors;
    private double pauseAt = double.PositiveInfinity;
    private bool isPaused;
    private bool endsReplication;

    /// <summary>The one that is going, or the last.</summary>
    public IRun? Run { get; set; }

    public bool IsBusy => thread is not null;

    /// <summary>No further replication is to start.</summary>
    public bool IsEnding { get; private set; }

    public RunServices Services(IHost host, CancellationToken cancellation)
    {
        var machine = new Machine(this, cancellation);
        machine.Pulse += Yield;
        return new(machine, host, new(line => Report(line.Describe(Path.GetFileName))), IsObserved: false);
    }

    /// <param name="work">It may throw nothing.</param>
    /// <param name="finish">Is called when another run may start.</param>
    public void Start<T>(Func<T> work, Action<T> finish)
    {
        RequireIdle();
        IsEnding = false;
        endsReplication = false;
        isPaused = false;
        thread = Workers.NewThread(() =>
        {
            lock (gate)
            {
                var outcome = work();
                thread = null;
                pauseAt = double.PositiveInfinity;
                finish(outcome);
            }
        });
        thread.Start();
    }

    public void RequireIdle() =>
        Visit(() =>
        {
            if (IsBusy)
            {
                throw new AutomationException(ResultCode.MethodNotApplicable, "a simulation is running");
            }

            return 0;
        });

    public T Visit<T>(Func<T> look)
    {
        Interlocked.Increment(ref visitors);
        lock (gate)
        {
            Interlocked.Decrement(ref visitors);
            Monitor.PulseAll(gate);
            return look();
        }
    }

    public void PauseAt(double seconds) => Visit(() => pauseAt = seconds);

    /// <param name="pauses">Null to change over.</param>
    public void SetPaused(bool? pauses) =>
        Visit(() =>
        {
            if (!IsBusy)
            {
                throw new AutomationException(ResultCode.MethodNotApplicable, "no simulation is running");
            }

            return Hold(pauses ?? !isPaused);
        });

    public void End(bool endsAll) =>
        Visit(() =>
        {
            endsReplication = IsBusy;
            IsEnding |= IsBusy && endsAll;
            return Hold(false);
        });

    public void WaitForEnd(TimeSpan patience) => thread?.Join(patience);

    public void BeforeStatement(Fiber fiber) => Yield();

    public void BetweenEvents(Fiber waiting)
    {
        if (Run!.Clock.Seconds >= pauseAt)
        {
            pauseAt = double.PositiveInfinity;
            Hold(true);
        }

        Yield();
    }

    public void Print(string text) => client.Print(text, isWarning: false);

    public void Report(string text) => client.Print(text + "\n", isWarning: true);

    public string? Ask(Prompt prompt, CancellationToken cancellation)
    {
        if (Thread.CurrentThread != thread)
        {
            throw new LogicException("a command that is given during a run cannot ask");
        }

        var asking = client.AskAsync(prompt, cancellation);
        _ = asking.ContinueWith(
            _ => Visit(() => 0),
            CancellationToken.None,
            TaskContinuationOptions.None,
            TaskScheduler.Default
        );
        while (!asking.IsCompleted && !endsReplication)
        {
            Monitor.Wait(gate);
        }

#pragma warning disable VSTHRD002 // It has completed.
        var (answer, aborts) = endsReplication ? default : asking.GetAwaiter().GetResult();
#pragma warning restore VSTHRD002
        endsReplication = endsReplication || aborts;
        IsEnding = IsEnding || aborts;
        Yield();
        return answer;
    }

    private bool Hold(bool pauses)
    {
        if (pauses != isPaused)
        {
            isPaused = pauses;
            client.Raise(pauses ? ProModelEvent.Paused : ProModelEvent.Resumed);
            client.Status = pauses ? Status.Paused : Status.Simulating;
        }

        return pauses;
    }

    private void Yield()
    {
        while ((isPaused || Volatile.Read(ref visitors) > 0) && Thread.CurrentThread == thread)
        {
            Monitor.Wait(gate);
        }

        if (endsReplication && Thread.CurrentThread == thread)
        {
            endsReplication = false;
            throw new EndOfRunException();
        }
    }
}
