using System.Runtime.CompilerServices;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// The entities that wait to take one <see cref="DirectRoute"/>, as those in a buffer wait for its machine. While
/// nobody else waits for that destination, the next to go is always the oldest of these, so they need no requests and
/// no output queue. When another comes to wait too, <see cref="Dissolve"/> gives them what they would have had.
/// </summary>
internal sealed class FeedQueue(DirectRoute route, RouteLine line, Location destination, bool isInOrder)
{
    private static readonly Action<Actor> Go = static actor =>
    {
        var entity = (Entity)actor;
        entity.Process!.DirectRoute!.MoveAndStart(entity, entity.Departure.Target!);
    };

    private readonly RingBuffer<Waiter> waiters = new();

    public bool IsEmpty => waiters.Count == 0;

    /// <summary>Whether a newcomer must stand behind others, even if there were room.</summary>
    public bool HoldsNewcomers => isInOrder && waiters.Count > 0;

    /// <summary>Whether nothing but their age can ever decide among those that wait on this route.</summary>
    public static bool Suits(Location source, Location destination, int priority)
    {
        // In an output queue they would stand in one line with the entities of other processes.
        var hasOneLine = source is { Queuing: QueuingRule.Fifo, Stations.Length: 1, Processes.Length: 1 };
        return priority == 0
            && destination is { IsConveyor: false, Plan.Incoming: IncomingRule.Oldest }
            && (hasOneLine || source.Queuing == QueuingRule.None);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Entity entity)
    {
        entity.Do(HoldsNewcomers ? Activity.Waiting : Activity.Blocked);
        waiters.Add(new(entity, entity.Plant.NextSerial()));
    }

    /// <summary>Gives what room there is to the oldest.</summary>
    public void Admit()
    {
        while (waiters.Count > 0 && destination.HasRoomFor(waiters.First.Entity.Footprint, 0))
        {
            var entity = waiters.TakeFirst().Entity;
            entity.Departure.Target = destination.Claim(entity.Footprint, 0);
            entity.WakeFirst(Go);
            if (HoldsNewcomers)
            {
                waiters.First.Entity.Do(Activity.Blocked);
            }
        }
    }

    /// <summary>From now on the route's entities wait like any others.</summary>
    public void Dissolve()
    {
        destination.Feed = null;
        route.Feed = null;
        while (waiters.Count > 0)
        {
            var (entity, serial) = waiters.TakeFirst();
            entity.Departure.TakeUpWait(line, serial);
        }
    }

    private readonly record struct Waiter(Entity Entity, long Serial);
}
