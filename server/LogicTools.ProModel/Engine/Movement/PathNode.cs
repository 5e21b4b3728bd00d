namespace LogicTools.ProModel.Engine;

/// <summary>A node of a path network, which may hold only so many resources and entities.</summary>
internal sealed class PathNode(string name, int index, int capacity)
{
    public string Name => name;
    public int Index => index;
    public int Capacity => capacity;
    public bool HasLimit => capacity < int.MaxValue;
    public bool IsFull => Occupants >= capacity;

    /// <summary>Those at it, and those on a segment that leads to it.</summary>
    public int Occupants { get; set; }

    /// <summary>Those that wait at the node before it.</summary>
    public Queue<Journey> Blocked { get; } = [];

    /// <summary>The units that are on their way to park here.</summary>
    public List<ResourceUnit> Expected { get; } = [];

    /// <summary>The units that would have parked here, had there been room.</summary>
    public List<ResourceUnit> WaitingToPark { get; } = [];
    public List<Segment> Out { get; } = [];
    public List<Segment> In { get; } = [];
    public long Entries { get; set; }
    public long BlockedEntries { get; set; }

    /// <summary>One that is expected, and is on its last segment, is among the occupants already.</summary>
    public bool HasRoomToPark => Occupants + Expected.Count(unit => !unit.Runner.Journey.Occupies(this)) < capacity;

    /// <summary>Lets those that wait to park look again.</summary>
    public void OfferRoom()
    {
        if (WaitingToPark.Count > 0)
        {
            WaitingToPark.ForEach(static unit => unit.ReviewSoon());
            WaitingToPark.Clear();
        }
    }
}
