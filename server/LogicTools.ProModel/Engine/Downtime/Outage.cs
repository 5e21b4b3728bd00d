using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// One downtime of one unit, from when it is due to when it has ended. It is used again for the next.
/// </summary>
internal class Outage : Actor
{
    private long interruptedAt;

    public Outage(Asset asset, SourceLocation source, string noun)
        : base(asset.Plant, $"{noun} of {asset.Name}")
    {
        Asset = asset;
        Source = source;
        Station = asset as Station;
        Unit = asset as ResourceUnit;
        Plant.Population.Enlist(this);
    }

    public Asset Asset { get; }
    public SourceLocation Source { get; }
    public int Priority { get; set; }
    public bool IsScheduled { get; init; }
    public Function? Logic { get; set; }

    /// <summary>Where a dynamic resource goes for it.</summary>
    public PathNode? Node { get; set; }

    /// <summary>It is due, or has begun.</summary>
    public bool IsBusy { get; private set; }
    public bool IsInterrupted { get; private set; }
    public long DueAt { get; private set; }

    /// <summary>How long after it was due it began, or for how long it was last interrupted.</summary>
    public long Delay { get; private set; }

    /// <summary>Called when it has ended, or has been dropped.</summary>
    public Action? Ended { get; set; }

    /// <summary>Its time has passed while it waited to begin.</summary>
    public virtual bool IsOver => false;
    public override SourceLocation? Origin => Source;
    public override Whereabouts? Whereabouts => new(Plant.Clock, Plant.Time.Unit, null, Asset.Name);

    public void FallDue(int priority)
    {
        IsBusy = true;
        Priority = priority;
        DueAt = Plant.Calendar.Now;
        Asset.Request(this);
    }

    public virtual void Begin()
    {
        Delay = Plant.Calendar.Now - (IsInterrupted ? interruptedAt : DueAt);
        Plant.Trace.Note(this, Source, "goes down");
        if (IsInterrupted)
        {
            IsInterrupted = false;
            Release();
        }
        else if (Node is not null)
        {
            var turn = ++Number;
            Unit!.Resource.Motion!.Go(
                Unit,
                Node,
                _ =>
                {
                    if (Number == turn && IsBusy)
                    {
                        Wake(RunLogic);
                    }
                }
            );
        }
        else
        {
            Wake(RunLogic);
        }
    }

    public void Interrupt()
    {
        IsInterrupted = true;
        interruptedAt = Plant.Calendar.Now;
        Suspend();
        if (Top is null && Timer.Remaining is null)
        {
            Wake(RunLogic);
        }
    }

    /// <summary>Ends it without the rest of its logic. It is no longer among its asset's downtimes.</summary>
    public void Drop()
    {
        Unwind();
        Timer.Cancel();
        LastRequest?.Cancel();
        EndWork();
        Listening.ForEach(ticket => ticket.Withdraw());
        Owed.ForEach(loan => loan.Unit.Forgive(loan));
        Owed.Clear();
        if (IsInterrupted)
        {
            Release();
        }

        IsBusy = false;
        IsInterrupted = false;
        Free();
        Ended?.Invoke();
    }

    protected virtual void EndLogic()
    {
        RequireNoHoldings("at the end of the downtime");
        IsBusy = false;
        Plant.Trace.Note(this, Source, "is up again");
        Ended?.Invoke();
        if (!Asset.Pending.Remove(this))
        {
            Asset.End(this);
        }

        if (IsInterrupted)
        {
            Release();
        }

        IsInterrupted = false;
    }

    private static void RunLogic(Actor actor) =>
        actor.Run(((Outage)actor).Logic, static ended => ((Outage)ended).EndLogic());
}
