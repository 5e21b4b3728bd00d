using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>An expression given as text while the run is going. It may work on another function's frame.</summary>
internal sealed class Watch
{
    private readonly QuestSession session;

    /// <summary>Its one argument is the registers of the frame.</summary>
    private readonly Function function;

    /// <exception cref="LogicException">The expression is wrong.</exception>
    public Watch(QuestSession session, TextExpression expression, IReadOnlyDictionary<VariableSymbol, int>? registers = null)
    {
        this.session = session;
        var bound = expression.Mistake is null ? expression.Bound! : throw new LogicException(expression.Mistake);
        Type = bound.Type;
        function = new("expression", 1, () => Compile(expression.Unit, bound, registers));
    }

    public SclType Type { get; }

    /// <exception cref="LogicException">The expression is wrong, or could change the run and may not.</exception>
    public static Func<Frame, DebugValue> ForDebugger(
        QuestSession session,
        TextExpression expression,
        string text,
        bool mayChangeState,
        IReadOnlyDictionary<VariableSymbol, int>? registers
    )
    {
        var watch = new Watch(session, expression, registers);
        if (
            !mayChangeState
            && expression.Bound!.Descendants().OfType<BoundCall>().FirstOrDefault(call => !IsHarmless(call.Callee, [])) is { } call
        )
        {
            throw new LogicException($"'{call.Callee.Name}' could change the run, so it is called only from the debug console");
        }

        return frame =>
        {
            session.InspectedFrame = frame;
            try
            {
                return DebugValues.Describe(
                    session,
                    text,
                    session.Services.Machine.Evaluate(watch.function, [Value.Of(frame.Registers)]),
                    watch.Type,
                    text
                );
            }
            finally
            {
                session.InspectedFrame = null;
            }
        };
    }

    /// <summary>Works it out at once. A failure is left for the caller to place.</summary>
    public Value Evaluate()
    {
        try
        {
            return session.Services.Machine.Evaluate(function, [default]);
        }
        catch (LogicException error)
        {
            var place = error.Location is { } at ? $", on line {at.LineNumber} of {at.File.Name}" : "";
            throw new LogicException(error.Message + place) { IsRefusal = error.IsRefusal };
        }
    }

    /// <summary>Calls it on the fiber, where it can be stepped.</summary>
    public Value Start(Fiber fiber) => fiber.Call(function, [default]);

    /// <summary>Whether a call changes nothing but its own variables.</summary>
    private static bool IsHarmless(ICallable callee, HashSet<ICallable> seen)
    {
        if (callee is not SubroutineSymbol { Syntax: not null } subroutine)
        {
            return callee is BuiltinFunction { IsPure: true } or SubroutineSymbol;
        }

        const int MostSubroutines = 200;
        return !seen.Add(callee)
            || (
                seen.Count <= MostSubroutines
                && SclModel
                    .Bound(subroutine)
                    .Nodes.All(node =>
                        node switch
                        {
                            BoundAssignment assignment => IsOwn(assignment.Target),
                            BoundFor loop => IsOwn(loop.Counter),
                            BoundCall call => IsHarmless(call.Callee, seen),
                            _ => node is not BoundSentence,
                        }
                    )
            );
    }

    private static bool IsOwn(BoundExpression target) =>
        target switch
        {
            BoundElement element => IsOwn(element.Array),
            BoundField field => field.Target.Type is StructureType && IsOwn(field.Target),
            _ => target is BoundVariable { Symbol.Storage: Storage.Local or Storage.Parameter },
        };

    private FunctionBody Compile(FileScope unit, BoundExpression expression, IReadOnlyDictionary<VariableSymbol, int>? registers)
    {
        var code = new FunctionBuilder(expression.Location, observed: false);
        var frame = code.AddVariable();
        Place InFrame(VariableSymbol variable) =>
            SubroutineCompiler.KindOf(variable) == PlaceKind.Indirect
                ? new(PlaceKind.Indirect, variable.Type, code.Load(new(PlaceKind.Slot, SclType.Unknown, frame, registers![variable])))
                : new(PlaceKind.Slot, variable.Type, frame, registers![variable]);
        code.Emit(OpCode.Return, new ExpressionCompiler(session, unit, code, InFrame).Compile(expression));
        return code.Build(null);
    }
}
