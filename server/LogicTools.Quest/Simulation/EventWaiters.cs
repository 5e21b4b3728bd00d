using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;

namespace LogicTools.Quest.Simulation;

/// <summary>The logics in <c>WAIT UNTIL EVENT</c>.</summary>
internal sealed class EventWaiters
{
    private readonly List<(Logic Logic, ModelEvent Event, bool IsBefore, object? Subject)> waiters = [];

    /// <param name="subject">An element, a part or a class of either; null for any.</param>
    public void Add(Logic logic, ModelEvent happening, bool isBefore, object? subject)
    {
        logic.IsParked = true;
        waiters.Add((logic, happening, isBefore, subject));
    }

    /// <summary>Whether any logic was woken.</summary>
    public bool Raise(ModelEvent happening, bool isBefore, Element place, Element? other, Part? part)
    {
        if (waiters.Count == 0)
        {
            return false;
        }

        object?[] concerned = [null, place, place.Class, other, other?.Class, part, part?.Class];
        var woken = waiters.FindAll(waiter =>
            waiter.Event == happening && waiter.IsBefore == isBefore && concerned.Contains(waiter.Subject)
        );
        foreach (var waiter in woken)
        {
            waiters.Remove(waiter);
            waiter.Logic.Part = part;
            waiter.Logic.Wake();
        }

        return woken.Count > 0;
    }
}
