using LogicTools.Quest.Catalog;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Quest.Simulation;

/// <summary>
/// The time between a part being passed and being ready to leave. It is loaded, serves its delay or rides the conveyor,
/// and is unloaded. Parts are loaded one at a time and unloaded one at a time, but are delayed side by side.
/// </summary>
internal sealed class Stay(Station station, Action<Part> makeReady)
{
    private readonly Queue<Part> toLoad = [];
    private readonly Queue<Part> toUnload = [];

    /// <summary>Whether a part is being loaded or unloaded.</summary>
    public bool IsHandling => toLoad.Count + toUnload.Count > 0;

    public void Begin(Part part)
    {
        part.IsDelayed = true;
        Handle(part, toLoad, ElementProperties.LoadTime, Delay);
    }

    private void Delay(Part part)
    {
        var element = station.Element;
        var seconds =
            element.Kind == ElementKind.Conveyor
                ? Tally.Ratio(
                    element.Number(ElementProperties.Length) ?? 0,
                    element.Number(ElementProperties.Speed) ?? 0
                )
                : element.Number(ElementProperties.DelayTime) ?? 0;
        if (seconds > 0)
        {
            station.Availability.After(QuestSimulation.Ticks(seconds), () => Unload(part));
        }
        else
        {
            Unload(part);
        }
    }

    private void Unload(Part part) => Handle(part, toUnload, ElementProperties.UnloadTime, makeReady);

    private void Handle(Part part, Queue<Part> queue, ElementProperty time, Action<Part> next)
    {
        // A machine spends these times in its cycle, and a labor or an AGV in its commands.
        var element = station.Element;
        if (element[time] is null || element.Kind == ElementKind.Machine || element.Class.IsCrew)
        {
            next(part);
            return;
        }

        queue.Enqueue(part);
        if (queue.Count == 1)
        {
            HandleFirst(queue, time, next);
        }
    }

    private void HandleFirst(Queue<Part> queue, ElementProperty time, Action<Part> next)
    {
        // A logic may have destroyed or moved a part while it waited for its turn.
        while (queue.TryPeek(out var first) && first.Holder != station)
        {
            queue.Dequeue();
        }

        station.Refresh();
        if (queue.Count > 0)
        {
            station.Availability.After(QuestSimulation.Ticks(station.Element.Number(time) ?? 0), Finish);
        }

        void Finish()
        {
            var part = queue.Dequeue();
            HandleFirst(queue, time, next);
            next(part);
        }
    }
}
