using System.Runtime.CompilerServices;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>An entity's request to go along one line of a routing, with that line's fields worked out.</summary>
internal sealed class RouteRequest
{
    public RouteRequest(Departure departure, int index)
    {
        Departure = departure;
        Index = index;
        Ticket = new(this);
    }

    public Departure Departure { get; }

    /// <summary>Its place among the requests of its departure.</summary>
    public int Index { get; }

    /// <summary>Its place among those that wait for the destination.</summary>
    public Ticket<RouteRequest> Ticket { get; }
    public RouteLine Line { get; set; } = null!;
    public EntityType Output { get; set; } = null!;
    public Footprint Footprint => Departure.Entity.FootprintAs(Output);

    /// <summary>Null for Exit.</summary>
    public Location? Destination { get; set; }
    public int Priority { get; set; }

    /// <summary>It waits for a <c>Join</c>, a <c>Load</c> or a <c>Send</c>, and not for room.</summary>
    public bool AwaitsDemand { get; set; }

    /// <summary>Whether its rule lets it be taken now, if there is room.</summary>
    public bool IsInForce
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            Line.Rule switch
            {
                RouteRule.Backup => Departure.AreDownBefore(Index),
                RouteRule.Empty => IsEmptyOrFilling(),
                _ => true,
            };
    }

    /// <summary>Whether it could be granted at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CanGoNow()
    {
        if (AwaitsDemand || !IsInForce)
        {
            return false;
        }

        // Exit always has room, and an entity that continues where it is needs none.
        if (Destination is null || Line.Rule == RouteRule.Cont)
        {
            return true;
        }

        return Destination.LetsIn(Footprint, Priority);
    }

    /// <summary>Joins those that wait for its destination.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Wait(long serial)
    {
        if (Destination is null)
        {
            return;
        }

        if (AwaitsDemand)
        {
            Destination.Demands.Offers(this).Add(Ticket, Priority, serial);
            return;
        }

        Destination.Feed?.Dissolve();
        Destination.Waiting.Add(Ticket, Priority, serial);

        // Otherwise room appears only when an entity leaves. But this one may preempt, and a conveyor moves on.
        if (Priority >= Levels.Step || Destination.IsConveyor)
        {
            Destination.ReviewSoon();
        }
    }

    /// <summary>What it waits for, as in "room at Lathe".</summary>
    public string Describe()
    {
        var place = Destination?.Name ?? "Exit";
        if (!AwaitsDemand)
        {
            return $"room at {place}";
        }

        return Line.Rule == RouteRule.Send ? $"a Send to {place}" : $"a {Line.Rule} at {place}";
    }

    // The rule fills one destination, and then waits for one that is empty.
    private bool IsEmptyOrFilling()
    {
        var filling = Line.Block.Filling;
        if (Destination is null || Destination == filling)
        {
            return true;
        }

        var isStillFilling = filling?.FreeCapacity > 0;
        return Destination.IsEmpty && !isStillFilling;
    }
}
