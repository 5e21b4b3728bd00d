using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>A row of the Resources table: its units, and the requests that wait for one.</summary>
internal sealed class Resource
{
    // Each is beyond all that comes before it: any distance or time, and then any free unit.
    private const double TravelRank = 1e13;
    private const double PreemptionRank = 1e30;

    private readonly ResourceSearch resourceSearch;
    private readonly EntitySelection? entitySelection;

    /// <summary>Null unless some node lists locations at which to look for work.</summary>
    private readonly Ranking<Need>? byLocation;

    public Resource(Plant plant, ResourcePlan plan, int number)
    {
        Plan = plan;
        Name = plan.Name;
        Number = number;

        // No unit of a static resource is closer than another.
        var isClosestOfStatic = plan is { ResourceSearch: ResourceSearch.Closest, Motion: null };
        resourceSearch = isClosestOfStatic ? ResourceSearch.LeastUtilized : plan.ResourceSearch;
        entitySelection = plan.EntitySearch == EntitySearch.Oldest ? null : new(plant, this);
        Motion = plan.Motion is null ? null : new(plant, plan.Motion, plan.Source);
        if (Motion is { SearchesForWork: true })
        {
            byLocation = new(Waiting, need => (object?)need.Owner.Station?.Location ?? plant, static _ => 0);
        }

        TicksPerRate = plan.Cost.Ticks;
        CostPerUse = plant.ValueOf(plan.CostPerUse);
        Pickup = plan.PickupTime;
        Deposit = plan.DepositTime;
        var count = (int)plant.ValueOf(plan.Units);
        ResourceUnit NewUnit(int unit) => new(plant, this, unit, count) { Rate = plant.ValueOf(plan.Cost.Amount) };
        Units = [.. Enumerable.Range(1, count).Select(NewUnit)];
    }

    public ResourcePlan Plan { get; }
    public string Name { get; }
    public int Number { get; }
    public ResourceUnit[] Units { get; }

    /// <summary>Null for a static resource.</summary>
    public Motion? Motion { get; }
    public Formula Pickup { get; }
    public Formula Deposit { get; }
    public double TicksPerRate { get; }
    public double CostPerUse { get; }
    public WaitList<Need> Waiting { get; } = new();

    /// <summary>The units that were taken from their owners and not given back, the oldest first.</summary>
    public List<Loan> Loans { get; } = [];

    /// <summary>Whether so many units are within reach of a need.</summary>
    public bool Has(int count, Need need, Reach reach)
    {
        foreach (var unit in Units)
        {
            if (unit.IsWithin(reach, need) && --count == 0)
            {
                break;
            }
        }

        return count <= 0;
    }

    /// <summary>A free unit, or else the one that is held at the lowest priority. Null when none is in reach.</summary>
    public ResourceUnit? Pick(Need need, Reach reach)
    {
        if (Units is [var only])
        {
            return only.IsWithin(reach, need) ? only : null;
        }

        ResourceUnit? best = null;
        var lowest = double.PositiveInfinity;
        foreach (var unit in Units)
        {
            var rank = unit.IsWithin(reach, need) ? RankOf(unit, need) : double.PositiveInfinity;
            if (rank < lowest)
            {
                best = unit;
                lowest = rank;
            }
        }

        return best;
    }

    /// <summary>Lets each unit look for work, once all that is due now has happened.</summary>
    public void ReviewSoon()
    {
        foreach (var unit in Units)
        {
            unit.ReviewSoon();
        }
    }

    /// <summary>Lets a request that waits take a free unit. False when none does.</summary>
    /// <param name="least">The lowest priority that may.</param>
    public bool Serve(ResourceUnit unit, int least)
    {
        if (byLocation is not null && ServeByWorkSearch(unit, least))
        {
            return true;
        }

        if (entitySelection is not null && Waiting.First is { Next: not null } oldest && oldest.Priority >= least)
        {
            if (entitySelection.Choose(oldest.Holder, unit).TryTake())
            {
                return true;
            }
        }

        for (var ticket = Waiting.First; ticket?.Priority >= least; ticket = ticket.Next)
        {
            if (ticket.Holder.TryTake())
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The unit's owner has begun work, from which it can be preempted.</summary>
    public void ReviewIfWanted(ResourceUnit unit)
    {
        if (unit.Pending.Count > 0 || Waiting.First?.Priority >= Levels.Step)
        {
            unit.ReviewSoon();
        }
    }

    /// <summary>The lowest is taken, and of equals the first.</summary>
    private double RankOf(ResourceUnit unit, Need need)
    {
        if (!unit.IsFree)
        {
            return PreemptionRank * (unit.IsDown ? Levels.Highest + 2 : unit.Priority + 1);
        }

        // Whatever the rule, a unit that stands goes before one that is travelling to park.
        var penalty = unit.States.Current == UnitState.TravelToPark ? TravelRank : 0;
        return penalty + RankByRule(unit, need);
    }

    private double RankByRule(ResourceUnit unit, Need need) =>
        resourceSearch switch
        {
            ResourceSearch.Closest => unit.DistanceTo(need.Owner),
            ResourceSearch.LongestIdle => unit.FreedAt,
            ResourceSearch.LeastUtilized => unit.BusyTicks,
            _ => 0,
        };

    private bool ServeByWorkSearch(ResourceUnit unit, int least)
    {
        foreach (var location in Motion!.WorkAt(unit))
        {
            var candidates = byLocation!.In(location).TakeWhile(ticket => ticket.Priority >= least);
            if (candidates.Any(ticket => ticket.Holder.TryTake()))
            {
                return true;
            }
        }

        return false;
    }
}
