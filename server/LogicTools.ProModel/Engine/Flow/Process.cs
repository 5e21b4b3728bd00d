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
