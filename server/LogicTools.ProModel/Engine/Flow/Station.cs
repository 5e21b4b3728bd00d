using System.Runtime.CompilerServices;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>The first three are those of a station with several places.</summary>
internal enum StationState
{
    Empty,
    PartOccupied,
    Full,
    Idle,
    Setup,
    Operation,
    Blocked,
    Waiting,
    Down,
    Unscheduled,
}

/// <summary>One unit of a location.</summary>
internal sealed class Station : Asset
{
    public const int Endless = 999_999;

    private readonly Calendar calendar;
    private readonly int[] byType;
    private readonly Dictionary<(Process Process, BatchPlan Batch), List<Entity>> batches = [];
    private readonly bool isDrawn;
    private ActivityCounts byActivity;
    private StateTicks stateTicks;
    private long bookedUntil;
    private double area;
    private double beltArea;

    public Station(Plant plant, Location location, int unit, int units)
        : base(plant, units == 1 ? location.Name : $"{location.Name}.{unit}")
    {
        calendar = plant.Calendar;
        Location = location;
        UnitNumber = unit;
        Number = location.Number + (units == 1 ? 0 : unit);
        var own = location.Plan.UnitCapacities.FirstOrDefault(each => plant.ValueOf(each.Unit) == unit);
        Capacity = (int)Math.Min(plant.ValueOf(own?.Capacity ?? location.Plan.Capacity), Endless);
        byType = new int[plant.EntityTypes.Length];
        Attributes = new double[plant.AttributeCount];
        Conveyor = location.Plan.Conveyor is { } conveyor ? new(this, conveyor) : null;
        IsRidden = Conveyor is not null || location.QueueLength > 0;
        isDrawn = Lane is not null || location.ContentsSeries is not null;
        CostPerTick = location.CostPerTick;
        OutputQueue = location.Queuing == QueuingRule.None ? null : new(location);
    }

    public Location Location { get; }
    public int UnitNumber { get; }
    public int Number { get; }
    public int Capacity { get; }
    public double[] Attributes { get; }
    public Conveyor? Conveyor { get; }

    /// <summary>It is a conveyor or a queue with a length, which an entity takes time to pass along.</summary>
    public bool IsRidden { get; }
    public double CostPerTick { get; }
    public OutputQueue? OutputQueue { get; }
    public Occupants Occupants { get; } = new();

    /// <summary>Those that were preempted here, and wait to go on.</summary>
    public List<Preemption> Preempted { get; } = [];
    public List<(EntityType? Entity, EntityType? Prior, Function? Logic)> Setups { get; } = [];
    public bool HasSetups { get; private set; }
    public EntityType? LastType { get; set; }

    /// <summary>Is told of each entity that has left, for downtimes that go by their number.</summary>
    public Action? Departed { get; set; }

    /// <summary>When the last entity in its queue gets to the end.</summary>
    public long QueueClearsAt { get; set; }
    public int Contents { get; private set; }
    public int Claimed { get; set; }
    public int FreeCapacity => Math.Max(Capacity - Contents - Claimed, 0);
    public bool IsEmpty => Contents + Claimed == 0;
    public long EmptySince { get; private set; }
    public long Entries { get; set; }
    public int MostContents { get; private set; }
    public double OperationCost { get; set; }
    public double ResourceCost { get; set; }

    public bool IsInSetup
    {
        get;
        set
        {
            BookTime();
            field = value;
            Draw(null);
        }
    }

    public StationState State
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (IsDown)
            {
                return IsUnscheduled ? StationState.Unscheduled : StationState.Down;
            }

            if (Capacity <= 1)
            {
                return StateOfOnePlace();
            }

            // Empty, part occupied and full are 0, 1 and 2. A sum is quicker than a choice that cannot be foreseen.
            return (StationState)((Contents > 0 ? 1 : 0) + (Contents >= Capacity ? 1 : 0));
        }
    }

    /// <summary>Its contents times the scheduled ticks for which it held them.</summary>
    public double Area =>
        area + (State == StationState.Unscheduled ? 0 : (double)Contents * (calendar.Now - bookedUntil));

    /// <summary>As <see cref="Area"/>, but the places on a conveyor are as full as its length is.</summary>
    public double Occupancy
    {
        get
        {
            BookTime();
            return Conveyor is null ? area : beltArea * Capacity;
        }
    }

    public long this[StationState state] => stateTicks[(int)state] + (state == State ? calendar.Now - bookedUntil : 0);

    public void AddSetups()
    {
        EntityType? TypeAt(int? index) => index is { } type ? Plant.EntityTypes[type] : null;
        foreach (var setup in Location.Plan.Setups.Where(setup => setup.AppliesTo(UnitNumber)))
        {
            Setups.Add((TypeAt(setup.Entity), TypeAt(setup.Prior), setup.Logic));
            HasSetups = true;
        }
    }

    /// <summary>The entities that wait here, in one process, for the batch of one statement to fill.</summary>
    public List<Entity> WaitingFor(Process process, BatchPlan batch)
    {
        if (!batches.TryGetValue((process, batch), out var waiting))
        {
            waiting = batches[(process, batch)] = [];
        }

        return waiting;
    }

    public int CountOf(EntityType type) => byType[type.Index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoomFor(Footprint size, int priority) =>
        Contents + Claimed < Capacity
        && (!WasEverStopped || IsOpenTo(priority))
        && Conveyor?.HasSpaceFor(size) != false;

    public bool GoesBeforePreempted(int priority) => Preempted.Count == 0 || priority > Preempted[^1].Entity.Priority;

    /// <summary>Takes in an entity that has claimed a place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enter(Entity entity)
    {
        Claimed--;
        Entries++;
        Add(entity, 1);
        Conveyor?.Add(entity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Entity entity, int size)
    {
        BookTime();
        entity.Station = this;
        Occupants.Add(entity);
        Count(entity.Activity, 1);
        SetSize(entity, size);
    }

    public void Resize(Entity entity, int size)
    {
        BookTime();
        SetSize(entity, size);
    }

    /// <summary>
    /// Takes an entity off the station. Its room goes to an heir, or to one that it shares with, or else is free.
    /// </summary>
    public void Remove(Entity entity, Entity? heir = null)
    {
        var size = entity.Size;
        BookTime();
        SetSize(entity, 0);
        Count(entity.Activity, -1);
        Occupants.Remove(entity);
        OperationCost += entity.UnbookedCost;
        entity.UnbookedCost = 0;
        entity.Preemption = null;
        heir = entity.StopSharing() ?? heir;
        Conveyor?.Remove(entity, heir);
        if (heir is not null)
        {
            Resize(heir, heir.Size + size);
            return;
        }

        if (size > 0)
        {
            Departed?.Invoke();
        }

        if (WasEverStopped)
        {
            ReviewStops();
        }

        Location.Admit();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ChangeActivity(Entity entity, Activity to)
    {
        BookTime();
        Count(entity.Activity, -1);
        Count(to, 1);
        Draw(entity);
    }

    public void Retype(EntityType from, EntityType to, int size)
    {
        byType[from.Index] -= size;
        byType[to.Index] += size;
    }

    /// <summary>An occupant has begun work, in which it can be preempted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ReviewIfWanted()
    {
        if ((WasEverStopped && Pending.Count > 0) || Location.Waiting.First?.Priority >= Levels.Step)
        {
            ReviewSoon();
        }
    }

    public override void Review()
    {
        ReviewStops();
        Location.Admit();
    }

    public void Reset()
    {
        BookTime();
        stateTicks = default;
        area = 0;
        beltArea = 0;
        Entries = Contents;
        MostContents = Contents;
        OperationCost = 0;
        ResourceCost = 0;
    }

    protected override void Change(Action change)
    {
        BookTime();
        Conveyor?.Advance();
        change();
        Conveyor?.Plan();
        Draw(null);

        // A backup routing may have come into force.
        for (var ticket = IsDown ? Location.Waiting.First : null; ticket is not null; ticket = ticket.Next)
        {
            ticket.Holder.Departure.ReviewBackups();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetSize(Entity entity, int size)
    {
        var change = size - entity.Size;
        byType[entity.Type.Index] += change;
        Contents += change;
        entity.Size = size;
        if (Contents > MostContents)
        {
            MostContents = Contents;
        }

        EmptySince = calendar.Now;
        Draw(entity);
    }

    private void ReviewStops()
    {
        while (Pending is [var outage, ..] && CanGoDownFor(outage))
        {
            Begin(outage);
        }

        if (Preempted.Count > 0)
        {
            Preemption.Restore(this);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StationState StateOfOnePlace()
    {
        if (IsInSetup)
        {
            return StationState.Setup;
        }

        if (Contents == 0)
        {
            return StationState.Idle;
        }

        if (byActivity[(int)Activity.Operating] > 0)
        {
            return StationState.Operation;
        }

        return byActivity[(int)Activity.Blocked] > 0 ? StationState.Blocked : StationState.Waiting;
    }

    private bool IsOpenTo(int priority)
    {
        if (IsDown || !GoesBeforePreempted(priority))
        {
            return false;
        }

        // A downtime that is due keeps lower priorities out, unless a batch here needs them before it can leave.
        var isKeptOut = Pending is [var due, ..] && priority <= due.Priority;
        var isGathering =
            Capacity > 1 && byActivity[(int)Activity.Waiting] > 0 && byActivity[(int)Activity.Blocked] == 0;
        return !isKeptOut || isGathering;
    }

    private bool CanGoDownFor(Outage outage)
    {
        if (IsDown || outage.IsOver)
        {
            return true;
        }

        // An entity that is on its way must be let in.
        if (Claimed != 0)
        {
            return false;
        }

        if (Occupants.First is not null)
        {
            return Preemption.StopAll(this, outage);
        }

        var isOutranked = Location.Waiting.First?.Priority > outage.Priority;
        return !isOutranked || IsSetAside(outage);
    }

    // A downtime that was preempted goes on, unless the next entity could preempt it too.
    private bool IsSetAside(Outage outage) =>
        outage.IsInterrupted && !Levels.Outranks((int)Location.Waiting.First!.Priority, outage.Priority, 2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Count(Activity activity, int change)
    {
        byActivity[(int)activity] += change;
        if (UsageClocks is not null)
        {
            SetInUse(byActivity[(int)Activity.Operating] > 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Draw(Entity? cause)
    {
        if (isDrawn)
        {
            DrawNow(cause);
        }
    }

    private void DrawNow(Entity? cause)
    {
        // A tank draws its own level and state.
        if (Location.Plan.IsTank)
        {
            return;
        }

        Location.ContentsSeries?.Set(Location.Contents);
        Lane?.Enter(
            Plant.Clock,
            State.InPicture(),
            IsDown ? Active[0].Origin : (cause ?? Occupants.First)?.Position() ?? Location.Plan.Source
        );
    }

    // Statistics are brought up to date only before a change, and only when time has passed.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BookTime()
    {
        if (calendar.Now != bookedUntil)
        {
            BookTimeInState();
        }
    }

    private void BookTimeInState()
    {
        var state = State;
        var ticks = calendar.Now - bookedUntil;
        stateTicks[(int)state] += ticks;
        if (state != StationState.Unscheduled)
        {
            area += (double)Contents * ticks;
            if (Conveyor is not null)
            {
                beltArea += Conveyor.Load * ticks;
            }
        }

        bookedUntil = calendar.Now;
    }

    /// <summary>How many occupants are in each <see cref="Activity"/>.</summary>
    [InlineArray((int)Activity.Blocked + 1)]
    private struct ActivityCounts
    {
        private int first;
    }

    [InlineArray((int)StationState.Unscheduled + 1)]
    private struct StateTicks
    {
        private long first;
    }
}
