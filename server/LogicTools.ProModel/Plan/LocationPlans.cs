using LogicTools.Core.Text;

namespace LogicTools.ProModel.Plan;

internal enum IncomingRule
{
    Oldest,
    LeastAvailable,
    Random,
    LastSelected,
    MinAttribute,
    MaxAttribute,
}

internal enum QueuingRule
{
    None,
    Fifo,
    Lifo,
    MaxAttribute,
    MinAttribute,
    ByType,
}

internal enum UnitRule
{
    First,
    LongestEmpty,
    Random,
    Turn,
    Most,
    FewestEntries,
}

internal sealed record LocationPlan
{
    public required int Index { get; init; }
    public required string Name { get; init; }
    public required SourceLocation Source { get; init; }
    public required Formula Capacity { get; init; }
    public required bool IsTank { get; init; }
    public required bool HasTimeSeries { get; init; }
    public required Formula Units { get; init; }
    public required IReadOnlyList<UnitCapacityPlan> UnitCapacities { get; init; }
    public required IncomingRule Incoming { get; init; }
    public required int IncomingAttribute { get; init; }
    public required QueuingRule Queuing { get; init; }
    public required int QueuingAttribute { get; init; }
    public required UnitRule UnitSelection { get; init; }
    public required bool IsQueue { get; init; }
    public required Formula QueueLength { get; init; }
    public required ConveyorPlan? Conveyor { get; init; }
    public required CostRate Cost { get; init; }
    public required IReadOnlyList<DowntimePlan> Downtimes { get; init; }
    public required IReadOnlyList<SetupPlan> Setups { get; init; }
}

/// <summary>A unit whose capacity differs from that of the others.</summary>
internal sealed record UnitCapacityPlan(Formula Unit, Formula Capacity);

/// <param name="Speed">Distance a minute.</param>
internal sealed record ConveyorPlan(
    Formula Length,
    Formula Speed,
    SourceLocation SpeedSource,
    bool Accumulates,
    bool IsWidthwise
);

/// <summary>An amount for each so many ticks.</summary>
internal sealed record CostRate(Formula Amount, double Ticks);
