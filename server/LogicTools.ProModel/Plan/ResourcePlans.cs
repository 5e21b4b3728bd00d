using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Plan;

internal enum ResourceSearch
{
    Closest,
    LongestIdle,
    LeastUtilized,
    First,
}

internal enum EntitySearch
{
    Oldest,
    Closest,
    MinAttribute,
    MaxAttribute,
}

internal sealed record ResourcePlan
{
    public required string Name { get; init; }
    public required SourceLocation Source { get; init; }
    public required Formula Units { get; init; }
    public required ResourceSearch ResourceSearch { get; init; }
    public required EntitySearch EntitySearch { get; init; }
    public required int SearchAttribute { get; init; }
    public required Formula PickupTime { get; init; }
    public required Formula DepositTime { get; init; }
    public required CostRate Cost { get; init; }
    public required Formula CostPerUse { get; init; }

    /// <summary>Null for a static resource.</summary>
    public required MotionPlan? Motion { get; init; }
    public required IReadOnlyList<DowntimePlan> Downtimes { get; init; }
}

/// <summary>How a dynamic resource gets about. Its nodes are those of its network.</summary>
internal sealed record MotionPlan
{
    public required int Network { get; init; }
    public required int HomeNode { get; init; }
    public required bool ReturnsHome { get; init; }
    public required int? OffShiftNode { get; init; }
    public required int? BreakNode { get; init; }

    /// <summary>For a crane, that of its bridge.</summary>
    public required DrivePlan Drive { get; init; }

    /// <summary>Null unless it is a crane.</summary>
    public required DrivePlan? HoistDrive { get; init; }

    /// <summary>One for each node of the network.</summary>
    public required IReadOnlyList<NodeVisitPlan> AtNodes { get; init; }
}

internal sealed record DrivePlan(Formula SpeedEmpty, Formula SpeedFull, Formula Acceleration, Formula Deceleration);

/// <summary>What a unit of a resource does at one node.</summary>
/// <param name="ParkNodes">Where it goes with no work: the first that has room.</param>
/// <param name="WorkLocations">Where it looks for work first.</param>
/// <param name="IsWorkExclusive">It looks nowhere else.</param>
internal sealed record NodeVisitPlan(
    Function? EntryLogic,
    Function? ExitLogic,
    IReadOnlyList<int> ParkNodes,
    IReadOnlyList<int> WorkLocations,
    bool IsWorkExclusive
);

/// <summary>Resources that also get statistics as one.</summary>
internal sealed record ResourceGroupPlan(string Name, IReadOnlyList<int> Resources);
