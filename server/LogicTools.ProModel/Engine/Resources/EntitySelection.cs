using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>A resource's rule for which of the waiting requests a free unit serves, if not the oldest.</summary>
internal sealed class EntitySelection
{
    private readonly Plant plant;
    private readonly ResourcePlan plan;
    private readonly Ranking<Need> ranking;

    public EntitySelection(Plant plant, Resource resource)
    {
        this.plant = plant;
        plan = resource.Plan;

        // All that a rule looks at is either the entity's own attribute, or the same for all at one station.
        ranking = new(resource.Waiting, need => (object?)need.Owner.Station ?? plant, OwnRankOf);
        plant.AttributeChangedInWait += ranking.Sort;
    }

    /// <summary>Chooses among those with the priority of the oldest.</summary>
    public Need Choose(Need oldest, ResourceUnit unit)
    {
        Func<Need, double> rankOf =
            plan.EntitySearch == EntitySearch.Closest ? need => unit.DistanceTo(need.Owner) : RankByAttribute;
        return ranking.Best(oldest.Priority, rankOf, static _ => true) ?? oldest;
    }

    private double OwnRankOf(Need need)
    {
        if (plan.EntitySearch == EntitySearch.Closest)
        {
            return 0;
        }

        var isShared = need.Owner is Entity && plant.Plan.Attributes[plan.SearchAttribute].BelongsToLocation;
        return isShared ? 0 : RankByAttribute(need);
    }

    /// <summary>The lowest goes first. A downtime or a subroutine has no attributes, and goes before all.</summary>
    private double RankByAttribute(Need need)
    {
        if (need.Owner is not Entity entity)
        {
            return double.MinValue;
        }

        var value = plant.AttributeOf(entity, plan.SearchAttribute);
        return plan.EntitySearch == EntitySearch.MinAttribute ? value : -value;
    }
}
