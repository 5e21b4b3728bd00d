using System.Runtime.InteropServices;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>A conveyor. Places on it are in ticks of travel, since all on it move at one speed.</summary>
internal sealed class Conveyor
{
    /// <summary>Lengths are written with a few decimals, so their sum may be out by this share.</summary>
    private const double LengthTolerance = 1e-9;

    private readonly Station station;
    private readonly Calendar calendar;
    private readonly Alarm alarm;
    private readonly double length;
    private readonly double ticksPerDistance;
    private readonly long end;
    private readonly bool accumulates;
    private readonly bool isWidthwise;

    /// <summary>The foremost first.</summary>
    private readonly List<Rider> riders = [];
    private double lengthTaken;
    private long advancedAt;

    public Conveyor(Station station, ConveyorPlan plan)
    {
        var plant = station.Plant;
        this.station = station;
        calendar = plant.Calendar;
        accumulates = plan.Accumulates;
        isWidthwise = plan.IsWidthwise;
        var speed = plant.ValueOf(plan.Speed);
        if (!(speed > 0))
        {
            throw new LogicException("a conveyor needs a speed above 0").At(plan.SpeedSource);
        }

        length = plant.ValueOf(plan.Length);
        ticksPerDistance = plant.Time.TicksIn(60) / speed;
        end = Calendar.ToTicks(length * ticksPerDistance);
        alarm = new(Ring);
    }

    /// <summary>The share of its length that is taken up. An entity with no length takes one place's share.</summary>
    public double Load { get; private set; }

    private bool IsStopped => station.IsDown || (!accumulates && riders.Exists(static rider => rider.Then is null));

    public bool HasSpaceFor(Footprint size)
    {
        Advance();
        var span = SpanOf(size);
        var isStartClear = riders is not [.., var last] || last.Rear >= span;

        // One that gets to the end at this very instant has its turn before a newcomer.
        if (riders is [{ Then: not null } lead, ..] && lead.Front >= end)
        {
            return false;
        }

        return isStartClear && (LengthOf(size) == 0 || station.Claimed == 0) && Fits(size);
    }

    /// <summary>It stands wholly on the start, until its logic lets it be carried.</summary>
    public void Add(Entity entity)
    {
        Advance();
        var span = SpanOf(entity.Footprint);
        riders.Add(new(entity, span, LengthOf(entity.Footprint)) { Front = span });
        CountLoad(riders[^1], 1);
        Plan();
    }

    public void Carry(Entity entity, Action<Actor> then)
    {
        Advance();
        if (IndexOf(entity) is var index and >= 0)
        {
            RiderAt(index).Then = then;
        }
        else
        {
            entity.Wake(then);
        }

        Plan();
    }

    /// <summary>The entity waits at the end for a batch to fill. The next has arrived when it has closed up.</summary>
    public void Gather(Entity entity)
    {
        Advance();
        if (accumulates && IndexOf(entity) is var index and >= 0 && RiderAt(index).HasArrived)
        {
            RiderAt(index).IsGathering = true;
            Plan();
        }
    }

    public void EndGathering()
    {
        Advance();
        foreach (ref var rider in CollectionsMarshal.AsSpan(riders))
        {
            rider.IsGathering = false;
        }

        Plan();
    }

    /// <param name="heir">One that takes over the entity's room, and so its place on the belt.</param>
    public void Remove(Entity entity, Entity? heir)
    {
        Advance();
        if (IndexOf(entity) is var index and >= 0)
        {
            var heirsIndex = heir is null ? -1 : IndexOf(heir);
            if (heir is not null && heirsIndex < 0)
            {
                RiderAt(index).Entity = heir;
            }
            else if (heirsIndex > index)
            {
                // A batch goes on from where its foremost member stood.
                RiderAt(index).Entity = heir!;
                RiderAt(index).IsGathering = false;
                heir!.HasRidden = RiderAt(index).Front >= end;
                RemoveAt(heirsIndex);
            }
            else
            {
                RemoveAt(index);
            }
        }

        Plan();
    }

    /// <summary>Brings the places up to now. Call it before any change, and <see cref="Plan"/> after.</summary>
    public void Advance()
    {
        var ticks = calendar.Now - advancedAt;
        var limit = end;
        advancedAt = calendar.Now;
        if (ticks == 0 || IsStopped)
        {
            return;
        }

        foreach (ref var rider in CollectionsMarshal.AsSpan(riders))
        {
            if (rider.Then is not null)
            {
                rider.Front = Math.Max(rider.Front, Math.Min(rider.Front + ticks, limit));
            }

            limit = rider.Rear;
        }
    }

    /// <summary>Sets the alarm for when one arrives, or there is space for one that waits.</summary>
    public void Plan()
    {
        var soonest = long.MaxValue;
        var isStopped = IsStopped;
        var goal = end;

        // How far the next rider can get, as things stand.
        var limit = end;
        foreach (var rider in riders)
        {
            if (rider.Then is null || (isStopped && rider.Front < goal))
            {
                limit = rider.Front;
            }
            else if (limit >= goal)
            {
                soonest = Math.Min(soonest, goal - rider.Front);
            }

            goal = rider.IsGathering ? rider.Rear : goal;
            limit -= rider.Span;
        }

        if (station.Location.Waiting.First is { Holder.Footprint: var size } && riders is [.., var last])
        {
            var span = SpanOf(size);
            if (limit >= span && last.Rear < span)
            {
                soonest = Math.Min(soonest, span - last.Rear);
            }
        }

        if (soonest == long.MaxValue)
        {
            alarm.Cancel();
        }
        else
        {
            calendar.Set(alarm, Math.Max(soonest, 0));
        }
    }

    private void Ring()
    {
        Advance();
        var goal = end;
        foreach (ref var rider in CollectionsMarshal.AsSpan(riders))
        {
            if (rider.Front >= goal && rider.Then is { } then)
            {
                // One that has only closed up to a batch must ride the rest of the way before it can leave.
                rider.Entity.HasRidden = rider.Front >= end;
                rider.Then = null;
                rider.HasArrived = true;
                rider.Entity.WakeFirst(then);
            }

            goal = rider.IsGathering ? rider.Rear : goal;
        }

        station.Location.Admit();
        Plan();
    }

    private void RemoveAt(int index)
    {
        var rider = riders[index];
        riders.RemoveAt(index);
        CountLoad(rider, -1);
    }

    private void CountLoad(Rider rider, int sign)
    {
        var share = rider.Length > 0 ? rider.Length / length : 1.0 / station.Capacity;

        // An empty belt starts again from 0, so that rounding errors do not add up.
        lengthTaken = riders.Count == 0 ? 0 : lengthTaken + (sign * rider.Length);
        Load = riders.Count == 0 ? 0 : Load + (sign * share);
    }

    // Spans are rounded to the tick, so they alone could let one more on than fits.
    private bool Fits(Footprint size) => lengthTaken + LengthOf(size) <= length * (1 + LengthTolerance);

    private double LengthOf(Footprint size) => Math.Min(isWidthwise ? size.Width : size.Length, length);

    private long SpanOf(Footprint size) => Calendar.ToTicks(LengthOf(size) * ticksPerDistance);

    private ref Rider RiderAt(int index) => ref CollectionsMarshal.AsSpan(riders)[index];

    private int IndexOf(Entity entity)
    {
        for (var index = 0; index < riders.Count; index++)
        {
            if (riders[index].Entity == entity)
            {
                return index;
            }
        }

        return -1;
    }

    /// <param name="Span">Its length, in ticks of travel.</param>
    private record struct Rider(Entity Entity, long Span, double Length)
    {
        public long Front { get; set; }
        public readonly long Rear => Front - Span;

        /// <summary>What it does at the end; null while it stands still by itself.</summary>
        public Action<Actor>? Then { get; set; }
        public bool HasArrived { get; set; }
        public bool IsGathering { get; set; }
    }
}
