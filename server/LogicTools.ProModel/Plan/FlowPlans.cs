using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Plan;

/// <param name="Speed">Distance a minute.</param>
internal sealed record EntityPlan(string Name, Formula Speed, Formula Length, Formula Width, Formula InitialCost)
{
    /// <summary>Those whose size differs from the entity's own.</summary>
    public required IReadOnlyList<GraphicPlan> Graphics { get; init; }
}

internal sealed record GraphicPlan(Formula Number, Formula Length, Formula Width);

/// <summary>A row of the Arrivals table, or of an arrival file.</summary>
/// <param name="Occurrences">Null for one with no frequency, and for endless ones with it.</param>
internal sealed record ArrivalPlan(
    SourceLocation Source,
    int Entity,
    int Location,
    Formula Quantity,
    Formula FirstTime,
    Formula? Occurrences,
    Formula? Frequency
)
{
    /// <summary>The frequency again, when it is simple enough to be drawn without running code.</summary>
    public DrawnTimePlan? DrawnFrequency { get; init; }
    public Formula? Offset { get; init; }
    public Formula? Variation { get; init; }
    public Function? Logic { get; init; }
    public CyclePlan? Cycle { get; init; }

    /// <summary>What an arrival file gives each entity.</summary>
    public IReadOnlyList<AttributeValue> Attributes { get; init; } = [];
}

internal readonly record struct AttributeValue(int Attribute, double Value);

/// <param name="Points">The end of each stretch, and what comes in it.</param>
/// <param name="IsPercent">The values are shares of the arrival's quantity, and not multiples of it.</param>
internal sealed record CyclePlan(IReadOnlyList<PointPlan> Points, bool IsPercent, bool IsCumulative);

internal sealed record ProcessPlan
{
    public required int Index { get; init; }
    public required SourceLocation Source { get; init; }

    /// <summary>Null for all.</summary>
    public required int? Entity { get; init; }

    /// <summary>Null for all.</summary>
    public required int? Location { get; init; }
    public required bool IsPreemption { get; init; }

    /// <summary>It has a <c>Route</c>, so no block runs by itself.</summary>
    public required bool RoutesItself { get; init; }
    public required bool HasGroupStatement { get; init; }
    public required Function? Operation { get; init; }
    public required IReadOnlyList<RoutingBlockPlan> Blocks { get; init; }

    /// <summary>Null unless the operation is nothing but one simple <c>Wait</c>.</summary>
    public LoneWaitPlan? LoneWait { get; init; }

    /// <summary>Null unless the routing leaves nothing to decide.</summary>
    public DirectRoutePlan? DirectRoute { get; init; }
}

/// <summary>A <c>Wait</c> whose time is a constant, or one draw from a distribution with constant arguments.</summary>
/// <param name="Ticks">The time, when none is drawn.</param>
internal sealed record LoneWaitPlan(SourceLocation Source, double Ticks, DrawnTimePlan? Drawn);

/// <summary>A time that is one draw from a distribution with constant arguments.</summary>
internal sealed record DrawnTimePlan(
    SourceLocation Source,
    BuiltinFunction Distribution,
    IReadOnlyList<double> Arguments,
    double TicksPerUnit
);

/// <summary>One entity goes to one known place, with no move logic.</summary>
/// <param name="Output">The index of its new type. Null keeps the type.</param>
/// <param name="Destination">The number of a location, as <c>Loc()</c> counts. Null for Exit.</param>
internal sealed record DirectRoutePlan(int? Output, int? Destination, int Priority);

/// <param name="Choices">
/// Sets of lines among which an entity waits. There are several when a probability or a condition picks one.
/// </param>
internal sealed record RoutingBlockPlan(
    SourceLocation Source,
    bool IsNewEntity,
    Formula Quantity,
    IReadOnlyList<IReadOnlyList<RoutePlan>> Choices
);

internal enum RouteRule
{
    First,
    Most,
    Turn,
    Join,
    Load,
    Send,
    Full,
    Alt,
    Probability,
    Condition,
    Random,
    Lu,
    Empty,
    Cont,
    Backup,
    Dep,
}

/// <summary>One line of a routing block.</summary>
internal sealed record RoutePlan
{
    public required SourceLocation Source { get; init; }
    public required RouteRule Rule { get; init; }

    /// <summary>Gives the number of an entity type, from 1. Null keeps the type.</summary>
    public required Formula? Output { get; init; }

    /// <summary>Gives the number of a location, as <c>Loc()</c> counts. Null for Exit.</summary>
    public required Formula? Destination { get; init; }
    public required Formula Priority { get; init; }

    /// <summary>The probability, or the condition.</summary>
    public required Formula Argument { get; init; }
    public required Function? MoveLogic { get; init; }

    /// <summary>The lines that are taken exactly when this one is.</summary>
    public IReadOnlyList<RoutePlan> Dependents { get; init; } = [];
}

/// <summary>Stands for one <c>Accum</c>, <c>Combine</c> or <c>Group</c> statement, at which entities gather.</summary>
internal sealed class BatchPlan;
