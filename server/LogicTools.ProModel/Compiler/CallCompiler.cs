using System.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Engine;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Compiler;

/// <summary>Compiles calls, of built-in functions and of what a model declares.</summary>
internal sealed class CallCompiler(CodeScope scope)
{
    private readonly Plant plant = scope.Plant;

    public int Builtin(Expression call, BuiltinFunction function)
    {
        var given = (call as Call)?.Arguments ?? [];
        int[] Arguments() => [.. function.Parameters.Select((slot, index) => scope.Slots.Compile(slot, given.ElementAtOrDefault(index)))];
        return function.Name switch
        {
            "Ent" or "Loc" or "Res" => scope.Slots.Numbered(call, scope.Values.Compile(given[0]), function.Denotes!.Value),
            "Variable" => scope.Values.Read(scope.Values.Locate(call)),
            "XSub" => ExternalCall(call, given),
            "Char" => scope.Call(call, (_, a) => Value.Of(WindowsCharacter(a[0].Whole())), Arguments()),
            "Format" => scope.Call(
                call,
                (_, a) => Value.Of(Numbers.Cut(a[0].Real, a[2].Optional() ?? 0).PadLeft(a[1].Whole())),
                Arguments()
            ),
            "ScenarioName" => scope.Code.Constant(Value.Of(plant.Options.Trial.Scenario)),
            _ when function.IsRandom => Distribution(call, function, given),
            _ => scope.Call(
                call,
                FunctionTable.Find(function.Name, plant, given is [var first, ..] && first.Bare.Denotes == NameKind.Resource).AsNative(),
                Arguments()
            ),
        };
    }

    public int Declared(Call call, Symbol callee)
    {
        var record = callee.Record!;
        if (callee.Is == NameKind.Subroutine)
        {
            var first = scope.Gather(ArgumentsOf(call, record));
            if (plant.Compiler.LogicOf(record, "logic") is not { } logic)
            {
                return scope.Constant(0);
            }

            scope.Code.EmitCall(first, logic, first, call.Site);
            return first;
        }

        Query query = callee.Is switch
        {
            NameKind.Function => Interpolation(Points(record, "argument")),
            NameKind.Distribution => Draws(Points(record, "percent"), record),
            _ => (who, a) =>
                plant
                    .Sheets.Lookup(
                        record,
                        a[0].Optional() is { } type ? plant.EntityTypes[type - 1] : who.Entity().Type,
                        a[1].Optional() is { } row ? plant.Rows[row - 1].Location : who.Here().Location
                    )
                    .Of(who),
        };
        return scope.Call(
            call,
            query.AsNative(),
            [.. callee.Parameters.Select((slot, index) => scope.Slots.Compile(slot, call.Arguments.ElementAtOrDefault(index)))]
        );
    }

    public int[] ArgumentsOf(Call call, Record subroutine) =>
        [
            .. subroutine
                .All("parameter")
                .Zip(call.Arguments, (parameter, value) =>
                    scope.Values.Fit(scope.Values.Compile(value), ModelNames.TypeOf(parameter), value)
                ),
        ];

    // The manual's example gives the pound sign as 163, as the Western code page of Windows has it.
    private static string WindowsCharacter(int code) => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString([(byte)code]);

    private static Query Interpolation((double X, double Y)[] points) =>
        (_, a) =>
        {
            var (x, index) = (a[0].Real, 0);
            while (index < points.Length && points[index].X < x)
            {
                index++;
            }

            return index == points.Length ? 0
                : points[index].X == x ? points[index].Y
                : index == 0 ? 0
                : Between(points[index - 1], points[index], x);
        };

    private static double Between((double X, double Y) low, (double X, double Y) high, double x) =>
        low.Y + ((high.Y - low.Y) * (x - low.X) / (high.X - low.X));

    private (double X, double Y)[] Points(Record table, string first) =>
        [.. table.Children.Select(point => (plant.Once(point, first, 0), plant.Once(point, "value", 0)))];

    private Query Draws((double X, double Y)[] points, Record record)
    {
        for (var index = 1; index < points.Length && !record.Is("cumulative"); index++)
        {
            points[index].X += points[index - 1].X;
        }

        var isDiscrete = record.Word("type") == "discrete";
        return (_, a) =>
        {
            var (x, index) = (
                points is [.., var last]
                    ? last.X * plant.Streams[a[0].Optional() ?? 1].Next()
                    : throw new LogicException($"'{record.Name}' has no points"),
                0
            );
            while (points[index].X < x)
            {
                index++;
            }

            return isDiscrete || index == 0 ? points[index].Y : Between(points[index - 1], points[index], x);
        };
    }

    private int Distribution(Expression call, BuiltinFunction function, IReadOnlyList<Expression> given)
    {
        var (count, draw, (needs, isMet), streams) = (
            function.Parameters.Count(slot => !slot.IsOptional),
            Variates.Of(function.Name),
            function.Needs!.Value,
            plant.Streams
        );
        double Draw(ReadOnlySpan<double> all)
        {
            var value = isMet(all)
                ? draw(streams[all.Length > count ? (int)all[count] : 1], all) + (all.Length > count + 1 ? all[count + 1] : 0)
                : double.NaN;
            return double.IsFinite(value)
                ? value
                : throw new LogicException(
                    $"{function.Name}() needs {needs}, but has {string.Join(", ", all[..count].ToArray().Select(Numbers.Text))}"
                );
        }

        if (
            given.Select((value, index) => SlotCompiler.ConstantOf(plant, function.Parameters[index], value)).OfType<double>().ToArray()
                is var constants
            && constants.Length == given.Count
        )
        {
            return scope.Call(call, (_, _) => Value.Of(Draw(constants)));
        }

        return scope.Call(
            call,
            (_, a) =>
            {
                Span<double> all = stackalloc double[given.Count];
                for (var index = 0; index < all.Length; index++)
                {
                    all[index] = a[index].Real;
                }

                return Value.Of(Draw(all));
            },
            [.. given.Select((value, index) => scope.Slots.Compile(function.Parameters[index], value))]
        );
    }

    // The function gets one pointer, to its arguments packed with no gaps, and then a window handle of 0.
    private int ExternalCall(Expression call, IReadOnlyList<Expression> given)
    {
        if (given[0].Bare.Symbol is not Symbol { Record: { } file })
        {
            return scope.Refuse(given[0]);
        }

        if (given.Skip(2).FirstOrDefault(value => value.Type == DataType.String) is { } text)
        {
            return scope.Refuse(text, "XSub passes only numbers");
        }

        return scope.Call(
            call,
            (_, a) =>
            {
                List<byte> block = [];
                for (var index = 2; index < given.Count; index++)
                {
                    block.AddRange(
                        given[index].Type == DataType.Integer
                            ? BitConverter.GetBytes(a[index - 1].Whole())
                            : BitConverter.GetBytes(a[index - 1].Real)
                    );
                }

                var name = given[1].Type == DataType.String ? a[0].Text : $"#{a[0].Whole()}";
                return Value.Of(
                    Numbers.Fit(
                        (double)plant.Host.CallNative(plant.Files.PathOf(file, mustExist: false), name, [block.ToArray()], typeof(double)),
                        isInteger: false
                    )
                );
            },
            [.. given.Skip(1).Select(scope.Values.Compile)]
        );
    }
}
