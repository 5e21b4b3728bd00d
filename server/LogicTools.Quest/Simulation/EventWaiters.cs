using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;

namespace LogicTools.Quest.Simulation;

/// <param name="Other">For a transfer, the element that takes the part.</param>
internal sealed record Happening(ModelEvent Event, bool IsBefore, Element Place, Element? Other, Part? Part);

/// <param name="Subject">An element, a part or a class of either; null for any.</param>
internal sealed record EventFilter(ModelEvent Event, bool IsBefore, object? Subject)
{
    public bool Matches(Happening happening)
    {
        var (kind, isBefore, place, other, part) = happening;
        object?[] concerned = [null, place, place.Class, other, other?.Class, part, part?.Class];
        return kind == Event && isBefore == IsBefore && concerned.Contains(Subject);
    }
}

/// <summary>
/// The logics in <c>WAIT UNTIL EVENT</c>. Logics take turns, so several things may happen at one instant before a logic
/// that has just started, or has just been woken, gets to its next wait. Those events are kept for it.
/// </summary>
internal sealed class EventWaiters
{
    private readonly OrderedDictionary<Logic, EventFilter> waiting = [];
    private readonly Dictionary<Logic, Queue<Happening>> kept = [];

    public bool IsEmpty => waiting.Count + kept.Count == 0;

    public void StartKeepingFor(Logic logic) => kept.TryAdd(logic, []);

    public bool IsKeepingFor(Logic logic) => kept.Count > 0 && kept.ContainsKey(logic);

    /// <summary>For a logic that has gone on to wait for something else, or has ended.</summary>
    public void StopKeepingFor(Logic logic) => kept.Remove(logic);

    public void Await(Logic logic, EventFilter filter)
    {
        while (kept.TryGetValue(logic, out var earlier) && earlier.TryDequeue(out var happening))
        {
            if (filter.Matches(happening))
            {
                logic.Part = happening.Part;
                return;
            }
        }

        var isOutage = filter.Event is ModelEvent.ElementFailed or ModelEvent.ElementRepaired;
        logic.Park(new(WaitKind.Notice) { FollowsOutages = isOutage });
        waiting.Add(logic, filter);
    }

    /// <summary>Whether any logic was woken.</summary>
    /// <param name="cause">The logic that is running, which is not told of what it does itself.</param>
    public bool Raise(Happening happening, Logic? cause)
    {
        foreach (var (logic, earlier) in kept)
        {
            if (logic != cause && !happening.IsBefore)
            {
                earlier.Enqueue(happening);
            }
        }

        var woken = waiting.Where(each => each.Value.Matches(happening)).Select(each => each.Key).ToList();
        foreach (var logic in woken)
        {
            waiting.Remove(logic);
            StartKeepingFor(logic);
            logic.Part = happening.Part;
            logic.Wake();
        }

        return woken.Count > 0;
    }
}
