using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>An expression given as text while the run is going, compiled to work on another function's frame.</summary>
internal sealed class Watch
{
    private readonly QuestSession session;

    /// <exception cref="LogicException">The expression is wrong, or could change the run and may not.</exception>
    public Watch(
        QuestSession session,
        FileScope unit,
        Scope scope,
        string text,
        bool mayChangeState,
        IReadOnlyDictionary<VariableSymbol, int> registers
    )
    {
        this.session = session;
        var source = new SourceFile("expression", text);
        var syntax = RawLine.Split(Lexer.Lex(text).Tokens) is [var line]
            ? LineParser.ParseExpression(source, line, out var problem) is { } parsed && problem is null
                ? parsed
                : throw new LogicException(problem!.Message)
            : throw new LogicException("expected one expression");
        var context = new BindingContext(unit, scope, source, new());
        var expression = context.BindExpression(syntax);
        if (context.Log.Diagnostics.Find(finding => finding.Severity == Severity.Error) is { } error)
        {
            throw new LogicException(error.Message);
        }

        if (
            !mayChangeState && expression.Descendants().OfType<BoundCall>().FirstOrDefault(call => !IsHarmless(call.Callee, [])) is { } call
        )
        {
            throw new LogicException($"'{call.Callee.Name}' could change the run, so it is called only from the debug console");
        }

        Type = expression.Type;
        Function = new("expression", 1, () => Compile(unit, expression, registers));
    }

    public SclType Type { get; }

    /// <summary>Its one argument is the registers of the frame.</summary>
    public Function Function { get; }

    public Value Evaluate(Frame frame)
    {
        session.Streams.InspectedFrame = frame;
        try
        {
            return session.Services.Machine.Evaluate(Function, [Value.Of(frame.Registers)]);
        }
        finally
        {
            session.Streams.InspectedFrame = null;
        }
    }

    private FunctionBody Compile(FileScope unit, BoundExpression expression, IReadOnlyDictionary<VariableSymbol, int> registers)
    {
        var code = new FunctionBuilder(expression.Location, observed: false);
        var frame = code.AddVariable();
        Place InFrame(VariableSymbol variable) =>
            SubroutineCompiler.KindOf(variable) == PlaceKind.Indirect
                ? new(PlaceKind.Indirect, variable.Type, code.Load(new(PlaceKind.Slot, SclType.Unknown, frame, registers[variable])))
                : new(PlaceKind.Slot, variable.Type, frame, registers[variable]);

        code.Emit(OpCode.Return, new ExpressionCompiler(session, unit, code, InFrame).Compile(expression));
        return code.Build(null);
    }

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
                && Linker
                    .ModelOf(subroutine)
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
}
