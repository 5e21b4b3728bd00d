using System.Runtime.CompilerServices;
using LogicTools.ProModel.Plan;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// A routing with one known destination and no move logic. When there is room, the entity goes there in one step, and
/// needs no <see cref="Departure"/>. It must have the very effect of <see cref="Routing"/>'s steps.
/// </summary>
internal sealed class DirectRoute(Plant plant, DirectRoutePlan plan, RouteLine[] lines)
{
    private readonly EntityType? output = plan.Output is { } type ? plant.EntityTypes[type] : null;
    private readonly Location? destination = plan.Destination is { } number ? plant.Rows[number - 1].Location : null;
    private readonly int priority = plan.Priority;

    /// <summary>Where its entities wait, as long as they alone wait for the destination.</summary>
    public FeedQueue? Feed { get; set; }

    /// <summary>Gives the route a feed queue, if one suits it. Call it before any entity comes.</summary>
    public void OpenFeedFrom(Location source)
    {
        if (destination is { Feed: null } && FeedQueue.Suits(source, destination, priority))
        {
            Feed = new(this, lines[0], destination, isInOrder: source.Queuing == QueuingRule.Fifo);
            destination.Feed = Feed;
        }
    }

    /// <summary>True when the entity has come to its next process, which the caller is to start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Take(Entity entity)
    {
        var size = entity.FootprintAs(output ?? entity.Type);
        var isBehindOthers = Feed?.HoldsNewcomers ?? entity.Station!.OutputQueue?.HasOthersBefore(entity) == true;
        if (!isBehindOthers && (destination is null || destination.LetsIn(size, priority)))
        {
            return Move(entity, destination?.Claim(size, priority));
        }

        if (Feed is null)
        {
            entity.Departure.Seek(lines, null, isRunning: true);
        }
        else
        {
            Feed.Add(entity);
        }

        return false;
    }

    /// <summary>For one that has waited in the feed queue.</summary>
    public void MoveAndStart(Entity entity, Station target)
    {
        if (Move(entity, target))
        {
            Processing.StartProcess(entity);
        }
    }

    /// <param name="target">Null for Exit.</param>
    private bool Move(Entity entity, Station? target)
    {
        if (output is not null && output != entity.Type)
        {
            entity.Become(output);
        }

        entity.SettleResourceCosts();
        entity.IsInMoveLogic = true;
        Routing.Leave(entity);
        if (target is null)
        {
            Processing.Retire(entity);
            return false;
        }

        entity.Priority = priority;
        return Processing.EnterUpToProcess(entity, target);
    }
}
