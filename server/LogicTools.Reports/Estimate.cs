using MathNet.Numerics.Distributions;

namespace LogicTools.Reports;

/// <summary>The mean of some samples.</summary>
/// <param name="HalfWidth">Of the 95% confidence interval; null for a single sample.</param>
public sealed record Estimate(double Mean, double? HalfWidth, int Count)
{
    /// <summary>Null when there are no samples.</summary>
    public static Estimate? Of(IReadOnlyList<double> samples)
    {
        var count = samples.Count;
        if (count < 2)
        {
            return count == 0 ? null : new(samples[0], null, 1);
        }

        var mean = samples.Average();
        var variance = samples.Sum(sample => (sample - mean) * (sample - mean)) / (count - 1);
        return new(mean, StudentT.InvCDF(0, 1, count - 1, 0.975) * Math.Sqrt(variance / count), count);
    }
}
