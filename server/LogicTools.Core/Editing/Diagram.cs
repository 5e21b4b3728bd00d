using LogicTools.Core.Text;

namespace LogicTools.Core.Editing;

/// <summary>The places of a model, and the ways between them.</summary>
public sealed record Diagram(string Title, IReadOnlyList<DiagramNode> Nodes, IReadOnlyList<DiagramEdge> Edges);

/// <param name="Detail">A few words under its name.</param>
public sealed record DiagramNode(string Name, NodeShape Shape, string Detail = "", SourceLocation? Source = null)
{
    /// <summary>In a run.</summary>
    public WorkState? State { get; init; }
}

public enum NodeShape
{
    Station,
    Queue,
    Terminal,
}

/// <summary>Between nodes, by their names.</summary>
public sealed record DiagramEdge(string From, string To, string Label = "");

/// <summary>What a location or a resource is doing, in terms that fit both vendors.</summary>
public enum WorkState
{
    Idle,
    Working,
    Occupied,
    Travelling,
    Setup,
    Waiting,
    Blocked,
    Down,
    OffShift,
}
