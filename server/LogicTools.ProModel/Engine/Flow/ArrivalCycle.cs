using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

internal sealed class ArrivalCycle(Plant plant, CyclePlan plan)
{
    private readonly (double End, double Value)[] points =
    [
        .. plan.Points.Select(point => (plant.ValueOf(point.X), plant.ValueOf(point.Y))),
    ];

    /// <summary>The tick, from the start of the cycle, at which each entity comes.</summary>
    public IEnumerable<long> Spread(double quantity, Actor asker)
    {
        var start = 0.0;
        var share = 0.0;
        var made = 0.0;
        foreach (var (end, value) in points)
        {
            // Rounding the running total loses no entity.
            share = plan.IsCumulative ? value : share + value;
            var total = Math.Round(
                plan.IsPercent ? Math.Truncate(quantity) * share / 100 : quantity * share,
                MidpointRounding.AwayFromZero
            );
            if (!(total <= Population.MostEntities))
            {
                throw asker.Error($"one cycle can bring at most {Population.MostEntities:N0} entities");
            }

            for (; made < total; made++)
            {
                yield return Calendar.ToTicks(start + ((end - start) * plant.Streams[1].Next()));
            }

            start = end;
        }
    }
}
