using LogicTools.Core.Text;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>A row of the Processing table, with what its routing blocks remember in this replication.</summary>
internal sealed class Process
{
    private readonly ProcessPlan plan;

    public Process(Plant plant, ProcessPlan plan)
    {
        this.plan = plan;
        Index = plan.Index;
        Entity = plan.Entity is { } type ? plant.EntityTypes[type] : null;
        IsPreemption = plan.IsPreemption;
        Operation = plan.Operation;
        Blocks = [.. plan.Blocks.Select(block => new RoutingBlock(plant, block))];
        if (plant.TakesShortcuts)
        {
            LoneWait = plan.LoneWait is null ? null : new(plan.LoneWait);
            DirectRoute = plan.DirectRoute is null ? null : new(plant, plan.DirectRoute, Blocks[0].Plain!);
        }
    }

    public int Index { get; }
    public SourceLocation Head => plan.Source;

    /// <summary>Null for all types.</summary>
    public EntityType? Entity { get; }
    public bool IsPreemption { get; }
    public bool IsAtAllLocations => plan.Location is null;
    public bool RoutesItself => plan.RoutesItself;
    public bool RunsSeveralBlocks => Blocks.Length > 1 && !RoutesItself;
    public bool Groups => plan.HasGroupStatement;
    public Function? Operation { get; }
    public RoutingBlock[] Blocks { get; }
    public LoneWait? LoneWait { get; }
    public DirectRoute? DirectRoute { get; }
}
