using System.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Engine;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Bytecode;

namespace LogicTools.ProModel.Compiler;

/// <summary>Compiles calls, of built-in functions and of what a model declares.</summary>
internal sealed class CallCompiler(CodeScope scope)
{
    /// <summary>Null unless every one is known without running.</summary>
    public static double[]? ConstantArguments(
        LogicCompiler compiler,
        BuiltinFunction function,
        IReadOnlyList<Expression> given
    )
    {
        var constants = given
            .Select((value, index) => ArgumentCompiler.ConstantOf(compiler, function.Parameters[index], value))
            .OfType<double>()
            .ToArray();
        return constants.Length == given.Count ? constants : null;
    }

    public int Builtin(Expression call, BuiltinFunction function)
    {
        var given = (call as Call)?.Arguments ?? [];
        int[] Arguments() =>
            [
                .. function.Parameters.Select(
                    (parameter, index) => scope.Arguments.Compile(parameter, given.ElementAtOrDefault(index))
                ),
            ];
        return function.Name switch
        {
            "Ent" or "Loc" or "Res" => scope.Arguments.Numbered(
                call,
                scope.Values.Compile(given[0]),
                function.Denotes!.Value
            ),
            "Variable" => scope.Values.Read(scope.Values.Locate(call)),
            "XSub" => ExternalCall(call, given),
            "Char" => scope.Call(call, (_, a) => Value.Of(WindowsCharacter(a[0].Whole())), Arguments()),
            "Format" => scope.Call(
                call,
                (_, a) => Value.Of(Numbers.Cut(a[0].Real, a[2].Optional() ?? 0).PadLeft(a[1].Whole())),
                Arguments()
            ),
            "ScenarioName" => scope.Call(call, (fiber, _) => Value.Of(fiber.Plant().Options.Trial.Scenario)),
            _ when function.IsRandom => Distribution(call, function, given),
            _ => scope.Call(
                call,
                FunctionTable
                    .Find(function.Name, given is [var first, ..] && first.Bare.Denotes == NameKind.Resource)
                    .AsNative(),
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
            if (scope.Compiler.LogicOf(record, "logic") is not { } logic)
            {
                return scope.Constant(0);
            }

            scope.Code.EmitCall(first, logic, first, call.Site);
            return first;
        }

        var index = callee.Index;
        Query query = callee.Is switch
        {
            NameKind.Function => (who, a) => who.Plant.UserTables.Interpolate(index, a[0].Real),
            NameKind.Distribution => (who, a) => who.Plant.UserTables.Draw(index, stream: a[0].Optional() ?? 1),
            _ => (who, a) => LookUp(who, index, a[0].Optional(), a[1].Optional()),
        };
        return scope.Call(
            call,
            query.AsNative(),
            [
                .. callee.Parameters.Select(
                    (parameter, index) => scope.Arguments.Compile(parameter, call.Arguments.ElementAtOrDefault(index))
                ),
            ]
        );
    }

    public int[] ArgumentsOf(Call call, Record subroutine) =>
        [
            .. subroutine
                .All("parameter")
                .Zip(
                    call.Arguments,
                    (parameter, value) =>
                        scope.Values.Fit(scope.Values.Compile(value), ModelNames.TypeOf(parameter), value)
                ),
        ];

    // The manual's example gives the pound sign as 163, as the Western code page of Windows has it.
    private static string WindowsCharacter(int code) =>
        CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString([(byte)code]);

    // An entity-location file gives the cell of the entity that asks, where it is, unless others are named.
    private static double LookUp(Actor who, int file, int? entity, int? location)
    {
        var plant = who.Plant;
        var type = entity is { } number ? plant.EntityTypes[number - 1] : who.Entity().Type;
        var place = location is { } row ? plant.Rows[row - 1].Location : who.Here().Location;
        return plant.Sheets.Lookup(file, type, place).Of(who);
    }

    private int Distribution(Expression call, BuiltinFunction function, IReadOnlyList<Expression> given)
    {
        var sampler = new Sampler(function);
        if (ConstantArguments(scope.Compiler, function, given) is { } constants)
        {
            return scope.Call(call, (fiber, _) => Value.Of(sampler.Draw(fiber.Plant().Streams, constants)));
        }

        return scope.Call(
            call,
            (fiber, a) =>
            {
                Span<double> all = stackalloc double[given.Count];
                for (var index = 0; index < all.Length; index++)
                {
                    all[index] = a[index].Real;
                }

                return Value.Of(sampler.Draw(fiber.Plant().Streams, all));
            },
            [.. given.Select((value, index) => scope.Arguments.Compile(function.Parameters[index], value))]
        );
    }

    // The function gets one pointer, to its arguments packed with no gaps, and then a window handle of 0.
    private int ExternalCall(Expression call, IReadOnlyList<Expression> given)
    {
        if (given[0].Bare.Symbol is not Symbol { Is: NameKind.File } file)
        {
            return scope.Refuse(given[0]);
        }

        if (given.Skip(2).FirstOrDefault(value => value.Type == DataType.String) is { } text)
        {
            return scope.Refuse(text, "XSub passes only numbers");
        }

        return scope.Call(
            call,
            (fiber, a) =>
            {
                var plant = fiber.Plant();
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
                        (double)
                            plant.Host.CallNative(
                                plant.Files.PathOf(file.Index, mustExist: false),
                                name,
                                [block.ToArray()],
                                typeof(double)
                            ),
                        isInteger: false
                    )
                );
            },
            [.. given.Skip(1).Select(scope.Values.Compile)]
        );
    }
}
