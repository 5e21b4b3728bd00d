using LogicTools.Quest.Catalog;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Randomness;

namespace LogicTools.Quest.Scl.Execution.Builtins;

internal static class Distributions
{
    private delegate bool Check(ReadOnlySpan<Value> a);

    private delegate double Draw(Source source, ReadOnlySpan<Value> a);

    public static void AddTo(BuiltinTable table)
    {
        void Add(string name, string needs, Check isValid, Draw draw) =>
            table.Add(name, use => Sampler(use, name, needs, isValid, draw));
        static bool IsPositive(Value value) => value.Real > 0 && double.IsFinite(value.Real);
        static bool ArePositive(ReadOnlySpan<Value> a) => IsPositive(a[0]) && IsPositive(a[1]);

        Add(
            "uniform",
            "low <= high",
            a => a[0].Real <= a[1].Real,
            (source, a) => a[0].Real + ((a[1].Real - a[0].Real) * source.Draw())
        );
        Add(
            "exponential",
            "a mean of 0 or more",
            a => a[0].Real >= 0,
            (source, a) => Variates.Exponential(source, a[0].Real)
        );
        Add(
            "normal",
            "a deviation of 0 or more",
            a => a[1].Real >= 0 && double.IsFinite(a[0].Real),
            (source, a) => a[0].Real + (a[1].Real * Variates.Normal(source))
        );
        Add(
            "lognormal",
            "a positive mean and deviation",
            ArePositive,
            (source, a) => Variates.Lognormal(Variates.Normal(source), a[0].Real, a[1].Real)
        );
        Add(
            "triangular",
            "low <= mode <= high",
            a => a[0].Real <= a[1].Real && a[1].Real <= a[2].Real,
            (source, a) => Variates.Triangular(source, a[0].Real, a[1].Real, a[2].Real)
        );
        Add(
            "weibull",
            "a positive shape and scale",
            ArePositive,
            (source, a) => Variates.Weibull(source, a[0].Real, a[1].Real)
        );
        Add(
            "gamma",
            "a positive shape and scale",
            ArePositive,
            (source, a) => a[1].Real * Variates.Gamma(source, a[0].Real)
        );
        Add(
            "erlang",
            "a positive mean and a whole number of phases",
            a => ArePositive(a) && double.IsInteger(a[1].Real),
            (source, a) => Variates.Erlang(source, a[0].Real, a[1].Real)
        );
        Add(
            "beta",
            "a positive alpha and beta",
            ArePositive,
            (source, a) => Variates.Beta(source, a[0].Real, a[1].Real)
        );
        Add(
            "poisson",
            "a mean above 0 and at most 1e9",
            a => a[0].Real is > 0 and <= 1e9,
            (source, a) => Variates.Poisson(source, a[0].Real)
        );
    }

    private static NativeFunction Sampler(BuiltinUse use, string name, string needs, Check isValid, Draw draw)
    {
        var streamIndex = SclCatalog.Function(name)!.Shape.Parameters.Count - 1;
        return (_, a) =>
        {
            if (!isValid(a))
            {
                throw new LogicException($"'{name}' needs {needs}");
            }

            var stream = use.Count > streamIndex ? a[streamIndex].Integer : 1;
            return Value.Of(draw(new(use.Session.Random[stream]), a));
        };
    }

    private readonly struct Source(Random random) : IUniformSource
    {
        public double Draw() => Math.Max(random.NextDouble(), 1e-17);
    }
}
