using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;
using MathNet.Numerics.Distributions;

namespace LogicTools.Reports;

public enum Agreement
{
    /// <summary>Our first replication gives the recorded digits.</summary>
    Same,

    /// <summary>Another replication of ours might well give the recorded figure.</summary>
    WithinChance,

    Differs,

    /// <summary>None of our replications has a value for it.</summary>
    Missing,
}

/// <summary>Where nearly all further replications would fall.</summary>
public readonly record struct Spread(double Low, double High);

/// <param name="Recorded">In the unit of our results.</param>
/// <param name="First">Of our first replication, which draws the vendor's random numbers.</param>
/// <param name="Spread">Null with fewer than two values.</param>
public sealed record ComparedFigure(
    FigureName Name,
    double Recorded,
    double? First,
    double? Mean,
    Spread? Spread,
    Agreement Agreement
);

/// <summary>
/// Sets one recorded run beside our replications of the same scenario. The recorded run is a single sample, so it is
/// judged by a prediction interval, which is much wider than the confidence interval of our mean.
/// </summary>
public sealed class Comparison
{
    public const int UsualReplications = 20;

    /// <summary>A model has hundreds of figures, and at 95% dozens would be marked by chance.</summary>
    public const double Confidence = 0.99;

    // ProModel stores some percentages with two decimals.
    private const double PercentRounding = 0.005;
    private const double RelativeRounding = 1e-7;

    public Comparison(RecordedRun recorded, IReadOnlyList<RunResults> replications)
    {
        Recorded = recorded;
        Replications = replications.Count;
        TimeUnit = replications.Count > 0 ? replications[0].TimeUnit : "min";
        var ours = replications.Select(ValuesOf).ToList();
        SharesNames = recorded.Figures.Any(figure => ours.Exists(values => values.ContainsKey(figure.Name)));
        Figures = [.. recorded.Figures.Select(figure => Compare(figure, ours))];
    }

    public RecordedRun Recorded { get; }
    public int Replications { get; }
    public string TimeUnit { get; }
    public IReadOnlyList<ComparedFigure> Figures { get; }

    /// <summary>False when the recorded run is plainly of another model.</summary>
    public bool SharesNames { get; }

    private static Dictionary<FigureName, double?> ValuesOf(RunResults results)
    {
        Dictionary<FigureName, double?> values = [];
        foreach (var table in results.Tables.Where(table => table.Period is null))
        {
            foreach (var record in table.Records)
            {
                foreach (var (field, value) in record.Values)
                {
                    values[new(table.Name, record.Name, field)] = value;
                }
            }
        }

        return values;
    }

    // A run lists an arrival only once it has failed, so no record means a count of 0.
    private static double? ValueIn(Dictionary<FigureName, double?> values, FigureName name) =>
        values.GetValueOrDefault(name, name.Table == "failed_arrivals" ? 0 : null);

    /// <summary>It takes in every sample too, since a skewed figure strays further than the formula says.</summary>
    private static Spread? SpreadOf(List<double> samples)
    {
        var count = samples.Count;
        if (count < 2)
        {
            return null;
        }

        var mean = samples.Average();
        var variance = samples.Sum(sample => (sample - mean) * (sample - mean)) / (count - 1);
        var quantile = StudentT.InvCDF(0, 1, count - 1, (1 + Confidence) / 2);
        var halfWidth = quantile * Math.Sqrt(variance * (1 + (1.0 / count)));
        return new(Math.Min(mean - halfWidth, samples.Min()), Math.Max(mean + halfWidth, samples.Max()));
    }

    private static Agreement Judge(FigureName name, double recorded, double? first, Spread? spread)
    {
        var isPercent = name.Field.EndsWith("_pct", StringComparison.Ordinal);
        var rounding = (isPercent ? PercentRounding : 0) + (RelativeRounding * Math.Max(Math.Abs(recorded), 1));
        if (first is { } ours && Math.Abs(ours - recorded) <= rounding)
        {
            return Agreement.Same;
        }

        var isWithin = recorded >= spread?.Low - rounding && recorded <= spread?.High + rounding;
        return isWithin ? Agreement.WithinChance : Agreement.Differs;
    }

    private ComparedFigure Compare(RecordedFigure figure, List<Dictionary<FigureName, double?>> ours)
    {
        var recorded = InOurUnit(figure);
        var values = ours.ConvertAll(each => ValueIn(each, figure.Name));
        var samples = values.OfType<double>().ToList();
        if (samples.Count == 0)
        {
            // ProModel records 0 for some means over nothing, which have no value here.
            var isMeanOverNothing = recorded == 0 && ours.Exists(each => each.ContainsKey(figure.Name));
            return new(figure.Name, recorded, null, null, null, isMeanOverNothing ? Agreement.Same : Agreement.Missing);
        }

        var spread = SpreadOf(samples);
        var agreement = Judge(figure.Name, recorded, values[0] ?? 0, spread);
        return new(figure.Name, recorded, values[0], samples.Average(), spread, agreement);
    }

    private double InOurUnit(RecordedFigure figure) =>
        figure.TimeUnit is null || figure.TimeUnit == TimeUnit
            ? figure.Value
            : figure.Value * Durations.SecondsPerUnit[figure.TimeUnit] / Durations.SecondsPerUnit[TimeUnit];
}
