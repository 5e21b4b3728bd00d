using System.Runtime.CompilerServices;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Engine;

internal enum UnitState
{
    Idle,
    InUse,
    TravelToUse,
    TravelToPark,
    Down,
    Unscheduled,
}

/// <summary>One unit of a resource: who holds it, and whom it goes to next.</summary>
internal sealed class ResourceUnit : Asset
{
    /// <summary>Null unless it is on its way back to one that it was taken from.</summary>
    private Loan? returning;

    /// <summary>Null unless the request that it was taken for is still open.</summary>
    private Need? need;
    private long chargedAt;

    public ResourceUnit(Plant plant, Resource resource, int number, int units)
        : base(plant, units == 1 ? resource.Name : $"{resource.Name}.{number}")
    {
        Resource = resource;
        Number = number;
        States = new(plant.Calendar);
        Overtime = new(plant.Calendar);
        Runner = plant.Population.Enlist(new Actor(plant, Name) { Unit = this });
        resource.Motion?.Place(this);
    }

    public Resource Resource { get; }
    public int Number { get; }

    /// <summary>What travels for it, and runs its node logic.</summary>
    public Actor Runner { get; }
    public Actor? Owner { get; private set; }
    public int Priority { get; private set; }
    public StateTimes<UnitState> States { get; }
    public Overtime Overtime { get; }

    /// <summary>The node that keeps a place for it while it travels there to park.</summary>
    public PathNode? Berth { get; set; }
    public long FreedAt { get; private set; }
    public long TimesUsed { get; private set; }
    public long TimesParked { get; set; }
    public long BlockedTicks { get; set; }
    public double Distance { get; set; }
    public double Rate { get; set; }
    public double UsageCost { get; set; }
    public long BusyTicks => States[UnitState.InUse] + States[UnitState.TravelToUse];
    public double UnsettledCost => Owner is null ? 0 : Rate * (Plant.Calendar.Now - chargedAt) / Resource.TicksPerRate;

    public bool IsFree
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Owner is null && !IsDown;
    }

    /// <summary>It has an owner who can lose it: one who is at work, or whom it has not reached yet.</summary>
    public bool CanBeTaken =>
        Owner is { KeepsResources: false }
        && (Owner.IsAtWork || (States.Current == UnitState.TravelToUse && (need ?? (object?)returning) is not null));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsWithin(Reach reach, Need wanting)
    {
        if (!IsFree)
        {
            return reach == Reach.Preemptible && YieldsTo(wanting);
        }

        var isInReach = reach != Reach.Resting || States.Current != UnitState.TravelToPark;
        return isInReach && Resource.Motion?.Serves(this, wanting.Owner) != false;
    }

    public double DistanceTo(Actor actor) => Resource.Motion?.DistanceTo(this, actor.Station?.Location) ?? 0;

    public void Take(Need wanting)
    {
        if (Owner is not null)
        {
            Evict();
        }
        else if (IsDown)
        {
            InterruptFor(wanting.Priority);
        }

        wanting.Owner.Holdings.Add(this);
        if (Plant.Trace.IsOn)
        {
            NoteTaking(wanting.Owner);
        }

        Assign(wanting.Owner, wanting.Priority, wanting);
    }

    /// <summary>Goes to one that a unit was taken from. That counts as another use.</summary>
    public void GoBack(Loan loan)
    {
        returning = loan;
        Assign(loan.Owner, loan.Priority, loan.Need);
    }

    public void Free()
    {
        var owner = Owner!;
        var wasAwaited = returning is not null;
        owner.LetGo(this);
        Vacate();
        if (wasAwaited)
        {
            owner.Release();
        }

        Review();
    }

    /// <summary>Whether it is held for this part of a request that is still open.</summary>
    public bool IsHeldFor(Need used) => need == used && Owner == used.Owner;

    public void ForgetNeed() => need = null;

    public void ChangeOwner(Actor heir)
    {
        Settle();
        Owner = heir;
        heir.Holdings.Add(this);
    }

    /// <summary>Takes it from its owner, whose times stop until it is back.</summary>
    public void Evict(bool isForShiftEnd = false)
    {
        var owner = Owner!;
        var hadCome = returning?.HadCome ?? States.Current == UnitState.InUse;
        var loan = new Loan(this, owner, Priority, need, hadCome) { TakesAnyUnit = isForShiftEnd };
        if (returning is null)
        {
            owner.Suspend();
        }

        Vacate();
        owner.Loans.Add(loan);
    }

    /// <summary>Charges its owner for the time so far. One whose times are stopped pays nothing.</summary>
    public void Settle()
    {
        if (Rate != 0 && Owner is not null)
        {
            UsageCost += UnsettledCost;
            Owner.Charge(Owner.IsSuspended ? 0 : UnsettledCost);
        }

        chargedAt = Plant.Calendar.Now;
    }

    public void Enter(UnitState state)
    {
        States.Enter(state);
        if (Berth is not null)
        {
            Parking.GiveUpBerth(this);
        }

        if (Lane is not null)
        {
            Draw(Lane);
        }

        SetInUse(state == UnitState.InUse);
    }

    public override void Review()
    {
        if (WasEverStopped && Pending is [var due, ..])
        {
            MakeWayFor(due);
        }

        while (IsFree && FindWork()) { }
        ServePreemptors();
        if (IsFree)
        {
            Resource.Motion?.Parking.Send(this);
        }
    }

    /// <summary>Its downtimes have changed, or it has got to the node of one.</summary>
    public void EnterStateOfDowntime()
    {
        if (!IsDown)
        {
            Enter(UnitState.Idle);
        }
        else if (Active[0].IsOnItsWay)
        {
            Enter(UnitState.TravelToPark);
        }
        else
        {
            Enter(IsUnscheduled ? UnitState.Unscheduled : UnitState.Down);
        }
    }

    public void Reset()
    {
        Settle();
        States.Reset();
        Overtime.Reset();
        TimesUsed = Owner is null ? 0 : 1;
        TimesParked = 0;
        BlockedTicks = 0;
        UsageCost = 0;
        Distance = 0;
    }

    protected override void Change(Action change)
    {
        change();
        EnterStateOfDowntime();
    }

    private bool YieldsTo(Need wanting)
    {
        if (Owner is null)
        {
            return CanInterrupt(wanting.Priority);
        }

        return Owner != wanting.Owner && CanBeTaken && Levels.Outranks(wanting.Priority, Priority, 1);
    }

    /// <summary>A downtime takes the unit from its owner, or from another downtime, if it is a level higher.</summary>
    private void MakeWayFor(Outage due)
    {
        if (CanBeTaken && Levels.Outranks(due.Priority, Priority, 1) && !due.IsOver)
        {
            // The location that the unit was working at pays for whoever repairs it.
            due.Payer = Owner!.Station;
            Evict(isForShiftEnd: due is ShiftOutage { IsBreak: false });
        }
        else if (Active is [var weaker] && Levels.Outranks(due.Priority, weaker.Priority, 1))
        {
            Change(Active.Clear);
            weaker.Drop();
        }
    }

    private void ServePreemptors()
    {
        for (var ticket = Resource.Waiting.First; ticket?.Priority >= Levels.Step; ticket = ticket.Next)
        {
            if (IsWithin(Reach.Preemptible, ticket.Holder) && ticket.Holder.TryTake(Reach.Preemptible))
            {
                return;
            }
        }
    }

    // Of equal priorities, what was preempted goes first, then a downtime, then a request.
    private bool FindWork()
    {
        var loan = Resource.Loans.Count == 0 ? null : FindLoan();
        var outage = Pending.Count == 0 ? null : Pending[0];
        var strongestClaim = Math.Max(loan?.Priority ?? -1, outage?.Claim ?? -1);
        if (Resource.Waiting.First is not null && Resource.Serve(this, strongestClaim + 1))
        {
            return true;
        }

        if (loan is not null && (outage is null || !Levels.Outranks(outage.Priority, loan.Priority, 1)))
        {
            loan.Owner.Loans.Repay();
        }
        else if (outage is not null)
        {
            Begin(outage);
        }

        return strongestClaim >= 0;
    }

    /// <summary>Of the loans that it could repay now, the one with the highest priority, and then the latest.</summary>
    private Loan? FindLoan()
    {
        Loan? best = null;
        foreach (var loan in Resource.Loans)
        {
            var isBetter = best is null || loan.Priority >= best.Priority;
            if (isBetter && (loan.Unit == this || loan.TakesAnyUnit) && loan.Owner.Loans.CanBeRepaid())
            {
                best = loan;
            }
        }

        return best;
    }

    private void Assign(Actor owner, int priority, Need? wanting)
    {
        Owner = owner;
        Priority = priority;
        need = wanting;
        chargedAt = Plant.Calendar.Now;
        TimesUsed++;
        if (Resource.CostPerUse != 0)
        {
            owner.Charge(Resource.CostPerUse);
            UsageCost += Resource.CostPerUse;
        }

        if (Resource.Motion?.Fetch(this, owner, static runner => runner.Unit!.ReachOwner()) == true)
        {
            Resource.ReviewIfWanted(this);
        }
        else
        {
            ReachOwner();
        }
    }

    private void ReachOwner()
    {
        if (Owner is null)
        {
            return;
        }

        Enter(UnitState.InUse);
        var loan = returning;
        returning = null;
        if (loan is not { HadCome: true })
        {
            need!.CountArrival();
        }

        loan?.Owner.Release();
    }

    private void Vacate()
    {
        Settle();
        Owner = null;
        need = null;
        returning = null;
        FreedAt = Plant.Calendar.Now;
        Enter(UnitState.Idle);
    }

    private void NoteTaking(Actor owner)
    {
        if (owner.Visible is { } frame)
        {
            Plant.Trace.Note(owner, frame.Site.Statement, $"takes {Name}");
        }
    }

    private void Draw(Lane lane) =>
        lane.Enter(
            Plant.Clock,
            States.Current.InPicture(),
            IsDown ? Active[0].Origin : Owner?.Position() ?? Resource.Plan.Source
        );
}
