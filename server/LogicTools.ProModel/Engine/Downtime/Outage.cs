using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// One downtime of one unit, from when it is due to when it has ended. It is used again for the next.
/// </summary>
internal class Outage : Actor
{
    private long interruptedAt;
    private bool hasStartedLogic;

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

    /// <summary>Its resource is travelling to the node at which it goes down.</summary>
    public bool IsOnItsWay { get; private set; }

    /// <summary>For the downtime of a resource: the station whose work it has stopped.</summary>
    public Station? Payer { get; set; }

    /// <summary>The highest priority that cannot go before it. To pass one that has begun takes two levels.</summary>
    public int Claim => IsInterrupted ? (((Priority / Levels.Step) + 2) * Levels.Step) - 1 : Priority;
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

    /// <summary>Its asset has gone down for it, for the first time or after an interruption.</summary>
    public virtual void Begin()
    {
        Delay = Plant.Calendar.Now - (IsInterrupted ? interruptedAt : DueAt);
        Plant.Trace.Note(this, Source, "goes down");
        EndInterruption();
        if (Unit is { Resource.Motion: { } motion } && (Node is not null || Unit.Runner.Journey.IsUnderWay))
        {
            Travel(motion);
        }
        else
        {
            StartLogic();
        }
    }

    /// <summary>An entity has taken its asset. It gives up its own resources meanwhile.</summary>
    public virtual void Interrupt()
    {
        IsInterrupted = true;
        IsOnItsWay = false;
        interruptedAt = Plant.Calendar.Now;
        Suspend();
        Loans.LendAll();
    }

    /// <summary>Ends it without the rest of its logic. It is no longer among its asset's downtimes.</summary>
    public void Drop()
    {
        Unwind();
        Timer.Cancel();
        LastRequest?.Cancel();
        EndWork();
        Listening.ForEach(ticket => ticket.Withdraw());
        Owed?.ForgiveAll();
        Free();
        EndInterruption();
        Close();
    }

    public override void Charge(double resourceCost)
    {
        if ((Station ?? Payer) is { } station)
        {
            station.ResourceCost += resourceCost;
        }
    }

    protected virtual void EndLogic()
    {
        RequireNoHoldings("at the end of the downtime");
        Plant.Trace.Note(this, Source, "is up again");
        Close();

        // Its time may have run out at the very instant at which it was interrupted.
        if (!Asset.Pending.Remove(this))
        {
            Asset.End(this);
        }

        EndInterruption();
    }

    private static void RunLogic(Actor actor) =>
        actor.Run(((Outage)actor).Logic, static ended => ((Outage)ended).EndLogic());

    private void StartLogic()
    {
        if (!hasStartedLogic)
        {
            hasStartedLogic = true;
            Wake(RunLogic);
        }
    }

    /// <summary>With no node of its own, a unit that is under way stops at the next.</summary>
    private void Travel(Motion motion)
    {
        var unit = Unit!;
        var journey = unit.Runner.Journey;
        var goal = Node ?? journey.Heading!;
        if (goal == journey.At && !journey.IsUnderWay)
        {
            StartLogic();
            return;
        }

        // Time off begins by the calendar, and a downtime that goes on has begun already.
        if (this is not ShiftOutage && !hasStartedLogic)
        {
            IsOnItsWay = true;
            unit.TimesParked++;
            unit.EnterStateOfDowntime();
        }

        var setOutAt = Plant.Calendar.Now;
        motion.Go(unit, goal, _ => Arrive(setOutAt));
    }

    private void Arrive(long setOutAt)
    {
        if (!Asset.Active.Contains(this))
        {
            return;
        }

        if (IsOnItsWay)
        {
            IsOnItsWay = false;
            Delay += Plant.Calendar.Now - setOutAt;
            Unit!.EnterStateOfDowntime();
        }

        StartLogic();
    }

    private void EndInterruption()
    {
        if (IsInterrupted)
        {
            IsInterrupted = false;
            Owed?.Reclaim();
            Release();
        }
    }

    private void Close()
    {
        IsBusy = false;
        IsOnItsWay = false;
        hasStartedLogic = false;
        Payer = null;
        Ended?.Invoke();
    }
}
