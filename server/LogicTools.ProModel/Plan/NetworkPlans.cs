using LogicTools.Core.Text;

namespace LogicTools.ProModel.Plan;

internal sealed record NetworkPlan(
    string Name,
    bool IsPassing,
    IReadOnlyList<NodePlan> Nodes,
    IReadOnlyList<SegmentPlan> Segments,
    IReadOnlyList<InterfacePlan> Interfaces,
    IReadOnlyList<MappingPlan> Mappings
)
{
    /// <summary>Null unless it is a crane network, whose segments only draw its outline.</summary>
    public BayPlan? Bay { get; init; }
}

/// <param name="Nodes">For each node, its distance along the rails and along the bridge.</param>
/// <param name="Separation">The least distance between two bridges.</param>
internal sealed record BayPlan(IReadOnlyList<PointPlan> Nodes, Formula Separation);

internal sealed record NodePlan(string Name, Formula Capacity);

/// <param name="Time">Null on a network by distance.</param>
internal sealed record SegmentPlan(
    int From,
    int To,
    bool IsTwoWay,
    Formula Distance,
    Formula SpeedFactor,
    Formula? Time
);

/// <summary>The node at which a location is reached.</summary>
internal sealed record InterfacePlan(int Location, int Node);

/// <summary>Sends traffic from a node to one of its neighbours, and not the shortest way.</summary>
/// <param name="Destinations">The ends that it applies to. With none, all that no other mapping names.</param>
internal sealed record MappingPlan(SourceLocation Source, int From, int Through, IReadOnlyList<int> Destinations);
