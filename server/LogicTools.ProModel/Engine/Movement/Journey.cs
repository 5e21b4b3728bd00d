using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>An actor's way over a network, node by node. Its goal may change while it is under way.</summary>
internal sealed class Journey(Actor traveller)
{
    private static readonly Action<Actor> Depart = static actor => actor.Journey.ChooseSegment();
    private static readonly Action<Actor> Go = static actor => actor.Journey.Travel();
    private Network network = null!;
    private Action<Actor> then = null!;
    private Segment? segment;
    private double speed;
    private double secondsLost;
    private long? blockedAt;

    public PathNode? At { get; private set; }
    public PathNode? Last { get; private set; }
    public PathNode? Goal { get; private set; }
    public bool IsUnderWay { get; private set; }

    /// <summary>The node that it is going to now, or else is at.</summary>
    public PathNode? Heading => segment?.To ?? (network?.Bay is null ? At : Goal ?? At);

    /// <summary>The one in whose name a fault on the way is reported.</summary>
    private Actor Asker => traveller.Unit?.Owner ?? traveller;

    public bool Occupies(PathNode node) => Heading == node && blockedAt is null;

    public void StandAt(Network on, PathNode node)
    {
        network = on;
        At = node;
        node.Occupants++;
    }

    /// <summary>For a crane, which moves by itself: says which node it belongs to, and where it is going.</summary>
    public void Register(PathNode at, PathNode? goal)
    {
        if (at != At)
        {
            At!.Occupants--;
            at.Occupants++;
            Last = At;
            At = at;
        }

        Goal = goal;
        IsUnderWay = goal is not null;
    }

    /// <summary>For an entity: steps on a network once its first node has room, and then takes the step.</summary>
    public void Board(Network on, PathNode start, PathNode goal, Action<Actor> aboard)
    {
        network = on;
        At = start;
        Goal = goal;
        if (start.IsFull)
        {
            then = aboard;
            start.Blocked.Enqueue(this);
            return;
        }

        start.Occupants++;
        traveller.Next = aboard;
    }

    /// <summary>Goes to a node in no time, and by no path.</summary>
    public void JumpTo(PathNode node)
    {
        var from = At!;
        StandAt(network, node);
        Vacate(from);
    }

    /// <summary>Leaves the network, as an entity does at its destination.</summary>
    public void StepOff()
    {
        Vacate(At!);
        At = null;
    }

    /// <param name="perMinute">The speed.</param>
    public void Start(
        PathNode goal,
        double perMinute,
        Action<Actor> atGoal,
        double acceleration = 0,
        double deceleration = 0
    )
    {
        Goal = goal;
        speed = perMinute;
        then = atGoal;
        if (IsUnderWay)
        {
            return;
        }

        IsUnderWay = true;
        var changesSpeed = acceleration > 0 || deceleration > 0;
        secondsLost = changesSpeed
            ? SecondsLost(network.Length(At!, goal), perMinute / 60, acceleration, deceleration)
            : 0;
        traveller.Wake(Depart);
    }

    /// <summary>
    /// How much longer a trip takes from rest to rest than at full speed throughout. A rate of 0 means at once.
    /// </summary>
    public static double SecondsLost(double distance, double top, double acceleration, double deceleration)
    {
        var slowness = (acceleration > 0 ? 1 / acceleration : 0) + (deceleration > 0 ? 1 / deceleration : 0);
        if (slowness == 0 || top <= 0)
        {
            return 0;
        }

        var reachesTopSpeed = distance >= top * top * slowness / 2;
        return reachesTopSpeed ? top * slowness / 2 : Math.Sqrt(2 * distance * slowness) - (distance / top);
    }

    private static void Vacate(PathNode node)
    {
        node.Occupants--;
        if (!node.IsFull && node.Blocked.TryDequeue(out var next))
        {
            next.Unblock();
        }

        node.OfferRoom();
    }

    private void Unblock()
    {
        if (segment is null)
        {
            At!.Occupants++;
            traveller.Wake(then);
            return;
        }

        segment.To.Occupants++;
        if (traveller.Unit is { } unit)
        {
            unit.BlockedTicks += traveller.Plant.Calendar.Now - blockedAt!.Value;
        }

        blockedAt = null;
        traveller.Wake(Go);
    }

    private void ChooseSegment()
    {
        // On a network with no segments, a move takes no time.
        if (At == Goal || !network.HasSegments)
        {
            IsUnderWay = false;
            traveller.Next = then;
            return;
        }

        segment = network.NextSegment(At!, Goal!);
        if (segment is null)
        {
            throw NoWay();
        }

        traveller.Run(traveller.Unit?.Resource.Motion!.ExitLogic[At!.Index], static actor => actor.Journey.ClaimNode());
    }

    private LogicException NoWay() => Asker.Error($"'{network.Name}' has no way from '{At!.Name}' to '{Goal!.Name}'");

    private void ClaimNode()
    {
        if (segment!.To.IsFull)
        {
            blockedAt = traveller.Plant.Calendar.Now;
            segment.To.BlockedEntries += traveller.Unit is null ? 0 : 1;
            segment.To.Blocked.Enqueue(this);
            return;
        }

        segment.To.Occupants++;
        traveller.Next = Go;
    }

    private void Travel()
    {
        var plant = traveller.Plant;
        var way = segment!;
        Vacate(At!);
        var ticks = way.Time?.Ticks(Asker) ?? plant.TravelTicks(way.Distance, speed * way.SpeedFactor, Asker);
        if (secondsLost > 0 && way.Time is null)
        {
            ticks += Calendar.ToTicks(plant.Time.TicksIn(secondsLost));
        }

        secondsLost = 0;

        // Where there is no passing, nobody gets to the end before the one ahead.
        way.ClearsAt = Math.Max(network.IsPassing ? 0 : way.ClearsAt, plant.Calendar.Now + ticks);
        traveller.Sleep(way.ClearsAt - plant.Calendar.Now, static actor => actor.Journey.Arrive());
    }

    private void Arrive()
    {
        if (traveller.Unit is { } unit)
        {
            // ProModel counts a node's entries for resources alone.
            unit.Distance += segment!.Distance;
            segment.To.Entries++;
        }

        Last = At;
        At = segment!.To;
        segment = null;
        traveller.Run(traveller.Unit?.Resource.Motion!.EntryLogic[At.Index], Depart);
    }
}
