namespace LogicTools.Runtime.Statistics;

/// <summary>The count, sum and extremes of some observations.</summary>
public sealed class Tally
{
    public long Count { get; private set; }

    public double Sum { get; private set; }

    public double Lowest { get; private set; }

    public double Highest { get; private set; }

    /// <summary>Null when there are no observations.</summary>
    public double? Mean => MeanOf(Sum, Count);

    /// <summary>Null when it is a mean over nothing: no observations, or no time.</summary>
    public static double? MeanOf(double sum, double count) => count == 0 ? null : sum / count;

    /// <summary>0 when there is nothing to divide by.</summary>
    public static double Ratio(double part, double whole) => whole == 0 ? 0 : part / whole;

    public void Add(double value)
    {
        Lowest = Count == 0 || value < Lowest ? value : Lowest;
        Highest = Count == 0 || value > Highest ? value : Highest;
        Count++;
        Sum += value;
    }

    public void Reset()
    {
        Count = 0;
        Sum = 0;
        Lowest = 0;
        Highest = 0;
    }
}
