using LogicTools.Quest.Model;

namespace LogicTools.Quest.Simulation;

internal enum WaitKind
{
    /// <summary>The logic is running, is about to, or is letting a time pass.</summary>
    None,

    /// <summary>For parts from its inputs, and for room to take them in.</summary>
    Parts,
    ExactPart,

    /// <summary>A source waits for room for its next part.</summary>
    Room,

    /// <summary>For a part that it has sent to be gone.</summary>
    Transfer,

    /// <summary>A route logic waits for a part to be ready.</summary>
    PartToRoute,

    /// <summary>For the labors of a process to come.</summary>
    Crew,

    /// <summary>A labor waits for the end of the process that it helps with.</summary>
    ProcessEnd,

    /// <summary>A labor or an AGV has nothing to do.</summary>
    Command,

    /// <summary>For what any other logic may bring about: a signal, an event or a request.</summary>
    Notice,
    Condition,
}

/// <summary>What a parked logic waits for. The dispatcher and the search for a standstill go by it.</summary>
internal readonly record struct Wait(WaitKind Kind)
{
    public Part? Part { get; init; }

    /// <summary>The only class of parts that will do; null for any.</summary>
    public PartClass? Class { get; init; }

    /// <summary>The process that gathers the parts or the crew.</summary>
    public Cycle? Cycle { get; init; }

    /// <summary>Where the process is that a labor helps with.</summary>
    public Station? Place { get; init; }

    /// <summary>A failure, a repair or a change of shift may end it.</summary>
    public bool FollowsOutages { get; init; }
}
