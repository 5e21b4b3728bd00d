using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>Compiles expressions, left to right. What cannot be run compiles to a failure at its own place.</summary>
/// <param name="placeInFrame">Where a parameter or local variable is.</param>
internal sealed class ExpressionCompiler(
    QuestSession session,
    FileScope unit,
    Scope scope,
    FunctionBuilder code,
    Func<VariableSymbol, Place> placeInFrame
)
{
    /// <summary>Expressions whose value is already in a register, such as the subject of a switch.</summary>
    public Dictionary<BoundExpression, int> Evaluated { get; } = [];

    /// <summary>Is given each comparison in a condition, with the registers that hold its two sides.</summary>
    public Action<BoundBinary, int, int>? BeforeComparing { get; set; }

    public CodeNumbers Numbers { get; } = session.Linker.NumbersIn(scope, unit);

    public static Value ValueOf(object? constant) =>
        constant switch
        {
            int integer => Value.Of(integer),
            double real => Value.Of(real),
            _ => Value.Of(constant),
        };

    /// <summary>
    /// Returns the register that holds the value: <paramref name="into"/> if one is given, and that is written last.
    /// </summary>
    public int Compile(BoundExpression expression, int? into = null)
    {
        int Held(int register) => code.Load(new(PlaceKind.Register, expression.Type, register), into);

        switch (expression)
        {
            case var _ when Evaluated.TryGetValue(expression, out var register):
                return Held(register);
            case { Constant: { } constant }:
                return Held(code.Constant(ValueOf(constant)));
            case BoundBuiltinValue { Builtin: { Code: not null } builtin }:
                return Held(code.Constant(Value.Of(Numbers.NumberOf(builtin))));
            case BoundBuiltinValue when expression.Type == SclType.Null:
                return Held(code.Constant(default));
            case BoundVariable or BoundElement or BoundField or BoundAttributeField or BoundUnknown:
                return code.Load(PlaceOf(expression), into);
        }

        var result = into ?? code.AddTemporaries(1);
        var firstTemporary = code.NextRegister;
        Compute(expression, result);
        code.NextRegister = firstTemporary;
        return result;
    }

    public Place PlaceOf(BoundExpression expression)
    {
        var type = expression.Type;
        switch (expression)
        {
            case BoundUnknown unknown:
                return Fail(unknown.Reason, expression);
            case { Type.IsUnknown: true }:
                return Fail($"LogicTools does not know the type '{type}'", expression);
            case BoundVariable { Symbol.IsInFrame: true } variable:
                return placeInFrame(variable.Symbol);
            case BoundVariable { Symbol.Storage: Storage.Extern } entry:
                var findCell = session.Externs.Cached(() => session.Linker.CellFor(entry.Symbol, unit));
                var linked = code.AddTemporaries(1);
                code.EmitNative(linked, (_, _) => Value.Of(findCell()), linked, expression.Location);
                return new(PlaceKind.Slot, type, linked);
            case BoundVariable variable:
                return Attempt(
                    expression,
                    () =>
                        new(
                            PlaceKind.Slot,
                            type,
                            code.Constant(Value.Of(session.Linker.CellFor(variable.Symbol, unit)))
                        )
                );
            case BoundElement element:
                return new(
                    PlaceKind.Element,
                    type,
                    Compile(element.Array),
                    Compile(element.Index),
                    element.Array.Location
                );
            case BoundField { Target.Type: PointerType } field:
                var slots = code.AddTemporaries(1);
                code.Emit(OpCode.Dereference, slots, Compile(field.Target), subject: field.Target.Location);
                return new(PlaceKind.Slot, type, slots, field.Symbol.Index);
            case BoundField field:
                return new(PlaceKind.Slot, type, Compile(field.Target), field.Symbol.Index);
            case BoundAttributeField attribute:
                var cell = code.AddTemporaries(1);
                CallOnHandle(attribute.Handle, HandleAccess.Attribute(session, attribute.Symbol), cell, expression);
                return new(PlaceKind.Slot, type, cell);
            default:
                return new(PlaceKind.Register, type, Compile(expression));
        }
    }

    /// <summary>
    /// Jumps when the condition's truth is <paramref name="when"/>. <c>and</c> and <c>or</c> stop at the side that
    /// decides.
    /// </summary>
    public void Branch(BoundExpression condition, bool when, Label target)
    {
        var firstTemporary = code.NextRegister;
        switch (condition)
        {
            case var _ when Constants.Truth(condition.Constant) is { } truth:
                if (truth == when)
                {
                    code.EmitJump(OpCode.Jump, target);
                }

                break;
            case BoundNot not:
                Branch(not.Operand, !when, target);
                break;
            case BoundBinary { Operator: Operator.And or Operator.Or } logical:
                var decidingTruth = logical.Operator == Operator.Or;
                var after = new Label();
                Branch(logical.Left, decidingTruth, when == decidingTruth ? target : after);
                Branch(logical.Right, when, target);
                code.Place(after);
                break;
            case BoundBinary { Operator: >= Operator.Equal } comparison:
                RefuseUnknownCode(comparison.Left, comparison.Right);
                RefuseUnknownCode(comparison.Right, comparison.Left);
                var (left, right) = CompileSides(comparison);
                BeforeComparing?.Invoke(comparison, left, right);
                JumpIf(
                    comparison.Left.Type,
                    left,
                    when ? comparison.Operator : Opposite(comparison.Operator),
                    right,
                    target
                );
                break;
            default:
                JumpIf(
                    condition.Type,
                    Compile(condition),
                    when ? Operator.Unequal : Operator.Equal,
                    code.Constant(default),
                    target
                );
                break;
        }

        code.NextRegister = firstTemporary;
    }

    public void JumpIf(SclType type, int left, Operator comparison, int right, Label target)
    {
        if (type == SclType.String)
        {
            var order = code.AddTemporaries(1);
            code.Emit(OpCode.CompareText, order, left, right);
            type = SclType.Integer;
            left = order;
            right = code.Constant(default);
        }

        var isReal = type == SclType.Real;
        var op = comparison switch
        {
            Operator.Equal => type.IsReference ? OpCode.JumpIfSameReference
            : isReal ? OpCode.JumpIfEqualReal
            : OpCode.JumpIfEqualInteger,
            Operator.Unequal => type.IsReference ? OpCode.JumpIfOtherReference
            : isReal ? OpCode.JumpIfUnequalReal
            : OpCode.JumpIfUnequalInteger,
            Operator.Less or Operator.Greater => isReal ? OpCode.JumpIfLessReal : OpCode.JumpIfLessInteger,
            _ => isReal ? OpCode.JumpIfAtMostReal : OpCode.JumpIfAtMostInteger,
        };
        var swaps = comparison is Operator.Greater or Operator.AtLeast;
        code.EmitJump(op, target, swaps ? right : left, swaps ? left : right);
    }

    public void CallBuiltin(CatalogEntry builtin, BuiltinUse use, int result, SourceLocation location) =>
        code.EmitNative(
            result,
            session.Builtins.Find(builtin, use),
            CompileArguments(use.Arguments, copiesAggregates: false),
            location
        );

    /// <summary>
    /// Runs a step that may find, while compiling, what can only be reported when the code is reached.
    /// </summary>
    public Place Attempt(BoundExpression expression, Func<Place> step)
    {
        try
        {
            return step();
        }
        catch (LogicException error)
        {
            return Fail(error.Message, expression);
        }
    }

    private Place Fail(string message, BoundExpression expression)
    {
        code.EmitFailure(message, expression.Location);
        return new(PlaceKind.Register, expression.Type, code.AddTemporaries(1));
    }

    private void Compute(BoundExpression expression, int result)
    {
        switch (expression)
        {
            case BoundConversion conversion:
                code.Emit(
                    conversion.Type == SclType.Real ? OpCode.IntegerToReal : OpCode.RealToInteger,
                    result,
                    Compile(conversion.Operand),
                    subject: expression.Location
                );
                break;
            case BoundBinary { Operator: < Operator.Equal } arithmetic:
                var (left, right) = CompileSides(arithmetic);
                code.Emit(ArithmeticOp(arithmetic.Operator, arithmetic.Type), result, left, right, expression.Location);
                break;
            case BoundBinary or BoundNot:
                Label isFalse = new(),
                    done = new();
                Branch(expression, when: false, isFalse);
                code.Emit(OpCode.MoveNumber, result, code.Constant(Value.Of(true)));
                code.EmitJump(OpCode.Jump, done);
                code.Place(isFalse);
                code.Emit(OpCode.MoveNumber, result, code.Constant(Value.Of(false)));
                code.Place(done);
                break;
            case BoundBuiltinValue value:
                CallBuiltin(value.Builtin, new(session, [], value.Type), result, expression.Location);
                break;
            case BoundHandleField field:
                Attempt(field, () => ReadField(field, result));
                break;
            default:
                CompileCall((BoundCall)expression, result);
                break;
        }
    }

    private Place ReadField(BoundHandleField field, int result)
    {
        var read = session.Builtins.Find(field.Builtin, new(session, [], field.Type));
        var numbers = field.Builtin.Family is { } family ? Numbers.NumbersByCode(family) : null;
        var translated = numbers is null ? read : (fiber, a) => Value.Of(numbers[read(fiber, a).Integer]);
        CallOnHandle(field.Handle, translated, result, field);
        return new(PlaceKind.Register, field.Type, result);
    }

    private void RefuseUnknownCode(BoundExpression side, BoundExpression other)
    {
        if (side is BoundHandleField { Builtin.Family: { } family } && Numbers.ProblemWith(other, family) is { } why)
        {
            code.EmitFailure(why, other.Location);
        }
    }

    private (int Left, int Right) CompileSides(BoundBinary binary)
    {
        // A call on the right may change a variable on the left through a Var parameter.
        var mayChange =
            binary.Left is BoundVariable
            && binary
                .Right.Descendants()
                .Any(node => node is BoundCall { Callee: not BuiltinFunction { IsPure: true } });
        return (Compile(binary.Left, mayChange ? code.AddTemporaries(1) : null), Compile(binary.Right));
    }

    private void CompileCall(BoundCall call, int result)
    {
        switch (call.Callee)
        {
            case SubroutineSymbol external when ExternLinker.IsExternal(external, unit):
                CallExternal(external, call, result);
                break;
            case SubroutineSymbol subroutine:
                code.EmitCall(
                    result,
                    session.Linker.FunctionFor(subroutine),
                    CompileArguments(call.Arguments, copiesAggregates: true),
                    call.Location
                );
                break;
            case var callee when callee == Functions.New:
                Attempt(
                    call,
                    () =>
                    {
                        if (call.Type is not PointerType { Target: StructureType structure })
                        {
                            throw new LogicException("'new()' must be assigned to a pointer to a structure");
                        }

                        var shape = Linker.ShapeOf(structure);
                        code.Emit(OpCode.Allocate, result, code.Constant(Value.Of(shape)), subject: call.Location);
                        return default;
                    }
                );
                break;
            case var callee when callee == Functions.Free:
                code.Emit(OpCode.Free, Compile(call.Arguments[0].Value), subject: call.Arguments[0].Value.Location);
                break;
            default:
                CallBuiltin(
                    (BuiltinFunction)call.Callee,
                    new(session, call.Arguments, call.Type),
                    result,
                    call.Location
                );
                break;
        }
    }

    private void CallExternal(SubroutineSymbol callee, BoundCall call, int result)
    {
        var find = session.Externs.Cached(() =>
            session.Linker.FunctionFor(session.Externs.FindSubroutine(callee, unit))
        );
        var count = call.Arguments.Count;
        code.EmitNative(
            result,
            (fiber, arguments) =>
            {
                session.Services.Machine.CountTurn();
                return fiber.Call(find(), arguments[..count]);
            },
            CompileArguments(call.Arguments, copiesAggregates: true),
            call.Location
        );
    }

    private int CompileArguments(IReadOnlyList<BoundArgument> arguments, bool copiesAggregates)
    {
        var first = code.AddTemporaries(arguments.Count);
        foreach (var (index, (parameter, value)) in arguments.Index())
        {
            if (parameter.IsByReference)
            {
                code.LoadReference(PlaceOf(value), first + index);
            }
            else if (value.Type.IsAggregate && copiesAggregates)
            {
                code.Emit(OpCode.CloneAggregate, first + index, Compile(value));
            }
            else
            {
                Compile(value, first + index);
            }

            code.NextRegister = first + arguments.Count;
        }

        return first;
    }

    private void CallOnHandle(BoundExpression handle, NativeFunction native, int result, BoundExpression whole)
    {
        var argument = Compile(handle, code.AddTemporaries(1));
        code.Emit(OpCode.RequireHandle, argument, subject: handle.Location);
        code.EmitNative(result, native, argument, whole.Location);
    }

    private static OpCode ArithmeticOp(Operator operation, SclType type) =>
        (operation, IsReal: type == SclType.Real) switch
        {
            _ when type == SclType.String => OpCode.Concatenate,
            (Operator.Add, var isReal) => isReal ? OpCode.AddReal : OpCode.AddInteger,
            (Operator.Subtract, var isReal) => isReal ? OpCode.SubtractReal : OpCode.SubtractInteger,
            (Operator.Multiply, var isReal) => isReal ? OpCode.MultiplyReal : OpCode.MultiplyInteger,
            (Operator.Divide, var isReal) => isReal ? OpCode.DivideReal : OpCode.DivideInteger,
            (Operator.Modulo, var isReal) => isReal ? OpCode.ModuloReal : OpCode.ModuloInteger,
            _ => OpCode.PowerReal,
        };

    private static Operator Opposite(Operator comparison) =>
        comparison switch
        {
            Operator.Equal => Operator.Unequal,
            Operator.Unequal => Operator.Equal,
            Operator.Less => Operator.AtLeast,
            Operator.AtMost => Operator.Greater,
            Operator.Greater => Operator.AtMost,
            _ => Operator.Less,
        };
}
