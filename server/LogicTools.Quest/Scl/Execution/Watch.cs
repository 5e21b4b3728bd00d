using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>An expression given as text while the run is going. It may work on another function's frame.</summary>
internal sealed class Watch
{
    /// <summary>Unlike a call, an evaluation inside another takes more of the thread's own stack.</summary>
    private const int DeepestEvaluation = 50;

    private readonly QuestSession session;

    /// <summary>Its one argument is the registers of the frame.</summary>
    private readonly Function function;

    /// <exception cref="LogicException">The expression is wrong.</exception>
    public Watch(
        QuestSession session,
        TextExpression expression,
        IReadOnlyDictionary<VariableSymbol, int>? registers = null,
        BoundExpression? target = null
    )
    {
        this.session = session;
        if (expression.Mistake is not null)
        {
            throw new LogicException(expression.Mistake);
        }

        var bound = expression.Bound!;
        Type = bound.Type;
        function = new("expression", 1, () => Compile(expression.Unit, bound, registers, target));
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
            && expression.Bound!.Descendants().OfType<BoundCall>().FirstOrDefault(call => !IsHarmless(call.Callee, []))
                is { } call
        )
        {
            throw new LogicException(
                $"'{call.Callee.Name}' could change the run, so it is called only from the debug console"
            );
        }

        return frame => DebugValues.Describe(session, text, watch.EvaluateOn(frame), watch.Type, text);
    }

    /// <exception cref="LogicException">Either side is wrong, or they do not fit.</exception>
    public static Action<Frame> Assigning(
        QuestSession session,
        TextExpression target,
        TextExpression value,
        IReadOnlyDictionary<VariableSymbol, int>? registers
    )
    {
        if ((target.Mistake ?? value.Mistake) is { } mistake)
        {
            throw new LogicException(mistake);
        }

        if (!target.Bound!.IsVariable)
        {
            throw new LogicException("this is not a variable, so it cannot be set");
        }

        var place = target.Bound;
        var converted =
            Conversions.TryConvert(value.Bound!, place.Type)
            ?? throw new LogicException(
                $"it needs {Conversions.Describe(place.Type)}, but this is {Conversions.Describe(value.Bound!.Type)}"
            );
        var watch = new Watch(session, value with { Bound = converted }, registers, place);
        return frame => watch.EvaluateOn(frame);
    }

    /// <summary>Works it out at once. A failure is left for the caller to place.</summary>
    public Value Evaluate()
    {
        if (session.EvaluationDepth == DeepestEvaluation)
        {
            // As a failed command it would be tried again at every level, so no logic may catch it.
            throw new LogicException(
                $"BCL's expressions are nested more than {DeepestEvaluation} deep; "
                    + "does a routine ask BCL for its own value without end?"
            )
            {
                IsRefusal = true,
            };
        }

        session.EvaluationDepth++;
        try
        {
            return session.Services.Machine.Evaluate(function, [default]);
        }
        catch (LogicException error) when (!error.IsRefusal || session.EvaluationDepth == 1)
        {
            var place = error.Location is { } at ? $", on line {at.LineNumber} of {at.File.Name}" : "";
            throw new LogicException(error.Message + place) { IsRefusal = error.IsRefusal };
        }
        finally
        {
            session.EvaluationDepth--;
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
                && subroutine.Bound.Nodes.All(node =>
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

    private Value EvaluateOn(Frame frame)
    {
        session.InspectedFrame = frame;
        try
        {
            return session.Services.Machine.Evaluate(function, [Value.Of(frame.Registers)]);
        }
        finally
        {
            session.InspectedFrame = null;
        }
    }

    /// <param name="target">Where to store the value, if anywhere.</param>
    private FunctionBody Compile(
        FileScope unit,
        BoundExpression expression,
        IReadOnlyDictionary<VariableSymbol, int>? registers,
        BoundExpression? target
    )
    {
        var code = new FunctionBuilder(expression.Location, observed: false);
        var frame = code.AddVariable();
        Place InFrame(VariableSymbol variable) =>
            SubroutineCompiler.KindOf(variable) == PlaceKind.Indirect
                ? new(
                    PlaceKind.Indirect,
                    variable.Type,
                    code.Load(new(PlaceKind.Slot, SclType.Unknown, frame, registers![variable]))
                )
                : new(PlaceKind.Slot, variable.Type, frame, registers![variable]);
        var compiler = new ExpressionCompiler(session, unit, unit, code, InFrame);
        var value = compiler.Compile(expression);
        if (target is not null)
        {
            code.Store(compiler.PlaceOf(target), value);
        }

        code.Emit(OpCode.Return, value);
        return code.Build(null);
    }
}
