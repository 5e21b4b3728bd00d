using LogicTools.Core.Text;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>A row of the Processing table, with what its routing blocks remember in this replication.</summary>
internal sealed class Process(Plant plant, ProcessPlan plan)
{
    public int Index { get; } = plan.Index;
    public SourceLocation Head => plan.Source;
    public EntityType? Entity { get; } = plan.Entity is { } type ? plant.EntityTypes[type] : null;
    public bool IsPreemption { get; } = plan.IsPreemption;
    public bool RoutesItself { get; } = plan.RoutesItself;
    public bool Groups => plan.HasGroupStatement;
    public Function? Operation { get; } = plan.Operation;
    public RoutingBlock[] Blocks { get; } = [.. plan.Blocks.Select(block => new RoutingBlock(plant, block))];
    public LoneWait? LoneWait { get; } = plan.LoneWait is { } wait && plant.TakesShortcuts ? new(wait) : null;
    public DirectRoute? DirectRoute { get; } =
        plan.DirectRoute is { } route && plant.TakesShortcuts ? new(plant, route) : null;
}

internal sealed class RoutingBlock
{
    public RoutingBlock(Plant plant, RoutingBlockPlan plan)
    {
        Head = plan.Source;
        IsNewEntity = plan.IsNewEntity;
        Quantity = plan.Quantity;
        Choices = [.. plan.Choices.Select(lines => lines.Select(line => new RouteLine(plant, this, line)).ToArray())];
        Plain =
            !IsNewEntity
            && Quantity.Constant == 1
            && Choices is [[{ Rule: not (RouteRule.Probability or RouteRule.Condition) }, ..] only]
                ? only
                : null;
    }

    public SourceLocation Head { get; }
    public bool IsNewEntity { get; }
    public Formula Quantity { get; }

    /// <summary>
    /// Sets of lines among which an entity waits. There are several when a probability or a condition picks one.
    /// </summary>
    public RouteLine[][] Choices { get; }

    /// <summary>The place, in its set, of the line that was taken last.</summary>
    public int LastTaken { get; set; } = -1;

    /// <summary>The destination that the <c>empty</c> rule keeps to.</summary>
    public Location? Filling { get; set; }

    /// <summary>The one set, when every entity takes it and there is one of each.</summary>
    public RouteLine[]? Plain { get; }

    public RouteLine[] Choose(Entity entity)
    {
        if (Choices.Length == 0)
        {
            throw entity.Error("this routing block has no lines", Head);
        }

        var rule = Choices[0][0].Rule;
        if (rule is not (RouteRule.Probability or RouteRule.Condition))
        {
            return Choices[0];
        }

        var drawn = rule == RouteRule.Probability ? entity.Plant.Streams[1].Next() : 0;
        var sum = 0.0;
        RouteLine[]? chosen = null;
        foreach (var choice in Choices)
        {
            var value = choice[0].Argument.Of(entity);
            if (rule == RouteRule.Condition && value != 0)
            {
                return choice;
            }

            sum += value;
            chosen = value > 0 && (chosen is null || drawn >= sum - value) ? choice : chosen;
        }

        if (rule == RouteRule.Condition)
        {
            throw entity.Error("no condition of this routing block is true", Head);
        }

        if (Math.Abs(sum - 1) <= 1e-3)
        {
            return chosen!;
        }

        throw entity.Error(FormattableString.Invariant($"the probabilities add up to {sum:G6}, not to 1"), Head);
    }
}

internal sealed class RouteLine(Plant plant, RoutingBlock block, RoutePlan plan)
{
    public RoutingBlock Block => block;
    public SourceLocation Head => plan.Source;
    public RouteRule Rule { get; } = plan.Rule;

    /// <summary>Null for <c>All</c>.</summary>
    public Formula? Output => plan.Output;

    /// <summary>Null for <c>Exit</c>.</summary>
    public Formula? Destination => plan.Destination;
    public Formula Priority => plan.Priority;
    public Formula Argument => plan.Argument;
    public Function? MoveLogic { get; } = plan.MoveLogic;
    public RouteLine[] Dependents { get; } = [.. plan.Dependents.Select(line => new RouteLine(plant, block, line))];
    public RouteLine[] Alone => field ??= [this];

    /// <summary>What every request along it comes to, once that is known to be so.</summary>
    public FixedRequest? Fixed { get; private set; }

    public void WorkOut(RouteRequest request, Entity entity)
    {
        request.Output = Output is null ? entity.Type : plant.EntityTypes[(int)Output.Of(entity) - 1];
        request.Destination = Destination is null ? null : plant.Rows[(int)Destination.Of(entity) - 1].Location;
        request.Priority = (int)Priority.Of(entity);
        request.AwaitsDemand =
            Rule is RouteRule.Join or RouteRule.Load or RouteRule.Send && request.Destination is not null;
        if (Output is not { Constant: null } && Destination is not { Constant: null } && Priority.Constant is not null)
        {
            Fixed = new(
                Output is null ? null : request.Output,
                request.Destination,
                request.Priority,
                request.AwaitsDemand
            );
        }
    }

    /// <param name="Output">Null for the entity's own type.</param>
    public sealed record FixedRequest(EntityType? Output, Location? Destination, int Priority, bool AwaitsDemand);
}
