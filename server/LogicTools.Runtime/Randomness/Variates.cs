namespace LogicTools.Runtime.Randomness;

/// <summary>A stream of random numbers.</summary>
public interface IUniformSource
{
    /// <summary>Above 0 and below 1.</summary>
    double Draw();
}

/// <summary>
/// The distributions, by the methods of Law and Kelton's <i>Simulation Modeling and Analysis</i>. The caller checks the
/// parameters. Each is generic in its source, so that a source which is a struct is called directly.
/// </summary>
public static class Variates
{
    /// <summary>A larger count is not drawn one by one, or a run could not be stopped meanwhile.</summary>
    private const int MostDrawnSingly = 1000;

    public static double Exponential<T>(T source, double mean)
        where T : IUniformSource => -mean * Math.Log(source.Draw());

    /// <summary>With a mean of 0 and a deviation of 1.</summary>
    public static double Normal<T>(T source)
        where T : IUniformSource => TwoNormals(source).First;

    /// <summary>The polar method, which makes two independent values at once.</summary>
    public static (double First, double Second) TwoNormals<T>(T source)
        where T : IUniformSource
    {
        while (true)
        {
            var x = (2 * source.Draw()) - 1;
            var y = (2 * source.Draw()) - 1;
            var square = (x * x) + (y * y);
            if (square is > 0 and <= 1)
            {
                var scale = Math.Sqrt(-2 * Math.Log(square) / square);
                return (x * scale, y * scale);
            }
        }
    }

    /// <summary>The mean and the deviation are those of the result, not of its logarithm.</summary>
    /// <param name="normal">A value of <see cref="Normal"/>.</param>
    public static double Lognormal(double normal, double mean, double deviation)
    {
        var variance = Math.Log(1 + (deviation * deviation / (mean * mean)));
        return mean * Math.Exp((Math.Sqrt(variance) * normal) - (variance / 2));
    }

    /// <summary>By Michael, Schucany and Haas's method.</summary>
    /// <param name="normal">A value of <see cref="Normal"/>.</param>
    public static double InverseGaussian<T>(T source, double normal, double shape, double mean)
        where T : IUniformSource
    {
        var y = mean * normal * normal;
        var x = mean + (mean / (2 * shape) * (y - Math.Sqrt((4 * shape * y) + (y * y))));
        return source.Draw() <= mean / (mean + x) ? x : mean * mean / x;
    }

    public static double Triangular<T>(T source, double low, double mode, double high)
        where T : IUniformSource
    {
        var share = source.Draw();
        return share * (high - low) <= mode - low
            ? low + Math.Sqrt(share * (high - low) * (mode - low))
            : high - Math.Sqrt((1 - share) * (high - low) * (high - mode));
    }

    public static double Weibull<T>(T source, double shape, double scale)
        where T : IUniformSource => scale * Math.Pow(-Math.Log(source.Draw()), 1 / shape);

    /// <summary>With a scale of 1.</summary>
    public static double Gamma<T>(T source, double shape)
        where T : IUniformSource =>
        shape switch
        {
            < 1 => GammaByAhrensAndDieter(source, shape),
            1 => Exponential(source, 1),
            < 1e12 => GammaByCheng(source, shape),
            _ => shape,
        };

    public static double Beta<T>(T source, double first, double second)
        where T : IUniformSource
    {
        var x = Gamma(source, first);
        return x / (x + Gamma(source, second));
    }

    public static double Erlang<T>(T source, double mean, double phases)
        where T : IUniformSource
    {
        if (phases > 100)
        {
            return mean * Gamma(source, phases) / phases;
        }

        var sum = 0.0;
        for (var phase = 0; phase < phases; phase++)
        {
            sum -= Math.Log(source.Draw());
        }

        return mean * sum / phases;
    }

    public static int Binomial<T>(T source, int trials, double chance)
        where T : IUniformSource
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
            successes += source.Draw() <= chance ? 1 : 0;
        }

        return successes;
    }

    public static int Poisson<T>(T source, double mean)
        where T : IUniformSource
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

        while ((mean += Math.Log(source.Draw())) >= 0)
        {
            count++;
        }

        return count;
    }

    private static double GammaByAhrensAndDieter<T>(T source, double shape)
        where T : IUniformSource
    {
        var bound = (Math.E + shape) / Math.E;
        while (true)
        {
            var p = bound * source.Draw();
            var y = p > 1 ? -Math.Log((bound - p) / shape) : Math.Pow(p, 1 / shape);
            if (source.Draw() <= (p > 1 ? Math.Pow(y, shape - 1) : Math.Exp(-y)))
            {
                return Math.Max(y, 1e-300);
            }
        }
    }

    private static double GammaByCheng<T>(T source, double shape)
        where T : IUniformSource
    {
        var a = 1 / Math.Sqrt((2 * shape) - 1);
        while (true)
        {
            var first = source.Draw();
            var second = source.Draw();
            var v = a * Math.Log(first / (1 - first));
            var y = shape * Math.Exp(v);
            if (shape - Math.Log(4) + ((shape + (1 / a)) * v) - y >= Math.Log(first * first * second))
            {
                return y;
            }
        }
    }
}
