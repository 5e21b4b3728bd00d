using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>Compiles a subroutine's variables and statements.</summary>
internal sealed class SubroutineCompiler
{
    private readonly QuestSession session;
    private readonly BoundSubroutine subroutine;
    private readonly FunctionBuilder code;
    private readonly ExpressionCompiler expressions;
    private readonly Dictionary<VariableSymbol, int> registers;
    private (Label? Break, Label? Continue) exits;

    private SubroutineCompiler(QuestSession session, BoundSubroutine subroutine)
    {
        this.session = session;
        this.subroutine = subroutine;
        code = new(subroutine.Symbol.Location, session.Services.IsObserved);
        var locals = subroutine
            .Scope.Names.Values.OfType<VariableSymbol>()
            .Where(variable => variable.Storage == Storage.Local);
        registers = subroutine.Parameters.Concat(locals).ToDictionary(variable => variable, _ => code.AddVariable());
        expressions = new(
            session,
            subroutine.Symbol.Unit,
            subroutine.Scope,
            code,
            variable => new(KindOf(variable), variable.Type, registers[variable])
        );
    }

    public static FunctionBody Compile(QuestSession session, BoundSubroutine subroutine) =>
        new SubroutineCompiler(session, subroutine).Build();

    /// <summary>Whether the variable's register holds its value, or the address of its value.</summary>
    public static PlaceKind KindOf(VariableSymbol variable) =>
        variable is { Storage: Storage.ReferenceParameter, Type.IsAggregate: false }
            ? PlaceKind.Indirect
            : PlaceKind.Register;

    private FunctionBody Build()
    {
        FailOnUnreadDeclarations();
        foreach (
            var (variable, register) in registers.Where(local =>
                local.Key is { Storage: Storage.Local, Type.IsAggregate: true }
            )
        )
        {
            code.ResumeStatement(variable.Location);
            expressions.Attempt(
                new BoundVariable(variable.Location, variable),
                () =>
                {
                    code.Emit(OpCode.NewAggregate, register, code.Constant(Value.Of(Linker.ShapeOf(variable.Type))));
                    return default;
                }
            );
        }

        Compile(subroutine.Body);
        var end = subroutine.Syntax.End is { } line ? subroutine.File.At(line.Span) : subroutine.Symbol.Location;
        code.BeginStatement(end, isImplicit: true);
        if (subroutine.Symbol.Shape.IsRoutine)
        {
            code.EmitFailure($"routine '{subroutine.Symbol.Name}' reached its 'End' without returning a value", end);
        }

        code.Emit(OpCode.Return, code.Constant(default));
        return code.Build(new SclInspector(session, subroutine, registers));
    }

    // A directive such as #ifdef decides what the file means, so nothing in that file can be run as it stands.
    private void FailOnUnreadDeclarations()
    {
        var tree = SyntaxTree.Of(subroutine.File);
        if (tree.Directives.OfType<UnparsedLine>().FirstOrDefault() is { } directive)
        {
            code.EmitFailure("LogicTools cannot run a file with this directive", tree.File.At(directive.Span));
        }
        else if (subroutine.Symbol.Header.IsBroken)
        {
            code.EmitFailure("LogicTools cannot read the head of this subroutine", subroutine.Symbol.Location);
        }
    }

    private void Compile(BoundStatement statement)
    {
        var firstTemporary = code.NextRegister;
        if (statement is not (BoundBlock or BoundWhile or BoundRepeat or BoundChoice { Subject: null }))
        {
            code.BeginStatement(statement.Location);
        }

        switch (statement)
        {
            case BoundBlock block:
                foreach (var inner in block.Statements)
                {
                    Compile(inner);
                }

                break;
            case BoundAssignment assignment:
                Assign(assignment.Target, assignment.Value);
                break;
            case BoundCallStatement call:
                expressions.Compile(call.Call);
                break;
            case BoundSentence sentence:
                CompileSentence(sentence);
                break;
            case BoundChoice choice:
                CompileChoice(choice);
                break;
            case BoundLoop loop:
                CompileLoop(loop);
                break;
            case BoundBreak or BoundContinue:
                code.EmitJump(OpCode.Jump, (statement is BoundBreak ? exits.Break : exits.Continue)!);
                break;
            case BoundReturn exit:
                code.Emit(OpCode.Return, exit.Value is null ? code.Constant(default) : expressions.Compile(exit.Value));
                break;
            case BoundUnknownStatement unknown:
                code.EmitFailure(
                    unknown.Reason,
                    unknown.Children is [BoundUnknown cause] ? cause.Location : unknown.Location
                );
                break;
        }

        code.NextRegister = firstTemporary;
    }

    private void CompileSentence(BoundSentence sentence)
    {
        if (sentence.Form == Sentences.WaitUntil)
        {
            new WaitUntilCompiler(code, expressions, sentence).Compile();
            return;
        }

        var use = new BuiltinUse(session, sentence.Arguments, SclType.Nothing)
        {
            Words = sentence.Words,
            Numbers = expressions.Numbers,
        };
        expressions.CallBuiltin(sentence.Form, use, code.AddTemporaries(1), sentence.Location);
        if (sentence.Result is { } result)
        {
            Assign(result.Target, result.Value);
        }
    }

    private void Assign(BoundExpression target, BoundExpression value)
    {
        if (
            target is BoundVariable
            {
                Symbol:
                { Storage: Storage.Local or Storage.Parameter, Type: { IsAggregate: false, IsUnknown: false } } local
            }
        )
        {
            expressions.Compile(value, registers[local]);
            return;
        }

        // The value is worked out first, since a call in it may free the structure that holds the target.
        var held = expressions.Compile(
            value,
            target.Descendants().Any(node => node is BoundCall) ? code.AddTemporaries(1) : null
        );
        code.Store(expressions.PlaceOf(target), held);
    }

    private void CompileChoice(BoundChoice choice)
    {
        var outer = exits;
        var done = new Label();
        if (choice.Subject is { } subject)
        {
            expressions.Evaluated[subject] = expressions.Compile(subject, code.AddTemporaries(1));
            exits.Break = done;
        }

        foreach (var branch in choice.Branches.OrderBy(branch => branch.Tests.Count == 0))
        {
            Label taken = new(),
                next = new();
            if (choice.Subject is null && branch.Tests.Count > 0)
            {
                code.BeginStatement(branch.Location);
            }
            else
            {
                code.ResumeStatement(branch.Location);
            }

            foreach (var (index, test) in branch.Tests.Index())
            {
                var isLast = index == branch.Tests.Count - 1;
                expressions.Branch(test, when: !isLast, isLast ? next : taken);
            }

            code.Place(taken);
            Compile(branch.Body);
            if (choice.Branches.Count > 1)
            {
                code.EmitJump(OpCode.Jump, done);
            }

            code.Place(next);
        }

        code.Place(done);
        exits = outer;
    }

    private void CompileLoop(BoundLoop loop)
    {
        Label top = new(),
            next = new(),
            done = new();
        var counted = loop as BoundFor;
        int limit = 0,
            step = 0;
        if (counted is not null)
        {
            var from = Keep(counted.From);
            limit = Keep(counted.Limit);
            step = Keep(counted.Step);
            code.Store(expressions.PlaceOf(counted.Counter), from);
        }

        code.Place(top);
        if (loop is BoundWhile looping)
        {
            code.BeginStatement(loop.Location);
            expressions.Branch(looping.Condition, when: false, done);
        }
        else if (counted is not null)
        {
            LeavePastLimit(counted, limit, step, done);
        }

        var body = new Label();
        code.Place(body);
        var outer = exits;
        exits = (done, next);
        Compile(loop.Body);
        exits = outer;

        code.Place(next);
        if (loop is BoundRepeat repeat)
        {
            code.BeginStatement(repeat.UntilLine);
            expressions.Branch(repeat.Until, when: true, done);
        }
        else if (counted is not null)
        {
            code.BeginStatement(loop.Location);
            var counter = expressions.PlaceOf(counted.Counter);
            if (counter.Kind == PlaceKind.Register && counted.Step.Constant is 1)
            {
                code.EmitJump(OpCode.CountUp, body, counter.Base, limit);
                code.Place(done);
                return;
            }

            var value = code.Load(counter);
            code.Emit(counter.Type == SclType.Real ? OpCode.AddReal : OpCode.AddInteger, value, value, step);
            code.Store(counter, value);
        }

        code.ResumeStatement(loop.Location);
        code.EmitJump(OpCode.Loop, top);
        code.Place(done);
    }

    /// <summary>Evaluates a loop's start, limit or step once, into a register that the body cannot change.</summary>
    private int Keep(BoundExpression value) =>
        expressions.Compile(value, value.Constant is null ? code.AddTemporaries(1) : null);

    private void LeavePastLimit(BoundFor loop, int limit, int step, Label done)
    {
        var type = loop.Counter.Type;
        var counter = expressions.Compile(loop.Counter);
        var direction = Constants.Convert(loop.Step.Constant, SclType.Real) as double?;
        if (direction is > 0 or < 0)
        {
            expressions.JumpIf(type, counter, direction > 0 ? Operator.Greater : Operator.Less, limit, done);
            return;
        }

        Label upwards = new(),
            downwards = new(),
            body = new();
        expressions.JumpIf(type, step, Operator.Greater, code.Constant(default), upwards);
        expressions.JumpIf(type, step, Operator.Less, code.Constant(default), downwards);
        code.EmitFailure("the loop's step is 0, so it would never end", loop.Step.Location);
        code.Place(downwards);
        expressions.JumpIf(type, counter, Operator.Less, limit, done);
        code.EmitJump(OpCode.Jump, body);
        code.Place(upwards);
        expressions.JumpIf(type, counter, Operator.Greater, limit, done);
        code.Place(body);
    }
}
