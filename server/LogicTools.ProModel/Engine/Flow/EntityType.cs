using System.Runtime.CompilerServices;
using LogicTools.ProModel.Plan;

namespace LogicTools.ProModel.Engine;

/// <summary>Ticks in each <see cref="Activity"/>.</summary>
[InlineArray(4)]
internal struct ActivityTimes
{
    private long first;
}

/// <summary>The size of an entity, which counts on a conveyor.</summary>
internal sealed record Footprint(double Length, double Width);

internal sealed class EntityType(Plant plant, EntityPlan plan, int index)
{
    private readonly (double Number, Footprint Size)[] graphics =
    [
        .. plan.Graphics.Select(graphic =>
            (plant.ValueOf(graphic.Number), new Footprint(plant.ValueOf(graphic.Length), plant.ValueOf(graphic.Width)))
        ),
    ];
    private ActivityTimes times;

    public string Name { get; } = plan.Name;
    public int Index => index;
    public Formula Speed { get; } = plan.Speed;

    /// <summary>That of its first graphic.</summary>
    public Footprint Footprint { get; } = new(plant.ValueOf(plan.Length), plant.ValueOf(plan.Width));
    public double InitialCost { get; } = plant.ValueOf(plan.InitialCost);
    public int Current { get; set; }
    public long Exits { get; private set; }
    public double Cost { get; private set; }

    /// <summary>In all, over those that have left.</summary>
    public long this[Activity activity] => times[(int)activity];

    /// <summary>A graphic that the model does not list has the size of the first.</summary>
    public Footprint FootprintOf(int graphic)
    {
        foreach (var (number, size) in graphics)
        {
            if (number == graphic)
            {
                return size;
            }
        }

        return Footprint;
    }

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
