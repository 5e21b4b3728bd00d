using System.Runtime.CompilerServices;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>A row of the Locations table: its stations, and the entities that wait to get in.</summary>
internal sealed class Location
{
    private readonly Plant plant;
    private readonly IncomingSelection? incoming;
    private readonly UnitRule unitRule;

    // Most locations have one unit and one process, which then need no search.
    private readonly Station? onlyStation;
    private Process? onlyProcess;
    private int lastUnit = -1;

    /// <summary>It is choosing among those that wait, so a newcomer must join them.</summary>
    private bool isAdmitting;

    public Location(Plant plant, LocationPlan plan, int number, int units)
    {
        this.plant = plant;
        Plan = plan;
        Name = plan.Name;
        Number = number;
        incoming = plan.Incoming == IncomingRule.Oldest ? null : new(plant, this);
        unitRule = plan.UnitSelection;
        Queuing = plan.Queuing;
        QueuingAttribute = plan.QueuingAttribute;
        QueueLength = plant.ValueOf(plan.QueueLength);
        CostPerTick = plant.ValueOf(plan.Cost.Amount) / plan.Cost.Ticks;
        ContentsSeries = plant.Series.Open(plan);
        Stations = [.. Enumerable.Range(1, units).Select(unit => new Station(plant, this, unit, units))];
        onlyStation = units == 1 ? Stations[0] : null;
        IsConveyor = plan.Conveyor is not null;
        Demands = new(this);
    }

    public LocationPlan Plan { get; }
    public string Name { get; }

    /// <summary>Its row, from 1. The units of a location that has several are the rows after it.</summary>
    public int Number { get; }
    public Station[] Stations { get; }

    /// <summary>Of all its units together. Null unless the report or the results want it.</summary>
    public TimeSeries? ContentsSeries { get; }
    public QueuingRule Queuing { get; }
    public int QueuingAttribute { get; }
    public double QueueLength { get; }
    public double CostPerTick { get; }
    public bool IsConveyor { get; }

    /// <summary>Those that can run here, in the order of their table.</summary>
    public Process[] Processes
    {
        get;
        set
        {
            field = value;
            onlyProcess = value is [{ IsPreemption: false } only] ? only : null;
        }
    } = [];

    /// <summary>The entities that wait elsewhere for room here.</summary>
    public WaitList<RouteRequest> Waiting { get; } = new();

    /// <summary>Takes the place of <see cref="Waiting"/> as long as all that wait come by one direct route.</summary>
    public FeedQueue? Feed { get; set; }
    public Demands Demands { get; }
    public bool IsDown => Array.TrueForAll(Stations, static station => station.IsDown);
    public bool IsEmpty => Array.TrueForAll(Stations, static station => station.IsEmpty);

    public int Contents
    {
        get
        {
            var contents = 0;
            foreach (var station in Stations)
            {
                contents += station.Contents;
            }

            return contents;
        }
    }

    public long FreeCapacity
    {
        get
        {
            var room = 0L;
            foreach (var station in Stations)
            {
                room += station.FreeCapacity;
            }

            return room;
        }
    }

    public long EmptySince
    {
        get
        {
            var since = 0L;
            foreach (var station in Stations)
            {
                since = Math.Max(since, station.EmptySince);
            }

            return since;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoomFor(Footprint size, int priority) =>
        onlyStation is null ? HasUnitWithRoomFor(size, priority) : onlyStation.HasRoomFor(size, priority);

    /// <summary>Whether a newcomer may have a place at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool LetsIn(Footprint size, int priority) => !isAdmitting && HasRoomFor(size, priority);

    /// <summary>Takes a place for an entity that is on its way. There must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Station Claim(Footprint size, int priority)
    {
        var station = onlyStation ?? ChooseStation(size, priority);
        station.Claimed++;
        return station;
    }

    /// <summary>Gives what room there is to those that wait.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Admit()
    {
        if (Feed is not null)
        {
            if (!Feed.IsEmpty)
            {
                Feed.Admit();
            }
        }
        else if (!isAdmitting && Waiting.First is not null)
        {
            AdmitWaiting();
        }
    }

    /// <summary>Looks again for room, once all that is due now has happened.</summary>
    public void ReviewSoon()
    {
        foreach (var station in Stations)
        {
            station.Conveyor?.Advance();
            station.Conveyor?.Plan();
            station.ReviewSoon();
        }
    }

    /// <summary>Searches forward from a process, and then from the top.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Process? FindProcess(EntityType type, Process? after)
    {
        if (onlyProcess is { } only && (only.Entity == type || only.Entity is null))
        {
            return only;
        }

        return SearchProcesses(type, after, isPreemption: false);
    }

    public Process? FindPreemptionProcess(EntityType type, Process? after) =>
        SearchProcesses(type, after, isPreemption: true);

    private bool HasUnitWithRoomFor(Footprint size, int priority)
    {
        foreach (var station in Stations)
        {
            if (station.HasRoomFor(size, priority))
            {
                return true;
            }
        }

        return false;
    }

    private void AdmitWaiting()
    {
        isAdmitting = true;
        while (ChooseNext() is { } request)
        {
            request.Departure.Grant(request, Claim(request.Footprint, request.Priority));
        }

        isAdmitting = false;
    }

    private Process? SearchProcesses(EntityType type, Process? after, bool isPreemption)
    {
        Process? first = null;
        foreach (var process in Processes)
        {
            if ((process.Entity ?? type) == type && process.IsPreemption == isPreemption)
            {
                if (after is null || process.Index > after.Index)
                {
                    return process;
                }

                first ??= process;
            }
        }

        return first;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RouteRequest? ChooseNext()
    {
        for (var ticket = Waiting.First; ticket is not null; ticket = ticket.Next)
        {
            var request = ticket.Holder;
            if (!request.IsInForce)
            {
                continue;
            }

            if (!HasRoomFor(request.Footprint, request.Priority) && !MakeRoomFor(request))
            {
                return null;
            }

            return incoming?.Choose(request) ?? request;
        }

        return null;
    }

    private bool MakeRoomFor(RouteRequest request) =>
        request.Priority >= Levels.Step && Preemption.MakeRoom(this, request);

    private Station ChooseStation(Footprint size, int priority)
    {
        var best = 0;
        var lowest = double.PositiveInfinity;
        for (var index = 0; index < Stations.Length; index++)
        {
            if (!Stations[index].HasRoomFor(size, priority))
            {
                continue;
            }

            if (unitRule == UnitRule.First)
            {
                return Stations[index];
            }

            var rank = RankOfUnit(index);
            if (rank < lowest)
            {
                best = index;
                lowest = rank;
            }
        }

        lastUnit = best;
        return Stations[best];
    }

    /// <summary>The lowest is taken, and of equals the first.</summary>
    private double RankOfUnit(int index)
    {
        var station = Stations[index];
        return unitRule switch
        {
            UnitRule.LongestEmpty => station.IsEmpty ? station.EmptySince : 2.0 * Calendar.EndOfTime,
            UnitRule.Random => plant.Streams[1].Next(),
            UnitRule.Turn => (index - lastUnit - 1 + Stations.Length) % Stations.Length,
            UnitRule.Most => -station.FreeCapacity,
            _ => station.Entries + station.Claimed,
        };
    }
}
