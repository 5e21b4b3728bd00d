using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>A row of the Resources table: its units, and the requests that wait for one.</summary>
internal sealed class Resource
{
    private readonly ResourceSearch resourceSearch;
    private readonly EntitySelection? entitySelection;

    /// <summary>Null unless some node lists locations at which to look for work.</summary>
    private readonly Ranking<Need>? byLocation;

    public Resource(Plant plant, ResourcePlan plan, int number)
    {
        Plan = plan;
        Name = plan.Name;
        Number = number;
        resourceSearch = plan.ResourceSearch;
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

    public int CountFor(Need need, bool mayPreempt)
    {
        var count = 0;
        foreach (var unit in Units)
        {
            count += unit.IsFreeFor(need) || (mayPreempt && unit.YieldsTo(need)) ? 1 : 0;
        }

        return count;
    }

    /// <summary>A free unit, or else the one that is held at the lowest priority. There must be one.</summary>
    public ResourceUnit Pick(Need need)
    {
        ResourceUnit? best = null;
        var lowest = double.PositiveInfinity;
        foreach (var unit in Units)
        {
            var rank = !unit.IsFreeFor(need)
                ? (unit.YieldsTo(need) ? 1e30 * (unit.IsDown ? 2000 : unit.Priority + 1) : double.PositiveInfinity)
                : resourceSearch switch
                {
                    ResourceSearch.Closest when Motion is not null => unit.DistanceTo(need.Owner),
                    ResourceSearch.LongestIdle => unit.FreedAt,
                    ResourceSearch.LeastUtilized => unit.BusyTicks,
                    _ => 0,
                };
            if (rank < lowest)
            {
                best = unit;
                lowest = rank;
            }
        }

        return best!;
    }

    /// <summary>Lets a request that waits take a free unit. False when none does.</summary>
    /// <param name="least">The lowest priority that may.</param>
    public bool Serve(ResourceUnit unit, int least)
    {
        if (byLocation is not null && ServeByWorkSearch(unit, least))
        {
            return true;
        }

        if (Waiting.First is { } oldest && oldest.Priority >= least)
        {
            if (entitySelection?.Choose(oldest.Holder, unit).TryTake() == true)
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
