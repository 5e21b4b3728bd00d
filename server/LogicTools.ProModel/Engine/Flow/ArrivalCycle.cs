using LogicTools.ProModel.Records;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

internal sealed class ArrivalCycle(Plant plant, Record record)
{
    private readonly (double End, double Value)[] points =
    [
        .. record.Children.Select(point => (plant.Formula(point, "time", 0, "hr").Of(plant.Main), plant.Once(point, "value", 0))),
    ];

    /// <summary>The tick, from the start of the cycle, at which each entity comes.</summary>
    public IEnumerable<long> Spread(double quantity, Actor asker)
    {
        var (start, share, made) = (0.0, 0.0, 0.0);
        foreach (var (end, value) in points)
        {
            // Rounding the running total loses no entity.
            share = record.Is("cumulative") ? value : share + value;
            var total = Math.Round(
                record.Word("type") == "percent" ? Math.Truncate(quantity) * share / 100 : quantity * share,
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
