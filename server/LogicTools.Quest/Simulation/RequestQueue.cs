using LogicTools.Quest.Model;

namespace LogicTools.Quest.Simulation;

/// <summary>
/// The requests for one class of labors or AGVs. Those that are alike queue in one lane, so that passing over any
/// number of them is one step.
/// </summary>
internal sealed class RequestQueue
{
    private readonly Dictionary<Lane, Queue<Entry>> lanes = [];
    private long arrivals;

    public int Count { get; private set; }

    public void Add(Command request)
    {
        var lane = new Lane(request.Destination, request.Part?.Class);
        lanes.TryAdd(lane, []);
        lanes[lane].Enqueue(new(request, arrivals++));
        Count++;
    }

    /// <summary>Takes out the oldest of those that may start; null when none may.</summary>
    public Command? TakeOldest(Func<Command, bool> mayStart)
    {
        var oldest = lanes
            .Values.Where(lane => lane.Count > 0 && mayStart(lane.Peek().Request))
            .MinBy(lane => lane.Peek().Arrival);
        Count -= oldest is null ? 0 : 1;
        return oldest?.Dequeue().Request;
    }

    private readonly record struct Lane(Station? Destination, PartClass? Parts);

    private readonly record struct Entry(Command Request, long Arrival);
}
