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

/// <summary>A unit that was taken from its owner, who waits for that same unit to come back.</summary>
internal sealed record Loan(ResourceUnit Unit, Actor Owner, int Priority, Need? Need, bool HadCome);

internal sealed class ResourceUnit : Asset
{
    private readonly List<Loan> loans = [];
    private Loan? returning;
    private Need? need;
    private long chargedAt;

    public ResourceUnit(Plant plant, Resource resource, int number, int units)
        : base(plant, units == 1 ? resource.Name : $"{resource.Name}.{number}")
    {
        Resource = resource;
        Number = number;
        States = new(plant.Calendar);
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
    public long FreedAt { get; private set; }
    public long TimesUsed { get; private set; }
    public long TimesParked { get; set; }
    public long BlockedTicks { get; set; }
    public double Distance { get; set; }
    public double Rate { get; set; }
    public double UsageCost { get; set; }
    public long BusyTicks => States[UnitState.InUse] + States[UnitState.TravelToUse];
    public double UnsettledCost => Owner is null ? 0 : Rate * (Plant.Calendar.Now - chargedAt) / Resource.TicksPerRate;
    public bool IsFree => Owner is null && !IsDown;

    public bool IsFreeFor(Need wanting) => IsFree && Resource.Motion?.Serves(this, wanting.Owner) != false;

    public bool YieldsTo(Need wanting) =>
        Owner is null
            ? CanInterrupt(wanting.Priority)
            : Owner != wanting.Owner
                && Owner.ResourceMargin is { } margin
                && Levels.Outranks(wanting.Priority, Priority, margin);

    public double DistanceTo(Actor actor) => Resource.Motion?.DistanceTo(this, actor.Station?.Location) ?? 0;

    public void Take(Need wanting)
    {
        if (Owner is not null)
        {
            loans.Add(Evict());
        }
        else
        {
            InterruptFor(wanting.Priority);
        }

        TimesUsed++;
        wanting.Owner.Holdings.Add(this);
        wanting.Owner.Charge(Resource.CostPerUse);
        UsageCost += Resource.CostPerUse;
        if (Plant.Trace.IsOn && wanting.Owner.Visible is { } frame)
        {
            Plant.Trace.Note(wanting.Owner, frame.Site.Statement, $"takes {Name}");
        }

        Assign(wanting.Owner, wanting.Priority, wanting);
    }

    public void Free()
    {
        Owner!.Holdings.Remove(this);
        Vacate();
        Review();
    }

    /// <summary>Whether it is held for the time of this part of a <c>Use</c>.</summary>
    public bool IsHeldFor(Need used) => need == used && Owner == used.Owner;

    public void ForgetNeed() => need = null;

    /// <summary>Its owner has gone, and wants it no more.</summary>
    public void Forgive(Loan loan)
    {
        loans.Remove(loan);
        loan.Owner.Holdings.Remove(this);
        loan.Owner.Release();
    }

    public void ChangeOwner(Actor heir)
    {
        Settle();
        (Owner = heir).Holdings.Add(this);
    }

    /// <summary>Takes it from its owner, whose times stop until it is back.</summary>
    public Loan Evict()
    {
        var loan = returning ?? new Loan(this, Owner!, Priority, need, States.Current == UnitState.InUse);
        if (returning is null)
        {
            loan.Owner.Suspend();
        }

        loan.Owner.Owed.Add(loan);
        returning = null;
        Vacate();
        return loan;
    }

    /// <summary>Its owner wants it back.</summary>
    public void Reclaim(Loan loan)
    {
        loans.Add(loan);
        ReviewSoon();
    }

    /// <summary>Charges its owner for the time so far.</summary>
    public void Settle()
    {
        if (Rate != 0 && Owner is not null)
        {
            UsageCost += UnsettledCost;
            Owner.Charge(UnsettledCost);
        }

        chargedAt = Plant.Calendar.Now;
    }

    public void Enter(UnitState state)
    {
        States.Enter(state);
        Lane?.Enter(
            Plant.Clock,
            state.InPicture(),
            IsDown ? Active[0].Origin : Owner?.Position() ?? Resource.Plan.Source
        );
        SetInUse(state is UnitState.InUse or UnitState.TravelToUse);
    }

    public override void Review()
    {
        if (
            Pending is [var first, ..]
            && Owner is { ResourceMargin: not null }
            && Levels.Outranks(first.Priority, Priority, 1)
        )
        {
            loans.Add(Evict());
        }

        if (
            Pending is [var stronger, ..]
            && Active is [var weaker]
            && Levels.Outranks(stronger.Priority, weaker.Priority, 1)
        )
        {
            Change(Active.Clear);
            weaker.Drop();
        }

        while (IsFree && FindWork()) { }
        if (IsFree)
        {
            Resource.Motion?.Park(this);
        }
        else if (Resource.Waiting.First is { Priority: >= Levels.Step, Holder: var urgent } && YieldsTo(urgent))
        {
            urgent.TryTake(mayPreempt: true);
        }
    }

    public void Reset()
    {
        Settle();
        States.Reset();
        TimesUsed = Owner is null ? 0 : 1;
        TimesParked = 0;
        BlockedTicks = 0;
        UsageCost = 0;
        Distance = 0;
    }

    protected override void Change(Action change)
    {
        change();
        Enter(
            !IsDown ? UnitState.Idle
            : IsUnscheduled ? UnitState.Unscheduled
            : UnitState.Down
        );
    }

    // Of equal priorities, what was preempted goes first, then a downtime, then a request.
    private bool FindWork()
    {
        // An owner gets all its units back at once, or two owners could each hold what the other is owed.
        var loan =
            loans.Count == 0
                ? null
                : loans
                    .Where(static each => each.Owner.Owed.TrueForAll(static owed => owed.Unit.IsFree))
                    .Reverse()
                    .MaxBy(static each => each.Priority);
        var outage = Pending.Count == 0 ? null : Pending[0];
        var claim = Math.Max(
            loan?.Priority ?? -1,
            outage is { IsInterrupted: true }
                ? ((outage.Priority / Levels.Step) + 2) * Levels.Step - 1
                : outage?.Priority ?? -1
        );
        if (Resource.Waiting.First is not null && Resource.Serve(this, claim + 1))
        {
            return true;
        }

        if (loan is not null && !(outage is not null && Levels.Outranks(outage.Priority, loan.Priority, 1)))
        {
            List<Loan> all = [.. loan.Owner.Owed];
            loan.Owner.Owed.Clear();
            foreach (var owed in all)
            {
                owed.Unit.loans.Remove(owed.Unit.returning = owed);
                owed.Unit.Assign(owed.Owner, owed.Priority, owed.Need);
            }
        }
        else if (outage is not null)
        {
            Begin(outage);
        }

        return claim >= 0;
    }

    private void Assign(Actor owner, int priority, Need? wanting)
    {
        Owner = owner;
        Priority = priority;
        need = wanting;
        chargedAt = Plant.Calendar.Now;
        if (Resource.Motion?.Fetch(this, owner, static runner => runner.Unit!.ReachOwner()) != true)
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
        FreedAt = Plant.Calendar.Now;
        Enter(UnitState.Idle);
    }
}
