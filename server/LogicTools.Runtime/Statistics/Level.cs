using LogicTools.Runtime.Scheduling;

namespace LogicTools.Runtime.Statistics;

/// <summary>A quantity that changes over time, such as a queue's length, with its time-weighted mean.</summary>
public sealed class Level(Calendar calendar)
{
    private long changedAt = calendar.Now;
    private double area;

    public double Current { get; private set; }

    public double Highest { get; private set; }

    public long Since { get; private set; } = calendar.Now;

    /// <summary>The quantity times the ticks for which it held.</summary>
    public double Area => area + (Current * (calendar.Now - changedAt));

    public double Mean => calendar.Now > Since ? Area / (calendar.Now - Since) : Current;

    public void Set(double value)
    {
        area = Area;
        changedAt = calendar.Now;
        Current = value;
        Highest = value > Highest ? value : Highest;
    }

    public void Add(double change) => Set(Current + change);

    public void Reset()
    {
        area = 0;
        changedAt = calendar.Now;
        Since = calendar.Now;
        Highest = Current;
    }
}
