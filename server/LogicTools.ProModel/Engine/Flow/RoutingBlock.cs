using System.Runtime.CompilerServices;
using LogicTools.Core.Text;
using LogicTools.ProModel.Plan;

namespace LogicTools.ProModel.Engine;

/// <summary>One block of a process's routing, with what its rule remembers in this replication.</summary>
internal sealed class RoutingBlock
{
    /// <summary>Probabilities are written with few digits, so their sum may miss 1 by this much.</summary>
    private const double SumTolerance = 1e-3;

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
    public int LastTaken { get; private set; } = -1;

    /// <summary>The destination that the <c>empty</c> rule keeps to.</summary>
    public Location? Filling { get; private set; }

    /// <summary>The one set, when every entity takes it and there is one of each.</summary>
    public RouteLine[]? Plain { get; }

    public RouteLine[] Choose(Entity entity)
    {
        if (Choices.Length == 0)
        {
            throw entity.Error("this routing block has no lines", Head);
        }

        return Choices[0][0].Rule switch
        {
            RouteRule.Probability => ChooseByProbability(entity),
            RouteRule.Condition => ChooseByCondition(entity),
            _ => Choices[0],
        };
    }

    /// <summary>Notes which line was taken, for the rules that go by that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remember(RouteRequest taken, bool isOneOfSeveral)
    {
        var rule = taken.Line.Rule;
        if (isOneOfSeveral && rule is not (RouteRule.Alt or RouteRule.Backup))
        {
            LastTaken = taken.Index;
        }

        if (rule == RouteRule.Empty)
        {
            Filling = taken.Destination?.FreeCapacity > 0 ? taken.Destination : null;
        }
    }

    private RouteLine[] ChooseByCondition(Entity entity)
    {
        foreach (var choice in Choices)
        {
            if (choice[0].Argument.Of(entity) != 0)
            {
                return choice;
            }
        }

        throw entity.Error("no condition of this routing block is true", Head);
    }

    // Every probability is worked out, even after the choice is clear, so that a wrong sum is always found.
    private RouteLine[] ChooseByProbability(Entity entity)
    {
        var drawn = entity.Plant.Streams[1].Next();
        var sum = 0.0;
        RouteLine[]? chosen = null;
        foreach (var choice in Choices)
        {
            var probability = choice[0].Argument.Of(entity);
            sum += probability;
            if (probability > 0 && (chosen is null || drawn >= sum - probability))
            {
                chosen = choice;
            }
        }

        var isWhole = Math.Abs(sum - 1) <= SumTolerance;
        if (!isWhole)
        {
            throw entity.Error(FormattableString.Invariant($"the probabilities add up to {sum:G6}, not to 1"), Head);
        }

        return chosen!;
    }
}
