using System.Runtime.CompilerServices;
using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// One thing that moves through the model. The steps that it takes are in <see cref="Processing"/> and
/// <see cref="Routing"/>.
/// </summary>
internal sealed class Entity : Actor
{
    private readonly Calendar calendar;
    private ActivityTimes times;
    private long changedAt;
    private long workBeganAt;

    public Entity(Plant plant)
        : base(plant)
    {
        Attributes = plant.AttributeCount == 0 ? [] : new double[plant.AttributeCount];
        calendar = plant.Calendar;
        Departure = new(this);
        Sibling = PreviousSibling = this;
    }

    public EntityType Type { get; private set; } = null!;

    /// <summary>That of its graphic, which is its type's first until a <c>Graphic</c> statement changes it.</summary>
    public Footprint Footprint { get; set; } = null!;
    public long ObjectId { get; set; }
    public double[] Attributes { get; }
    public Activity Activity { get; private set; }
    public Process? Process { get; set; }

    /// <summary>That with which it came into its location.</summary>
    public int Priority { get; set; }

    /// <summary>It is among the occupants of its station. Once it has moved, it has a station, but is not.</summary>
    public bool IsPresent { get; set; }
    public Entity? PreviousOccupant { get; set; }
    public Entity? NextOccupant { get; set; }

    /// <summary>The places that it takes at its station.</summary>
    public int Size { get; set; }

    /// <summary>A ring of those that share their room: it is released when the last has left.</summary>
    public Entity Sibling { get; private set; }
    public double Cost { get; set; }

    /// <summary>Operation cost that its location books when it leaves.</summary>
    public double UnbookedCost { get; set; }

    /// <summary>
    /// Whether it counts in the entities' statistics. What is left behind by a <c>Route</c> does not, nor a group with
    /// no name.
    /// </summary>
    public bool IsCounted { get; private set; }

    /// <summary>In a process with several routing blocks, its place in the order of finished operations.</summary>
    public long Turn { get; set; }
    public bool IsGhost { get; set; }

    /// <summary>It was split, created, grouped, combined, ungrouped or unloaded where it is.</summary>
    public bool WasFormedHere { get; set; }
    public bool HasRidden { get; set; }
    public bool IsInSetup { get; set; }
    public bool IsInMoveLogic { get; set; }
    public Departure Departure { get; }
    public Cargo Cargo => Carried ??= new(this);
    public Cargo? Carried { get; private set; }
    public Preemption? Preemption { get; set; }
    public Carriage Carriage => field ??= new(this);

    public override string Name => $"{Title} {(IsInMoveLogic && !IsPresent ? "leaving" : "at")} {Station?.Name}";
    public string Title => $"{Type.Name} #{ObjectId}";
    public override Whereabouts? Whereabouts => new(Plant.Clock, Plant.Time.Unit, Title, Station?.Name);
    public override SourceLocation? Origin => Process?.Head ?? Station?.Location.Plan.Source;
    public override bool IsAtWork => WorkLeft > 0 && !IsInMoveLogic;
    public override bool KeepsResources => Preemption is { IsInProcess: true };

    private Entity PreviousSibling { get; set; }

    /// <summary>Starts a life, in an object that may have had another.</summary>
    public void Reset(EntityType type, bool isCounted)
    {
        Type = type;
        Footprint = type.Footprint;
        IsCounted = isCounted;
        type.Current += isCounted ? 1 : 0;
        Process = null;
        Priority = 0;
        Size = 0;
        Cost = 0;
        UnbookedCost = 0;
        Activity = Activity.Waiting;
        Preemption = null;
        IsGhost = HasRidden = IsInMoveLogic = IsInSetup = false;
        RestartClock();
    }

    public void RestartClock()
    {
        Carried?.KeepTimes();
        times = default;
        changedAt = calendar.Now;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Do(Activity activity)
    {
        var now = calendar.Now;
        times[(int)Activity] += now - changedAt;
        changedAt = now;
        if (IsPresent && (activity != Activity || Station!.Lane is not null))
        {
            Station!.ChangeActivity(this, activity);
        }

        Activity = activity;
    }

    /// <summary>As <see cref="Do"/>, for one that is at no station.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void DoOutside(Activity activity)
    {
        times[(int)Activity] += calendar.Now - changedAt;
        changedAt = calendar.Now;
        Activity = activity;
    }

    /// <summary>Adds another's times so far to its own, or takes them off.</summary>
    public void AddTimesOf(Entity other, int sign = 1)
    {
        other.Do(other.Activity);
        for (var activity = 0; activity < 4; activity++)
        {
            times[activity] += sign * other.times[activity];
        }
    }

    /// <summary>Pays its location's rate for a time in which it was preempted there.</summary>
    /// <param name="countsAsOperation">That time is no longer to count as waiting.</param>
    public void PayForPreemption(long ticks, bool countsAsOperation)
    {
        Cost += Station!.CostPerTick * ticks;
        UnbookedCost += Station.CostPerTick * ticks;
        if (countsAsOperation)
        {
            Recount(ticks, Activity.Waiting, Activity.Operating);
        }
    }

    /// <summary>For a time that its own statistics count as one thing, and its location's as another.</summary>
    public void Recount(long ticks, Activity from, Activity to)
    {
        Do(Activity);
        times[(int)from] -= ticks;
        times[(int)to] += ticks;
    }

    /// <summary>Passes over the time for which it was carried, which its carrier has counted.</summary>
    public void SkipTime() => changedAt = calendar.Now;

    public void Become(EntityType type, bool isCounted = true)
    {
        Type.Current -= IsCounted ? 1 : 0;
        type.Current += isCounted ? 1 : 0;
        if (IsPresent)
        {
            Station!.Retype(Type, type, Size);
        }

        if (type != Type)
        {
            Type = type;
            Footprint = type.Footprint;
        }

        IsCounted = isCounted;
    }

    /// <summary>Its size once it has become that type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Footprint FootprintAs(EntityType type) => type == Type ? Footprint : type.Footprint;

    public void CountExit(double cost)
    {
        Do(Activity);
        if (IsCounted)
        {
            Type.CountExit(times, cost);
        }
    }

    /// <summary>Another entity here, with the same attributes, that takes no room.</summary>
    public Entity Spawn(EntityType type)
    {
        var child = Plant.Population.Add(type);
        Attributes.CopyTo(child.Attributes, 0);
        child.Process = Process;
        child.Priority = Priority;
        child.HasRidden = HasRidden;
        child.Turn = Turn;
        child.Footprint = FootprintAs(type);
        child.WasFormedHere = true;
        Station!.Add(child, 0);
        return child;
    }

    public void ShareRoomWith(Entity other)
    {
        other.Sibling = this;
        other.PreviousSibling = PreviousSibling;
        PreviousSibling.Sibling = other;
        PreviousSibling = other;
    }

    /// <summary>Returns one of those that it has shared with, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Entity? StopSharing()
    {
        var heir = Sibling;
        if (heir == this)
        {
            return null;
        }

        PreviousSibling.Sibling = heir;
        heir.PreviousSibling = PreviousSibling;
        Sibling = PreviousSibling = this;
        return heir;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override void BeginWork()
    {
        base.BeginWork();
        CountWork(!IsSuspended);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override void EndWork()
    {
        base.EndWork();
        BookWork();
    }

    public override void BeginWaiting() => Do(IsInMoveLogic ? Activity.Moving : Activity.Waiting);

    public override void Charge(double resourceCost)
    {
        Cost += resourceCost;
        if (!IsInMoveLogic)
        {
            base.Charge(resourceCost);
        }
    }

    /// <summary>Says in the trace what the engine does with it.</summary>
    public void Note(string action, SourceLocation? source = null) =>
        Plant.Trace.Note(this, source ?? Origin!.Value, action);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override void OfferToPreemptors()
    {
        base.OfferToPreemptors();
        if (IsPresent)
        {
            Station!.ReviewIfWanted();
        }
    }

    protected override void OnSuspension(bool isSuspended)
    {
        base.OnSuspension(isSuspended);
        if (IsWorking)
        {
            BookWork();
            CountWork(!isSuspended);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountWork(bool goesOn)
    {
        workBeganAt = calendar.Now;
        Do(
            IsInMoveLogic ? Activity.Moving
            : goesOn && !IsInSetup ? Activity.Operating
            : Activity.Waiting
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BookWork()
    {
        if (Activity == Activity.Operating && Station!.CostPerTick is > 0 and var rate)
        {
            var cost = rate * (calendar.Now - workBeganAt);
            Cost = Cost + cost;
            UnbookedCost = UnbookedCost + cost;
            workBeganAt = calendar.Now;
        }
    }
}
