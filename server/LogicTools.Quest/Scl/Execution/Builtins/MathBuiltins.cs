using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution.Builtins;

internal static class MathBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        void OfOne(string name, Func<double, double> function) =>
            table.Add(
                name,
                (_, a) =>
                {
                    if (function(a[0].Real) is var result && double.IsFinite(result))
                    {
                        return Value.Of(result);
                    }

                    throw new LogicException($"{name}( {Constants.Format(a[0].Real)} ) has no finite value");
                }
            );
        void OfTwo(string name, Func<double, double, double> function) =>
            table.Add(
                name,
                (_, a) =>
                {
                    if (function(a[0].Real, a[1].Real) is var result && double.IsFinite(result))
                    {
                        return Value.Of(result);
                    }

                    throw new LogicException(
                        $"{name}( {Constants.Format(a[0].Real)} , {Constants.Format(a[1].Real)} ) has no "
                            + "finite value"
                    );
                }
            );
        void Rounding(string name, Func<double, double> round) =>
            table.Add(name, (_, a) => Value.Of(Machine.Truncate(round(a[0].Real))));
        void OfMany(string name, Func<double, double, double> pick) =>
            table.Add(
                name,
                use =>
                    (_, a) =>
                    {
                        var result = a[0].Real;
                        foreach (var other in a[1..use.Count])
                        {
                            result = pick(result, other.Real);
                        }

                        return Value.Of(result);
                    }
            );

        OfOne("abs", Math.Abs);
        OfOne("sqrt", Math.Sqrt);
        OfOne("exp", Math.Exp);
        OfOne("ln", Math.Log);
        OfOne("log", Math.Log);
        OfOne("log10", Math.Log10);
        OfOne("sin", Math.Sin);
        OfOne("cos", Math.Cos);
        OfOne("tan", Math.Tan);
        OfOne("asin", Math.Asin);
        OfOne("acos", Math.Acos);
        OfOne("atan", Math.Atan);
        OfTwo("atan2", Math.Atan2);
        OfTwo("pow", Math.Pow);
        OfTwo("mod", (x, divisor) => x % divisor);
        OfMany("min", Math.Min);
        OfMany("max", Math.Max);
        Rounding("int", Math.Truncate);
        Rounding("trunc", Math.Truncate);
        Rounding("floor", Math.Floor);
        Rounding("ceil", Math.Ceiling);
        Rounding("round", x => Math.Round(x, MidpointRounding.AwayFromZero));
    }
}
