using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Compiler;

/// <summary>Plans the entities, how they arrive, and their processes and routings.</summary>
internal sealed class FlowCompiler(FieldCompiler fields)
{
    private readonly BoundModel model = fields.Model;

    public List<EntityPlan> Entities() => [.. fields.Rows(NameKind.Entity).Select(EntityOf)];

    public List<ArrivalPlan> Arrivals() => [.. model.Root.Enabled("arrival").Select(ArrivalOf)];

    public List<ProcessPlan> Processes() =>
        [.. model.Processes.Select(process => Shortcuts.AddTo(ProcessOf(process), process, fields.Code))];

    private EntityPlan EntityOf(Record entity)
    {
        var length = fields.Number(entity, "length", 0);
        var width = fields.Number(entity, "width", 0);
        var graphics = entity
            .All("graphic")
            .Select(graphic => new GraphicPlan(
                fields.Number(graphic, "number", 0),
                fields.OptionalNumber(graphic, "length") ?? length,
                fields.OptionalNumber(graphic, "width") ?? width
            ));
        var speed = fields.Number(entity, "speed", fields.DefaultSpeed);
        return new(entity.Name, speed, length, width, fields.Number(entity, "initial_cost", 0))
        {
            Graphics = [.. graphics],
        };
    }

    private ArrivalPlan ArrivalOf(Record arrival) =>
        new(
            arrival.Head,
            fields.Index(arrival, "entity"),
            fields.Index(arrival, "location"),
            fields.Number(arrival, "quantity", 1),
            fields.Number(arrival, "first_time", 0),
            fields.OptionalNumber(arrival, "occurrences"),
            fields.OptionalNumber(arrival, "frequency")
        )
        {
            DrawnFrequency = Shortcuts.DrawnTimeOf(model[arrival, "frequency"], fields.Code),
            Offset = fields.OptionalNumber(arrival, "offset"),
            Variation = fields.OptionalNumber(arrival, "variation"),
            Logic = fields.Logic(arrival, "logic"),
            Cycle = model.Named(arrival, "cycle") is { Record: { } cycle } ? CycleOf(cycle) : null,
        };

    private CyclePlan CycleOf(Record cycle)
    {
        var points = cycle.Children.ConvertAll(point => new PointPlan(
            fields.Number(point, "time", 0, "hr"),
            fields.Number(point, "value", 0)
        ));
        return new(points, IsPercent: cycle.Word("type") == "percent", cycle.Is("cumulative"));
    }

    private ProcessPlan ProcessOf(BoundProcess process) =>
        new()
        {
            Index = process.Index,
            Source = process.Record.Head,
            Entity = process.Entity?.Index,
            Location = process.Location?.Index,
            IsPreemption = process.IsPreemption,
            RoutesItself = process.RoutesItself,
            HasGroupStatement = process.Commands.Any(command => command.Form.Name == "Group"),
            Operation = fields.Logic(process.Record, "operation"),
            Blocks = [.. process.Blocks.Select(block => BlockOf(process, block))],
        };

    private RoutingBlockPlan BlockOf(BoundProcess process, Record block)
    {
        List<List<RoutePlan>> choices = [];
        foreach (var route in block.Children.Select(RouteOf))
        {
            if (choices.Count == 0 || route.Rule is RouteRule.Probability or RouteRule.Condition)
            {
                choices.Add([]);
            }

            var lines = choices[^1];
            if (route.Rule == RouteRule.Dep && lines is [.., var leader])
            {
                lines[^1] = leader with { Dependents = [.. leader.Dependents, route] };
            }
            else
            {
                lines.Add(route);
            }
        }

        var isNewEntity = block.Is("new_entity") || UnmarkedBlocks.In(model, process).Contains(block);
        return new(block.Head, isNewEntity, fields.Number(block, "quantity", 1), choices);
    }

    private RoutePlan RouteOf(Record route) =>
        new()
        {
            Source = route.Head,
            Rule = route.Choice<RouteRule>("rule"),
            Output = model[route, "output"] is Keyword ? null : fields.Number(route, "output", 0),
            Destination = model[route, "destination"] is Keyword ? null : fields.Number(route, "destination", 0),
            Priority = fields.Number(route, "priority", 0),
            Argument = fields.Number(route, "argument", 0),
            MoveLogic = fields.Logic(route, "logic"),
        };
}
