using System.Runtime.InteropServices;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>A conveyor. Lengths and places on it are in ticks of travel, since all on it move at one speed.</summary>
internal sealed class Conveyor
{
    private readonly Station station;
    private readonly Calendar calendar;
    private readonly Alarm alarm;
    private readonly double ticksPerDistance;
    private readonly long end;
    private readonly bool accumulates;
    private readonly bool isWidthwise;

    /// <summary>The foremost first.</summary>
    private readonly List<Rider> riders = [];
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

        ticksPerDistance = plant.Time.TicksIn(60) / speed;
        end = Calendar.ToTicks(plant.ValueOf(plan.Length) * ticksPerDistance);
        alarm = new(Ring);
    }

    private bool IsStopped => station.IsDown || (!accumulates && riders.Exists(static rider => rider.Then is null));

    public bool HasSpaceFor(EntityType type)
    {
        Advance();
        var span = SpanOf(type);
        return (span == 0 || station.Claimed == 0) && (riders is not [.., var last] || last.Front - last.Span >= span);
    }

    /// <summary>It stands wholly on the start, until its logic lets it be carried.</summary>
    public void Add(Entity entity)
    {
        Advance();
        riders.Add(new(entity, SpanOf(entity.Type), SpanOf(entity.Type), null));
        Plan();
    }

    public void Carry(Entity entity, Action<Actor> then)
    {
        Advance();
        if (IndexOf(entity) is var index and >= 0)
        {
            riders[index] = riders[index] with { Then = then };
        }
        else
        {
            entity.Wake(then);
        }

        Plan();
    }

    public void Remove(Entity entity, Entity? heir)
    {
        Advance();
        if (IndexOf(entity) is var index and >= 0)
        {
            if (heir is null || IndexOf(heir) >= 0)
            {
                riders.RemoveAt(index);
            }
            else
            {
                riders[index] = riders[index] with { Entity = heir };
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
            rider.Front = rider.Then is null
                ? rider.Front
                : Math.Max(rider.Front, Math.Min(rider.Front + ticks, limit));
            limit = rider.Front - rider.Span;
        }
    }

    /// <summary>Sets the alarm for when one gets to the end, or there is space for one that waits.</summary>
    public void Plan()
    {
        var soonest = long.MaxValue;
        var limit = end;
        var isStopped = IsStopped;
        foreach (var rider in riders)
        {
            limit = rider.Then is null || (isStopped && rider.Front < end) ? rider.Front : limit;
            soonest = rider.Then is not null && limit >= end ? Math.Min(soonest, end - rider.Front) : soonest;
            limit -= rider.Span;
        }

        if (
            station.Location.Waiting.First is { Holder.Output: var type }
            && riders is [.., var last]
            && SpanOf(type) is var span
            && limit >= span
            && last.Front - last.Span < span
        )
        {
            soonest = Math.Min(soonest, span - (last.Front - last.Span));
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
        foreach (ref var rider in CollectionsMarshal.AsSpan(riders))
        {
            if (rider.Front >= end && rider.Then is { } then)
            {
                rider.Then = null;
                rider.Entity.Wake(then);
            }
        }

        station.Location.Admit();
        Plan();
    }

    private long SpanOf(EntityType type) =>
        Math.Min(Calendar.ToTicks((isWidthwise ? type.Width : type.Length) * ticksPerDistance), end);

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

    /// <param name="Then">What it does at the end; null while it stands still by itself.</param>
    private record struct Rider(Entity Entity, long Front, long Span, Action<Actor>? Then);
}
