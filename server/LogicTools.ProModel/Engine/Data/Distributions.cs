using System.Diagnostics;

namespace LogicTools.ProModel.Engine;

/// <summary>The distributions, by the methods of Law and Kelton's <i>Simulation Modeling and Analysis</i>.</summary>
internal static class Variates
{
    /// <summary>A larger count is not drawn one by one, or a run could not be stopped meanwhile.</summary>
    private const int MostDrawnSingly = 1000;

    /// <param name="p">The parameters, without stream and shift.</param>
    public delegate double Draw(RandomSource source, ReadOnlySpan<double> p);

    public static Draw Of(string name) =>
        name switch
        {
            "Rand" => (source, p) => p[0] * source.Next(),
            "U" => (source, p) => p[0] - p[1] + (2 * p[1] * source.Next()),
            "E" => (source, p) => -p[0] * Math.Log(source.Next()),
            "N" => (source, p) => p[0] + (p[1] * Normal(source)),
            "T" => (source, p) => Triangular(source.Next(), p[0], p[1], p[2]),
            "L" => (source, p) => Lognormal(source, p[0], Math.Log(1 + (p[1] * p[1] / (p[0] * p[0])))),
            "G" => (source, p) => p[1] * Gamma(source, p[0]),
            "W" => (source, p) => p[1] * Math.Pow(-Math.Log(source.Next()), 1 / p[0]),
            "IG" => (source, p) => InverseGaussian(source, p[0], p[1]),
            "P5" => (source, p) => p[1] / Gamma(source, p[0]),
            "P6" => (source, p) => p[2] * Gamma(source, p[0]) / Gamma(source, p[1]),
            "B" => (source, p) => p[2] + ((p[3] - p[2]) * Beta(source, p[0], p[1])),
            "ER" => (source, p) => Erlang(source, p[0], Math.Max(Math.Truncate(p[1]), 1)),
            "BI" => (source, p) => Binomial(source, (int)p[0], p[1]),
            "GEO" => (source, p) => Math.Floor(Math.Log(source.Next()) / Math.Log(1 - p[0])) + 0.0,
            "P" => (source, p) => Poisson(source, p[0]),
            _ => throw new UnreachableException(name),
        };

    // The polar method makes two values. ProModel keeps the second for the next call.
    private static double Normal(RandomSource source)
    {
        if (source.SpareNormal is { } spare)
        {
            source.SpareNormal = null;
            return spare;
        }

        while (true)
        {
            var x = (2 * source.Next()) - 1;
            var y = (2 * source.Next()) - 1;
            if ((x * x) + (y * y) is > 0 and <= 1 and var w)
            {
                var scale = Math.Sqrt(-2 * Math.Log(w) / w);
                source.SpareNormal = y * scale;
                return x * scale;
            }
        }
    }

    private static double Lognormal(RandomSource source, double mean, double variance) =>
        mean * Math.Exp((Math.Sqrt(variance) * Normal(source)) - (variance / 2));

    private static double Triangular(double u, double low, double mode, double high) =>
        u * (high - low) <= mode - low
            ? low + Math.Sqrt(u * (high - low) * (mode - low))
            : high - Math.Sqrt((1 - u) * (high - low) * (high - mode));

    // Ahrens and Dieter's method below a shape of 1, and Cheng's above it.
    private static double Gamma(RandomSource source, double shape)
    {
        while (shape < 1)
        {
            var bound = (Math.E + shape) / Math.E;
            var p = bound * source.Next();
            var y = p > 1 ? -Math.Log((bound - p) / shape) : Math.Pow(p, 1 / shape);
            if (source.Next() <= (p > 1 ? Math.Pow(y, shape - 1) : Math.Exp(-y)))
            {
                return Math.Max(y, 1e-300);
            }
        }

        while (shape is > 1 and < 1e12)
        {
            var a = 1 / Math.Sqrt((2 * shape) - 1);
            var first = source.Next();
            var second = source.Next();
            var v = a * Math.Log(first / (1 - first));
            var y = shape * Math.Exp(v);
            if (shape - Math.Log(4) + ((shape + (1 / a)) * v) - y >= Math.Log(first * first * second))
            {
                return y;
            }
        }

        return shape == 1 ? -Math.Log(source.Next()) : shape;
    }

    private static double Beta(RandomSource source, double first, double second) =>
        Gamma(source, first) is var x ? x / (x + Gamma(source, second)) : 0;

    private static double Erlang(RandomSource source, double mean, double phases)
    {
        var sum = phases > 100 ? Gamma(source, phases) : 0;
        for (var phase = 0; phase < phases && phases <= 100; phase++)
        {
            sum -= Math.Log(source.Next());
        }

        return mean * sum / phases;
    }

    // Michael, Schucany and Haas's method.
    private static double InverseGaussian(RandomSource source, double shape, double mean)
    {
        var y = mean * Math.Pow(Normal(source), 2);
        var x = mean + (mean / (2 * shape) * (y - Math.Sqrt((4 * shape * y) + (y * y))));
        return source.Next() <= mean / (mean + x) ? x : mean * mean / x;
    }

    private static int Binomial(RandomSource source, int trials, double chance)
    {
        // The middle one of many uniform numbers is a beta variate, and settles half of the trials at once.
        var successes = 0;
        while (trials > MostDrawnSingly)
        {
            var middle = 1 + (trials / 2);
            var value = Beta(source, middle, trials + 1 - middle);
            if (value >= chance)
            {
                trials = middle - 1;
                chance /= value;
            }
            else
            {
                successes += middle;
                trials -= middle;
                chance = (chance - value) / (1 - value);
            }
        }

        while (trials-- > 0)
        {
            successes += source.Next() <= chance ? 1 : 0;
        }

        return successes;
    }

    private static int Poisson(RandomSource source, double mean)
    {
        // The time of the nth event is a gamma variate, which passes over most of them at once.
        var count = 0;
        while (mean > MostDrawnSingly)
        {
            var events = (int)(mean * 7 / 8);
            var time = Gamma(source, events);
            if (time >= mean)
            {
                return count + Binomial(source, events - 1, mean / time);
            }

            count += events;
            mean -= time;
        }

        while ((mean += Math.Log(source.Next())) >= 0)
        {
            count++;
        }

        return count;
    }
}
