using System.Runtime.CompilerServices;
using LogicTools.ProModel.Plan;

namespace LogicTools.ProModel.Engine;

/// <summary>Ticks in each <see cref="Activity"/>.</summary>
[InlineArray(4)]
internal struct ActivityTimes
{
    private long first;
}

internal sealed class EntityType(Plant plant, EntityPlan plan, int index)
{
    private ActivityTimes times;

    public string Name { get; } = plan.Name;
    public int Index => index;
    public Formula Speed { get; } = plan.Speed;
    public double Length { get; } = plant.ValueOf(plan.Length);
    public double Width { get; } = plant.ValueOf(plan.Width);
    public double InitialCost { get; } = plant.ValueOf(plan.InitialCost);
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

    public void Reset()
    {
        Exits = 0;
        Cost = 0;
        times = default;
    }
}
