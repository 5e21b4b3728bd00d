using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Engine;

/// <summary>A global variable, with its statistics. Logic reads its slot directly.</summary>
internal sealed class Variable(Plant plant, VariablePlan plan, int index)
{
    private readonly Value[] slots = plant.Globals;
    private readonly TimeSeries? series = plant.Series.Open(plan);
    private readonly bool isInteger = plan.Type == DataType.Integer;

    public VariablePlan Plan => plan;
    public int Index => index;
    public Signal Signal { get; } = new();
    public Level OverTime { get; } = new(plant.Calendar);
    public Tally Changes { get; } = new();
    public double Lowest { get; private set; }
    public long ChangedAt { get; private set; }
    public double Value => slots[index].Real;

    public void Set(double value)
    {
        slots[index].Real = value = Numbers.Fit(value, isInteger);
        OverTime.Set(value);
        Changes.Add(value);
        series?.Set(value);
        Lowest = Math.Min(Lowest, value);
        ChangedAt = plant.Calendar.Now;
        Signal.Raise();
    }

    public void Reset()
    {
        OverTime.Reset();
        Changes.Reset();
        Lowest = Value;
        ChangedAt = plant.Calendar.Now;
    }
}
