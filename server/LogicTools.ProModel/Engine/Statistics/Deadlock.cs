namespace LogicTools.ProModel.Engine;

/// <summary>
/// Finds the entities that can never go on, while the rest of the model still moves: the largest set in which each
/// waits only for what others of the set hold. When in doubt it leaves an entity out.
/// </summary>
internal sealed class Deadlock
{
    private readonly HashSet<Actor> stuck;
    private readonly Dictionary<Location, bool> jammed = [];

    private Deadlock(IEnumerable<Entity> suspects) => stuck = [.. suspects];

    public static List<Entity> Among(List<Entity> entities)
    {
        var search = new Deadlock(entities.Where(IsWaiting));
        while (search.DropThoseThatMayGoOn()) { }
        return entities.FindAll(search.stuck.Contains);
    }

    /// <summary>The resources for whose units the actor stands in line.</summary>
    public static List<Resource> WantedBy(Actor actor) =>
        [.. actor.Request.Needs.ToArray().Where(need => need.Ticket.List is not null).Select(need => need.Resource)];

    private static bool IsWaiting(Entity entity)
    {
        if (entity.IsSuspended)
        {
            return entity.Owed is { AreDeferred: false, All.Count: > 0 };
        }

        return entity.Timer.Remaining is null
            && (entity.Departure.IsSeeking || entity.LastRequest is { IsWaiting: true });
    }

    private bool DropThoseThatMayGoOn()
    {
        jammed.Clear();
        var free = stuck.Where(actor => !IsHeldUp((Entity)actor)).ToList();
        stuck.ExceptWith(free);
        return free.Count > 0;
    }

    private bool IsHeldUp(Entity entity)
    {
        if (entity.IsSuspended)
        {
            return entity.Loans.All.Any(loan => !loan.TakesAnyUnit && IsHeldForGood(loan.Unit));
        }

        if (!entity.Departure.IsSeeking)
        {
            var wanted = WantedBy(entity);
            return wanted.Count > 0 && wanted.TrueForAll(resource => resource.Units.All(IsHeldForGood));
        }

        if (entity.Departure.OutputLine?.First is { } first && first != entity)
        {
            return stuck.Contains(first);
        }

        return entity.Departure.Requests.ToArray().All(IsBarred);
    }

    // An owner that was interrupted at work, or that the unit has not reached, can still lose it to a higher priority.
    private bool IsHeldForGood(ResourceUnit unit) =>
        unit.Owner is not null && stuck.Contains(unit.Owner) && !unit.CanBeTaken;

    private bool IsBarred(RouteRequest request) =>
        request is { AwaitsDemand: false, Destination: { } destination } && IsJammed(destination);

    private bool IsJammed(Location location)
    {
        if (!jammed.TryGetValue(location, out var isJammed))
        {
            isJammed = location.Stations.All(each =>
                each.Contents >= each.Capacity && each.Occupants.All(stuck.Contains)
            );
            jammed[location] = isJammed;
        }

        return isJammed;
    }
}
