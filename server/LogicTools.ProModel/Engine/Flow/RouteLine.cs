using System.Runtime.CompilerServices;
using LogicTools.Core.Text;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>One line of a routing block.</summary>
internal sealed class RouteLine(Plant plant, RoutingBlock block, RoutePlan plan)
{
    /// <summary>Null unless every field is a constant, so that each request along it is the same.</summary>
    private readonly Fields? constantFields = HasOnlyConstants(plan) ? WorkOut(plan, plant.Main) : null;

    public RoutingBlock Block => block;
    public SourceLocation Head => plan.Source;
    public RouteRule Rule { get; } = plan.Rule;

    /// <summary>Null for <c>All</c>.</summary>
    public Formula? Output => plan.Output;

    /// <summary>The probability, or the condition.</summary>
    public Formula Argument => plan.Argument;
    public Function? MoveLogic { get; } = plan.MoveLogic;
    public RouteLine[] Dependents { get; } = [.. plan.Dependents.Select(line => new RouteLine(plant, block, line))];
    public RouteLine[] Alone => field ??= [this];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FillIn(RouteRequest request, Entity entity)
    {
        var fields = constantFields ?? WorkOut(plan, entity);
        request.Line = this;
        request.Output = fields.Output ?? entity.Type;
        request.Destination = fields.Destination;
        request.Priority = fields.Priority;
        request.AwaitsDemand = fields.AwaitsDemand;
    }

    private static bool HasOnlyConstants(RoutePlan plan) =>
        plan.Output?.Code is null && plan.Destination?.Code is null && plan.Priority.Code is null;

    private static Fields WorkOut(RoutePlan plan, Actor who)
    {
        var output = plan.Output is null ? null : who.Plant.EntityTypes[(int)plan.Output.Of(who) - 1];
        var destination = plan.Destination is null ? null : who.Plant.Rows[(int)plan.Destination.Of(who) - 1].Location;
        var isOnDemand = plan.Rule is RouteRule.Join or RouteRule.Load or RouteRule.Send;
        return new(output, destination, (int)plan.Priority.Of(who), isOnDemand && destination is not null);
    }

    /// <param name="Output">Null for the entity's own type.</param>
    private readonly record struct Fields(EntityType? Output, Location? Destination, int Priority, bool AwaitsDemand);
}
