using System.Runtime.InteropServices;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Engine;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Compiler;

/// <summary>Compiles the statements that steer a logic. The rest are <see cref="CommandCompiler"/>'s.</summary>
/// <param name="result">What the logic returns.</param>
internal sealed class StatementCompiler(CodeScope scope, DataType result)
{
    private readonly Dictionary<ISymbol, Label> labels = [];
    private readonly Label end = new();
    private Label? pastLoop;
    private Label? pastBlock;
    private Token? announcedUse;

    private FunctionBuilder Code => scope.Code;

    /// <summary>
    /// Where a debugger stops for a statement: at its head, and for one from a macro, in the macro too.
    /// </summary>
    public static IEnumerable<SourceLocation> StopsOf(Statement statement)
    {
        if (statement is Block or LabelMark)
        {
            return [];
        }

        var head = statement is Loop { TestsFirst: false } loop
            ? new Unreadable([loop.Test, loop.Last])
            : new Unreadable([statement.First, statement.HeadEnd]);
        return head.InMacro is { } inMacro ? [head.Site, inMacro] : [head.Site];
    }

    public void CompileLogic(Statement logic)
    {
        Compile(logic);
        Code.Place(end);
        Code.Emit(OpCode.Return, scope.Constant(0));
    }

    private void Announce(Statement statement)
    {
        var stops = StopsOf(statement).ToList();
        if (stops is [var use, _] && announcedUse != statement.First.Use)
        {
            Code.BeginStatement(use, isImplicit: true);
        }

        announcedUse = statement.First.Use;
        Code.BeginStatement(stops[^1]);
    }

    private Label LabelOf(ISymbol name) => CollectionsMarshal.GetValueRefOrAddDefault(labels, name, out _) ??= new();

    private void Compile(Statement statement)
    {
        var temporaries = Code.NextRegister;
        if (statement is not (Block or LabelMark or Loop or Command { Form.Name: "Wait Until" }))
        {
            Announce(statement);
        }

        switch (statement)
        {
            case Block block:
                var outer = pastBlock;
                var past = new Label();
                pastBlock = block.IsExplicit ? past : outer;
                block.Statements.ToList().ForEach(Compile);
                Code.Place(past);
                pastBlock = outer;
                break;
            case LabelMark mark:
                Code.Place(LabelOf(mark.Name.Symbol!));
                break;
            case Conditional conditional:
                CompileConditional(conditional);
                break;
            case Loop loop:
                CompileLoop(loop);
                break;
            case Assignment assignment:
                Assign(assignment.Target, assignment.Value);
                break;
            case Declaration declaration:
                foreach (var (name, value) in declaration.Locals)
                {
                    Assign(name, value);
                }

                break;
            case Evaluation { Implied: null } call:
                scope.Values.Compile(call.Value.Parts[0].Amount);
                break;
            case Evaluation or Command:
                CompileCommand(statement as Command ?? ((Evaluation)statement).Implied!);
                break;
            default:
                scope.Refuse(
                    statement,
                    $"cannot run {Wording.Quote(statement.First.Text)}: LogicTools does not know this statement"
                );
                break;
        }

        Code.NextRegister = temporaries;
    }

    private void Assign(Expression target, Expression? value)
    {
        var place = scope.Values.Locate(target);
        scope.Values.Write(
            place,
            value is null ? scope.Constant(0)
                : target.Type == DataType.String ? scope.Values.Text(value)
                : scope.Values.Compile(value)
        );
    }

    private void CompileConditional(Conditional conditional)
    {
        var otherwise = new Label();
        var past = new Label();
        scope.Values.Branch(conditional.Condition, false, otherwise);
        Compile(conditional.Then);
        if (conditional.Otherwise is not null)
        {
            Code.EmitJump(OpCode.Jump, past);
        }

        Code.Place(otherwise);
        if (conditional.Otherwise is not null)
        {
            Compile(conditional.Otherwise);
        }

        Code.Place(past);
    }

    private void CompileLoop(Loop loop)
    {
        var outer = pastLoop;
        var top = new Label();
        Code.Place(top);
        pastLoop = new();
        if (!loop.TestsFirst)
        {
            Compile(loop.Body);
        }

        Announce(loop);
        scope.Values.Branch(loop.Condition, !loop.GoesOnWhen, pastLoop);
        if (loop.TestsFirst)
        {
            Compile(loop.Body);
        }

        Code.ResumeStatement(StopsOf(loop).Last());
        Code.EmitJump(OpCode.Loop, top);
        Code.Place(pastLoop);
        pastLoop = outer;
    }

    private void CompileCommand(Command command)
    {
        switch (command.Form.Name)
        {
            case "Break" or "BreakBlk":
                Code.EmitJump(OpCode.Jump, (command.Form.Name == "Break" ? pastLoop : pastBlock) ?? end);
                break;
            case "Goto" when command["label"]!.Symbol is { } label:
                Code.EmitJump(OpCode.Loop, LabelOf(label));
                break;
            case "Return":
                Code.Emit(
                    OpCode.Return,
                    command["value"] is { } value
                        ? scope.Values.Fit(scope.Values.Compile(value), result, value)
                        : scope.Constant(0)
                );
                break;
            case "Wait Until":
                CompileWaitUntil(command);
                break;
            default:
                new CommandCompiler(scope, command).Compile();
                break;
        }
    }

    private void CompileWaitUntil(Command command)
    {
        var condition = command["condition"]!;
        var watched = WatchedBy(condition);
        var again = new Label();
        var past = new Label();
        Announce(command);
        foreach (var isAgain in (bool[])[false, true])
        {
            Code.Place(again);
            scope.Values.Branch(condition, true, past);
            scope.Call(
                command,
                new Effect((actor, _) => Signal.Listen(actor, actor.Plant.SignalsOf(watched), isAgain)).AsNative()
            );
        }

        Code.EmitJump(OpCode.Loop, again);
        Code.Place(past);
    }

    private WatchPlan WatchedBy(Expression condition)
    {
        var model = scope.Compiler.Model;
        var everyVariable = model.Names[NameKind.Variable];
        IEnumerable<Symbol> ReadBy(Expression node) =>
            node.Symbol switch
            {
                Symbol { Is: NameKind.Array } array
                    when scope.Compiler.MapsArrays || array.Record!.Word("type") == "expression" =>
                    everyVariable.Prepend(array),
                Symbol symbol when symbol.Is is NameKind.Variable or NameKind.Array || symbol.IsLocationAttribute =>
                [
                    symbol,
                ],
                BuiltinFunction { Name: "Variable" } => everyVariable,
                _ => [],
            };
        var symbols = model.Reach(condition).OfType<Expression>().SelectMany(ReadBy).Distinct();
        return new([.. symbols.Select(symbol => new NamedRow(symbol.Is, symbol.Index))]);
    }
}
