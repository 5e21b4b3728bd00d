using LogicTools.Quest.Catalog;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using MathNet.Numerics.Distributions;

namespace LogicTools.Quest.Scl.Execution.Builtins;

internal static class Distributions
{
    private delegate bool Check(ReadOnlySpan<Value> a);

    private delegate double Draw(Random random, ReadOnlySpan<Value> a);

    public static void AddTo(BuiltinTable table)
    {
        void Add(string name, string needs, Check isValid, Draw draw)
        {
            var streamIndex = SclCatalog.Function(name)!.Shape.Parameters.Count - 1;
            table.Add(
                name,
                use =>
                    (_, a) =>
                    {
                        if (!isValid(a))
                        {
                            throw new LogicException($"'{name}' needs {needs}");
                        }

                        return Value.Of(
                            draw(use.Session.Random[use.Count > streamIndex ? a[streamIndex].Integer : 1], a)
                        );
                    }
            );
        }

        static bool IsPositive(Value value) => value.Real > 0 && double.IsFinite(value.Real);
        static bool ArePositive(ReadOnlySpan<Value> a) => IsPositive(a[0]) && IsPositive(a[1]);

        Add(
            "uniform",
            "low <= high",
            a => a[0].Real <= a[1].Real,
            (random, a) => ContinuousUniform.Sample(random, a[0].Real, a[1].Real)
        );
        Add(
            "exponential",
            "a mean of 0 or more",
            a => a[0].Real >= 0,
            (random, a) => a[0].Real * Exponential.Sample(random, 1)
        );
        Add(
            "normal",
            "a deviation of 0 or more",
            a => a[1].Real >= 0 && double.IsFinite(a[0].Real),
            (random, a) => Normal.Sample(random, a[0].Real, a[1].Real)
        );
        Add(
            "lognormal",
            "a positive mean and deviation",
            ArePositive,
            (random, a) =>
            {
                var variance = Math.Log(1 + Math.Pow(a[1].Real / a[0].Real, 2));
                return a[0].Real * Math.Exp((Math.Sqrt(variance) * Normal.Sample(random, 0, 1)) - (variance / 2));
            }
        );
        Add(
            "triangular",
            "low <= mode <= high",
            a => Triangular.IsValidParameterSet(a[0].Real, a[2].Real, a[1].Real),
            (random, a) =>
                a[0].Real == a[2].Real ? a[0].Real : Triangular.Sample(random, a[0].Real, a[2].Real, a[1].Real)
        );
        Add(
            "weibull",
            "a positive shape and scale",
            ArePositive,
            (random, a) => Weibull.Sample(random, a[0].Real, a[1].Real)
        );
        Add(
            "gamma",
            "a positive shape and scale",
            ArePositive,
            (random, a) => a[1].Real * Gamma.Sample(random, a[0].Real, 1)
        );
        Add(
            "erlang",
            "a positive mean and a whole number of phases",
            a => ArePositive(a) && double.IsInteger(a[1].Real),
            (random, a) => a[0].Real / a[1].Real * Gamma.Sample(random, a[1].Real, 1)
        );
        Add("beta", "a positive alpha and beta", ArePositive, (random, a) => Beta.Sample(random, a[0].Real, a[1].Real));
        Add(
            "poisson",
            "a mean above 0 and at most 1e9",
            a => a[0].Real is > 0 and <= 1e9,
            (random, a) => Poisson.Sample(random, a[0].Real)
        );
    }
}
