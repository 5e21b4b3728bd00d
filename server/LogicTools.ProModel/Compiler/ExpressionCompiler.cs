using System.Globalization;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Engine;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Compiler;

/// <summary>Each method returns the register that holds its value.</summary>
internal sealed class ExpressionCompiler(CodeScope scope)
{
    private FunctionBuilder Code => scope.Code;

    public int Compile(Expression value) =>
        value switch
        {
            { Constant: { } number } => scope.Constant(number),
            Literal literal => Code.Constant(Value.Of(literal.Text)),
            Bracketed bracketed => Compile(bracketed.Inner),
            Unary unary when unary.First.Is("$") => Text(unary.Operand),
            Unary unary when !unary.First.Is("Not") => Apply(
                unary.First.Is("-") ? OpCode.SubtractReal : OpCode.AddReal,
                scope.Constant(0),
                Compile(unary.Operand),
                unary
            ),
            Binary { Operator: "$" } binary => Apply(OpCode.Concatenate, Text(binary.Left), Text(binary.Right), binary),
            Binary binary when Arithmetic(binary.Operator) is { } op => Apply(
                op,
                Compile(binary.Left),
                Compile(binary.Right),
                binary
            ),
            Unary or Binary => Truth(value),
            Member { Symbol: Symbol node } => scope.Constant(node.Index + 1),
            Member { Owner.Symbol: Symbol { Is: NameKind.Location } location, Denotes: not null } member => UnitOf(
                location,
                member
            ),
            { Symbol: BuiltinFunction function } => new CallCompiler(scope).Builtin(value, function),
            Call { Symbol: Symbol callee } call => new CallCompiler(scope).Declared(call, callee),
            NameUse { Symbol: Symbol symbol, Denotes: not null } => NumberOf(symbol, value),
            NameUse or Cell => Read(Locate(value)),
            _ => scope.Refuse(value),
        };

    /// <summary>As a string. A call of <c>Ent</c>, <c>Loc</c> or <c>Res</c> gives a name.</summary>
    public int Text(Expression value)
    {
        var register = Compile(value);
        return value.Type == DataType.String
            ? register
            : scope.Call(
                value,
                (value.Bare.Symbol as BuiltinFunction)?.Name switch
                {
                    "Ent" => (fiber, a) => Value.Of(fiber.Plant().EntityTypes[a[0].Whole() - 1].Name),
                    "Loc" => (fiber, a) => Value.Of(fiber.Plant().Rows[a[0].Whole() - 1].Location.Name),
                    "Res" => (fiber, a) => Value.Of(fiber.Plant().Resources[a[0].Whole() - 1].Name),
                    _ => (_, a) => Value.Of(Numbers.Text(a[0].Real)),
                },
                register
            );
    }

    public int Apply(OpCode op, int left, int right, Node at)
    {
        var result = Code.AddTemporaries(1);
        Code.Emit(op, result, left, right, at.InMacro ?? at.Site);
        return result;
    }

    /// <summary>Drops the fraction, if the type needs that.</summary>
    public int Fit(int register, DataType type, Node at) =>
        type == DataType.Integer
            ? Apply(OpCode.IntegerToReal, Apply(OpCode.RealToInteger, register, 0, at), 0, at)
            : register;

    /// <summary>Jumps when the condition has this truth.</summary>
    public void Branch(Expression condition, bool truth, Label target)
    {
        switch (condition.Bare)
        {
            case Unary unary when unary.First.Is("Not"):
                Branch(unary.Operand, !truth, target);
                break;
            case Binary { Operator: "and" or "or" } binary:
                var decides = binary.Operator == "or";
                var past = new Label();
                Branch(binary.Left, decides, decides == truth ? target : past);
                Branch(binary.Right, truth, target);
                Code.Place(past);
                break;
            case Binary { Operator: "=" or "<>" or "<" or "<=" or ">" or ">=" } binary:
                Compare(binary, truth, target);
                break;
            default:
                Code.EmitJump(
                    truth ? OpCode.JumpIfUnequalReal : OpCode.JumpIfEqualReal,
                    target,
                    Compile(condition),
                    scope.Constant(0)
                );
                break;
        }
    }

    /// <summary>
    /// Works out which variable, attribute or cell is meant, once, so that it can be both read and written.
    /// </summary>
    public Target Locate(Expression target)
    {
        switch (target.Bare)
        {
            case Cell { Symbol: Symbol array } cell:
                return new(
                    cell,
                    array,
                    scope.Call(
                        cell,
                        (fiber, a) => Value.Of(fiber.Plant().ArrayAt(array.Index).OffsetOf(a)),
                        [.. cell.Indexes.Select(Compile)]
                    )
                );
            case Call { Symbol: BuiltinFunction, Arguments: [var number] } call:
                return new(call, null, scope.Arguments.Numbered(call, Compile(number), NameKind.Variable));
            case NameUse
            {
                Symbol: Symbol { Is: NameKind.Local or NameKind.Variable or NameKind.Attribute } symbol
            } name:
                return new(name, symbol, 0);
            default:
                return new(target, null, scope.Refuse(target));
        }
    }

    public int Read(Target target)
    {
        var symbol = target.Symbol;
        var index = symbol?.Index ?? 0;
        return symbol?.Is switch
        {
            NameKind.Local => scope[symbol],
            NameKind.Variable => Apply(OpCode.LoadGlobal, 0, index, target.At),
            NameKind.Array => scope.Call(
                target.At,
                (fiber, a) => fiber.Plant().Arrays[index].Get(a[0].Integer, (Actor)fiber),
                scope.Gather([target.Register])
            ),
            NameKind.Attribute when symbol.IsLocationAttribute => scope.Call(
                target.At,
                (fiber, _) => Value.Of(fiber.Who().Here().Attributes[index])
            ),
            NameKind.Attribute => scope.Call(target.At, (fiber, _) => Value.Of(fiber.Who().Entity().Attributes[index])),
            _ => scope.Call(
                target.At,
                (fiber, a) => fiber.Plant().Globals[a[0].Whole() - 1],
                scope.Gather([target.Register])
            ),
        };
    }

    public void Write(Target target, int value)
    {
        var symbol = target.Symbol;
        var index = symbol?.Index ?? 0;
        var isInteger = symbol?.Type == DataType.Integer;
        if (symbol?.Is == NameKind.Local)
        {
            Code.Emit(OpCode.MoveNumber, scope[symbol], Fit(value, symbol.Type, target.At));
            return;
        }

        Effect store = symbol?.Is switch
        {
            NameKind.Variable => (who, a) => who.Plant.Variables[index].Set(a[0].Real),
            NameKind.Array => (who, a) => who.Plant.Arrays[index].Set(a[1].Integer, a[0]),
            NameKind.Attribute when symbol.IsLocationAttribute => (who, a) =>
            {
                who.Principal.Here().Attributes[index] = Numbers.Fit(a[0].Real, isInteger);
                who.Plant.AttributeSignals[index].Raise();
            }
            ,
            NameKind.Attribute => (who, a) =>
                who.Plant.SetAttribute(who.Principal.Entity(), index, Numbers.Fit(a[0].Real, isInteger)),
            _ => (who, a) => who.Plant.Variables[a[1].Whole() - 1].Set(a[0].Real),
        };
        scope.Call(target.At, store.AsNative(), target.At is NameUse ? [value] : [value, target.Register]);
    }

    private static OpCode? Arithmetic(string sign) =>
        sign switch
        {
            "+" => OpCode.AddReal,
            "-" => OpCode.SubtractReal,
            "*" => OpCode.MultiplyReal,
            "/" => OpCode.DivideReal,
            "mod" => OpCode.ModuloReal,
            "**" => OpCode.PowerReal,
            _ => null,
        };

    private int NumberOf(Symbol symbol, Expression at) =>
        scope.Compiler.NumberOf(symbol) is { } number
            ? scope.Constant(number)
            : scope.Call(at, (fiber, _) => Value.Of((double)fiber.Plant().NumberOfLocation(symbol.Index)));

    private int UnitOf(Symbol location, Member member)
    {
        var unit = int.Parse(member.Last.Text, CultureInfo.InvariantCulture);
        return scope.Call(member, (fiber, _) => Value.Of((double)fiber.Plant().NumberOfUnit(location.Index, unit)));
    }

    private int Truth(Expression condition)
    {
        var result = Code.AddTemporaries(1);
        var done = new Label();
        Code.Emit(OpCode.MoveNumber, result, scope.Constant(1));
        Branch(condition, true, done);
        Code.Emit(OpCode.MoveNumber, result, scope.Constant(0));
        Code.Place(done);
        return result;
    }

    private void Compare(Binary binary, bool truth, Label target)
    {
        var left = Compile(binary.Left);
        var right = Compile(binary.Right);
        if (binary.Left.Type == DataType.String)
        {
            left = Apply(OpCode.IntegerToReal, Apply(OpCode.CompareText, left, right, binary), 0, binary);
            right = scope.Constant(0);
        }

        var (op, isSwapped) = (binary.Operator, truth) switch
        {
            ("=", true) or ("<>", false) => (OpCode.JumpIfEqualReal, false),
            ("=", false) or ("<>", true) => (OpCode.JumpIfUnequalReal, false),
            ("<", true) or (">=", false) => (OpCode.JumpIfLessReal, false),
            ("<=", true) or (">", false) => (OpCode.JumpIfAtMostReal, false),
            (">", true) or ("<=", false) => (OpCode.JumpIfLessReal, true),
            _ => (OpCode.JumpIfAtMostReal, true),
        };
        Code.EmitJump(op, target, isSwapped ? right : left, isSwapped ? left : right);
    }
}

/// <param name="Symbol">Null for <c>Variable()</c>.</param>
/// <param name="Register">It holds the offset of a cell, or the number of a variable.</param>
internal sealed record Target(Expression At, Symbol? Symbol, int Register);
