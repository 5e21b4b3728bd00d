using LogicTools.Quest.Model;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Quest.Simulation;

internal enum PartFate
{
    Exited,
    Scrapped,

    /// <summary>Built into a product.</summary>
    Consumed,

    /// <summary>By a logic, anywhere but in a sink.</summary>
    Destroyed,
}

internal sealed class Part : ModelObject
{
    public Part(PartClass owner, int number, long bornAt)
        : base($"{owner.Name}_{number}", owner)
    {
        Class = owner;
        BornAt = bornAt;
        Node = new(this);
    }

    public PartClass Class { get; }

    public long BornAt { get; }

    /// <summary>Its place in one of its holder's two lists.</summary>
    public LinkedListNode<Part> Node { get; }

    /// <summary>Null once it is destroyed, and for a moment while it changes hands.</summary>
    public Station? Holder { get; set; }

    public bool IsDestroyed { get; set; }

    public long ReadyAt { get; set; }

    /// <summary>It has been passed, and is not yet ready to leave: see <see cref="Stay"/>.</summary>
    public bool IsDelayed { get; set; }

    /// <summary>Where it has been sent. No other element may take it, but for the one that carries it there.</summary>
    public Station? Destination { get; set; }

    /// <summary>The element that waits for this very part.</summary>
    public Station? WantedBy { get; set; }

    /// <summary>The element whose coming to take it has been announced to the logics that wait BEFORE that.</summary>
    public Station? AnnouncedFor { get; set; }

    public LogicException Gone() => new($"the part '{Name}' has been destroyed");
}

internal sealed class PartCounts
{
    private readonly long[] byFate = new long[Enum.GetValues<PartFate>().Length];

    private long carriedOver;

    public long Created { get; set; }

    public Tally TimeInSystem { get; } = new();

    public long InSystem => carriedOver + Created - byFate.Sum();

    public long this[PartFate fate] => byFate[(int)fate];

    public void Reset()
    {
        carriedOver = InSystem;
        Created = 0;
        Array.Clear(byFate);
        TimeInSystem.Reset();
    }

    public void Add(PartFate fate, double age)
    {
        byFate[(int)fate]++;
        if (fate == PartFate.Exited)
        {
            TimeInSystem.Add(age);
        }
    }
}

internal sealed class ProcessCounts
{
    public long Completed { get; set; }

    public long Rejected { get; set; }
}
