using LogicTools.ProModel.Plan;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// A routing with one known destination and no move logic. When there is room, the entity goes there in one step, and
/// needs no <see cref="Departure"/>. It must have the very effect of <see cref="Routing"/>'s steps.
/// </summary>
internal sealed class DirectRoute(Plant plant, DirectRoutePlan plan)
{
    private readonly EntityType? output = plan.Output is { } type ? plant.EntityTypes[type] : null;
    private readonly Location? destination = plan.Destination is { } number ? plant.Rows[number - 1].Location : null;
    private readonly int priority = plan.Priority;

    /// <summary>False, with nothing done, when the entity has to wait.</summary>
    public bool TryTake(Entity entity)
    {
        if (entity.Station!.OutputQueue?.HasOthersBefore(entity) == true)
        {
            return false;
        }

        var type = output ?? entity.Type;
        if (destination is not null && (destination.IsAdmitting || !destination.HasRoomFor(type, priority)))
        {
            return false;
        }

        var target = destination?.Claim(type, priority);
        if (type != entity.Type)
        {
            entity.Become(type);
        }

        entity.SettleResourceCosts();
        entity.IsInMoveLogic = true;
        Routing.Leave(entity);
        if (target is null)
        {
            Processing.Retire(entity);
            return true;
        }

        entity.Priority = priority;
        Processing.Enter(entity, target);
        return true;
    }
}
