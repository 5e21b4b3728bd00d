using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Compiler;

/// <summary>
/// Compiles what fills a place of a statement, a function or a table, with the checks that the place needs.
/// </summary>
internal sealed class ArgumentCompiler(CodeScope scope)
{
    public static double? ConstantOf(
        LogicCompiler compiler,
        Parameter parameter,
        Expression? value,
        string? unit = null
    ) =>
        value?.Bare switch
        {
            null when parameter.Kind == ParameterKind.TimeUnit => compiler.Time.TicksPerUnit,
            Keyword keyword when keyword.First.Is("Default") => compiler.Time.TicksPerUnit,
            null => double.NaN,
            Keyword { First.Text: var word } => Durations.SecondsPerUnit.TryGetValue(word, out var seconds)
                ? compiler.Time.TicksIn(seconds)
            : word.StartsWith("Inf", StringComparison.OrdinalIgnoreCase) ? double.PositiveInfinity
            : double.NaN,
            Duration time => time.Parts.All(part => part.Amount.Constant is not null)
                ? time.Parts.Sum(part => part.Amount.Constant * TicksIn(compiler, part.Seconds, unit))
                : null,
            NameUse { Symbol: Symbol symbol, Denotes: not null } when parameter.NamesSomething => compiler.NumberOf(
                symbol
            ),
            { Constant: { } number } when !parameter.NamesSomething && parameter.ProblemWith(number) is null => number,
            _ => null,
        };

    /// <param name="value">Null when it was left out.</param>
    public int Compile(Parameter parameter, Expression? value, string? unit = null)
    {
        var compiler = scope.Compiler;
        if (parameter.Kind == ParameterKind.Message)
        {
            return value is null ? scope.Code.Constant(default) : scope.Values.Text(value);
        }

        if (ConstantOf(compiler, parameter, value, unit) is { } constant)
        {
            return scope.Constant(constant);
        }

        if (value!.Bare is Duration time)
        {
            return time
                .Parts.Select(part =>
                    scope.Values.Apply(
                        OpCode.MultiplyReal,
                        scope.Values.Compile(part.Amount),
                        scope.Constant(TicksIn(compiler, part.Seconds, unit)),
                        time
                    )
                )
                .Aggregate((sum, ticks) => scope.Values.Apply(OpCode.AddReal, sum, ticks, time));
        }

        var register = scope.Values.Compile(value.Bare);
        if (parameter.NamesSomething)
        {
            return Numbered(
                value,
                register,
                parameter.Kind == ParameterKind.Entity ? NameKind.Entity
                    : parameter.Kind == ParameterKind.Resource || value.Bare.Denotes == NameKind.Resource
                        ? NameKind.Resource
                    : NameKind.Location
            );
        }

        return double.IsNegativeInfinity(parameter.Range.Lowest)
            ? register
            : scope.Call(
                value,
                (_, a) =>
                {
                    if (parameter.ProblemWith(a[0].Real) is { } problem)
                    {
                        throw new LogicException(problem);
                    }

                    return a[0];
                },
                register
            );
    }

    /// <summary>Checks that a register holds the number of a row, and drops its fraction.</summary>
    public int Numbered(Expression at, int register, NameKind kind)
    {
        var declared = scope.Compiler.Model.Names[kind].Count;
        Query check = (who, a) =>
        {
            var count = kind switch
            {
                NameKind.Location => who.Plant.Rows.Length,
                NameKind.Resource => who.Plant.Resources.Length,
                _ => declared,
            };
            var number = a[0].Real;
            if (!(number >= 1 && number < count + 1))
            {
                throw new LogicException($"there is no {kind.Noun()} {Numbers.Text(number)}; the model has {count:N0}");
            }

            return Math.Truncate(number);
        };
        return scope.Call(at, check.AsNative(), register);
    }

    public static double TicksIn(LogicCompiler compiler, double? seconds, string? unit) =>
        compiler.Time.TicksIn(seconds ?? Durations.SecondsPerUnit[unit ?? compiler.Time.Unit]);
}
