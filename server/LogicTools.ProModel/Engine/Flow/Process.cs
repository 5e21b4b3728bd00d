using LogicTools.Core.Text;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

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

/// <summary>A row of the Processing table, ready to run.</summary>
internal sealed class Process(Plant plant, BoundProcess bound)
{
    public int Index { get; } = bound.Index;
    public SourceLocation Head { get; } = bound.Record.Head;
    public EntityType? Entity { get; } = bound.Entity is null ? null : plant.EntityTypes[bound.Entity.Index];
    public bool IsPreemption { get; } = bound.IsPreemption;
    public bool RoutesItself { get; } = bound.RoutesItself;
    public bool Groups { get; } = bound.Commands.Any(command => command.Form.Name == "Group");
    public Function? Operation { get; } = plant.Compiler.LogicOf(bound.Record, "operation");
    public RoutingBlock[] Blocks { get; } = [.. bound.Blocks.Select(block => new RoutingBlock(plant, block))];
}

internal sealed class RoutingBlock
{
    public RoutingBlock(Plant plant, Record record)
    {
        (Head, IsNewEntity, Quantity) = (record.Head, record.Is("new_entity"), plant.Formula(record, "quantity", 1));
        List<List<RouteLine>> choices = [];
        foreach (var line in record.Children.Select(route => new RouteLine(plant, this, route)))
        {
            if (choices.Count == 0 || line.Rule is RouteRule.Probability or RouteRule.Condition)
            {
                choices.Add([]);
            }

            (line.Rule == RouteRule.Dep && choices[^1].Count > 0 ? choices[^1][^1].Dependents : choices[^1]).Add(line);
        }

        Choices = [.. choices.Select(choice => choice.ToArray())];
        Plain =
            !IsNewEntity && Quantity.Constant == 1 && Choices is [[{ Rule: not (RouteRule.Probability or RouteRule.Condition) }, ..] only]
                ? only
                : null;
    }

    public SourceLocation Head { get; }
    public bool IsNewEntity { get; }
    public Formula Quantity { get; }

    /// <summary>Sets of lines among which an entity waits. There are several when a probability or a condition picks one.</summary>
    public RouteLine[][] Choices { get; }

    /// <summary>The place, in its set, of the line that was taken last.</summary>
    public int LastTaken { get; set; } = -1;

    /// <summary>The destination that the <c>empty</c> rule keeps to.</summary>
    public Location? Filling { get; set; }

    /// <summary>The one set, when every entity takes it and there is one of each.</summary>
    public RouteLine[]? Plain { get; }

    public RouteLine[] Choose(Entity entity)
    {
        var rule = Choices.Length > 0 ? Choices[0][0].Rule : throw entity.Error("this routing block has no lines", Head);
        if (rule is not (RouteRule.Probability or RouteRule.Condition))
        {
            return Choices[0];
        }

        var (drawn, sum) = (rule == RouteRule.Probability ? entity.Plant.Streams[1].Next() : 0, 0.0);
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

        return rule == RouteRule.Condition ? throw entity.Error("no condition of this routing block is true", Head)
            : Math.Abs(sum - 1) <= 1e-3 ? chosen!
            : throw entity.Error(FormattableString.Invariant($"the probabilities add up to {sum:G6}, not to 1"), Head);
    }
}

internal sealed class RouteLine(Plant plant, RoutingBlock block, Record record)
{
    public RoutingBlock Block => block;
    public SourceLocation Head { get; } = record.Head;
    public RouteRule Rule { get; } = record.Choice<RouteRule>("rule");

    /// <summary>Null for <c>All</c>.</summary>
    public Formula? Output { get; } = plant.Model[record, "output"] is Keyword ? null : plant.Formula(record, "output", 0);

    /// <summary>Null for <c>Exit</c>.</summary>
    public Formula? Destination { get; } = plant.Model[record, "destination"] is Keyword ? null : plant.Formula(record, "destination", 0);
    public Formula Priority { get; } = plant.Formula(record, "priority", 0);
    public Formula Argument { get; } = plant.Formula(record, "argument", 0);
    public Function? MoveLogic { get; } = plant.Compiler.LogicOf(record, "logic");
    public List<RouteLine> Dependents { get; } = [];
    public RouteLine[] Alone => field ??= [this];

    /// <summary>What every bid along it comes to, once that is known to be so.</summary>
    public FixedBid? Fixed { get; private set; }

    public void WorkOut(Bid bid, Entity entity)
    {
        bid.Output = Output is null ? entity.Type : plant.EntityTypes[(int)Output.Of(entity) - 1];
        bid.Destination = Destination is null ? null : plant.Rows[(int)Destination.Of(entity) - 1].Location;
        bid.Priority = (int)Priority.Of(entity);
        bid.AwaitsCall = Rule is RouteRule.Join or RouteRule.Load or RouteRule.Send && bid.Destination is not null;
        if (Output is not { Constant: null } && Destination is not { Constant: null } && Priority.Constant is not null)
        {
            Fixed = new(Output is null ? null : bid.Output, bid.Destination, bid.Priority, bid.AwaitsCall);
        }
    }

    /// <param name="Output">Null for the entity's own type.</param>
    public sealed record FixedBid(EntityType? Output, Location? Destination, int Priority, bool AwaitsCall);
}
