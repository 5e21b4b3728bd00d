using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>A location's rule for which of the waiting entities comes in next, when that is not the oldest.</summary>
internal sealed class IncomingSelection
{
    private readonly Plant plant;
    private readonly Location location;
    private readonly IncomingRule rule;
    private readonly Lottery<RouteRequest>? lottery;
    private readonly Ranking<RouteRequest>? ranking;
    private Location? lastSource;

    public IncomingSelection(Plant plant, Location location)
    {
        this.plant = plant;
        this.location = location;
        rule = location.Plan.Incoming;
        if (rule == IncomingRule.Random)
        {
            lottery = new(location.Waiting);
            return;
        }

        // All that a rule looks at is either the entity's own attribute, or the same for all at one station.
        ranking = new(location.Waiting, request => request.Departure.Entity.Station!, OwnRankOf);
        plant.AttributeChangedInWait += ranking.Sort;
    }

    /// <summary>Chooses among those with the priority of the oldest that may come in.</summary>
    public RouteRequest Choose(RouteRequest oldest)
    {
        if (lottery is not null)
        {
            return lottery.Pick(oldest.Priority, plant.Streams[1].Next, MayComeIn);
        }

        var chosen = ranking!.Best(oldest.Priority, RankOf, MayComeIn) ?? oldest;
        lastSource = chosen.Departure.Entity.Station!.Location;
        return chosen;
    }

    private bool MayComeIn(RouteRequest request) =>
        request.IsInForce && location.HasRoomFor(request.Footprint, request.Priority);

    private double OwnRankOf(RouteRequest request)
    {
        var isByAttribute = rule is IncomingRule.MinAttribute or IncomingRule.MaxAttribute;
        var isOwn = isByAttribute && !plant.Plan.Attributes[location.Plan.IncomingAttribute].BelongsToLocation;
        return isOwn ? RankOf(request) : 0;
    }

    /// <summary>The lowest comes in first.</summary>
    private double RankOf(RouteRequest request)
    {
        var entity = request.Departure.Entity;
        return rule switch
        {
            IncomingRule.LeastAvailable => entity.Station!.FreeCapacity,
            IncomingRule.LastSelected => entity.Station!.Location == lastSource ? 0 : 1,
            IncomingRule.MinAttribute => plant.AttributeOf(entity, location.Plan.IncomingAttribute),
            _ => -plant.AttributeOf(entity, location.Plan.IncomingAttribute),
        };
    }
}
