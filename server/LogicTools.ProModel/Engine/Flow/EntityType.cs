using System.Runtime.CompilerServices;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Engine;

/// <summary>Ticks in each <see cref="Activity"/>.</summary>
[InlineArray(4)]
internal struct ActivityTimes
{
    private long first;
}

internal sealed class EntityType(Plant plant, Record record, int index)
{
    private ActivityTimes times;

    public string Name { get; } = record.Name;
    public int Index => index;
    public Formula Speed { get; } = plant.Formula(record, "speed", plant.DefaultSpeed);
    public double Length { get; } = plant.Once(record, "length", 0);
    public double Width { get; } = plant.Once(record, "width", 0);
    public double InitialCost { get; } = plant.Once(record, "initial_cost", 0);
    public int Current { get; set; }
    public long Exits { get; private set; }
    public double Cost { get; private set; }

    /// <summary>In all, over those that have left.</summary>
    public long this[Activity activity] => times[(int)activity];

    public void CountExit(in ActivityTimes spent, double cost)
    {
        Exits++;
        Cost += cost;
        for (var activity = 0; activity < 4; activity++)
        {
            times[activity] += spent[activity];
        }
    }

    public void AddCost(double cost) => Cost += cost;

    public void Reset() => (Exits, Cost, times) = (0, 0, default);
}
