using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>
/// Code with its names resolved and its conversions spelled out. Rules and the compiler read this, not syntax.
/// </summary>
public abstract class BoundNode(SourceLocation location)
{
    public SourceLocation Location => location;

    public virtual IReadOnlyList<BoundNode> Children => [];

    /// <summary>This node and all under it, in source order.</summary>
    public List<BoundNode> Descendants()
    {
        List<BoundNode> all = new(this is BoundBlock ? 256 : 16);
        AddTo(all);
        return all;
    }

    private void AddTo(List<BoundNode> all)
    {
        all.Add(this);
        switch (this)
        {
            // The commonest nodes need no list of their children.
            case BoundVariable or BoundLiteral:
                break;
            case BoundBinary binary:
                binary.Left.AddTo(all);
                binary.Right.AddTo(all);
                break;
            case BoundConversion conversion:
                conversion.Operand.AddTo(all);
                break;
            case BoundAssignment assignment:
                assignment.Target.AddTo(all);
                assignment.Value.AddTo(all);
                break;
            default:
                var children = Children;
                for (var index = 0; index < children.Count; index++)
                {
                    children[index].AddTo(all);
                }

                break;
        }
    }
}

public abstract class BoundExpression(SourceLocation location, SclType type) : BoundNode(location)
{
    public SclType Type => type;

    /// <summary>An int, a double or a string, when the value is known without running.</summary>
    public virtual object? Constant => null;

    /// <summary>Whether it names a place that holds a value.</summary>
    public virtual bool IsVariable => false;
}

/// <summary>
/// Code that is wrong, or that we do not understand. The engine stops at it with <paramref name="reason"/>.
/// </summary>
public sealed class BoundUnknown(SourceLocation location, string reason, params BoundExpression[] parts)
    : BoundExpression(location, SclType.Unknown)
{
    public string Reason => reason;

    public override bool IsVariable => true;

    public override IReadOnlyList<BoundNode> Children => parts;
}

public sealed class BoundLiteral(SourceLocation location, object value)
    : BoundExpression(
        location,
        value switch
        {
            int => SclType.Integer,
            double => SclType.Real,
            _ => SclType.String,
        }
    )
{
    public override object Constant => value;
}

public sealed class BoundBuiltinValue(SourceLocation location, BuiltinValue builtin)
    : BoundExpression(location, builtin.Type)
{
    public BuiltinValue Builtin => builtin;

    public override object? Constant => builtin.Constant;
}

public sealed class BoundVariable(SourceLocation location, VariableSymbol symbol)
    : BoundExpression(location, symbol.Type)
{
    public VariableSymbol Symbol => symbol;

    public override bool IsVariable => true;
}

public sealed class BoundElement(SourceLocation location, BoundExpression array, BoundExpression index)
    : BoundExpression(location, ((ArrayType)array.Type).Element)
{
    public BoundExpression Array => array;

    public BoundExpression Index => index;

    public override bool IsVariable => array.IsVariable;

    public override IReadOnlyList<BoundNode> Children => [array, index];
}

/// <summary>A field of a structure, or of the structure that a pointer leads to.</summary>
public sealed class BoundField(SourceLocation location, BoundExpression target, FieldSymbol symbol)
    : BoundExpression(location, symbol.Type)
{
    public BoundExpression Target => target;

    public FieldSymbol Symbol => symbol;

    public override bool IsVariable => target.IsVariable || target.Type is PointerType;

    public override IReadOnlyList<BoundNode> Children => [target];
}

public sealed class BoundHandleField(SourceLocation location, BoundExpression handle, HandleField builtin)
    : BoundExpression(location, builtin.Type)
{
    public BoundExpression Handle => handle;

    public HandleField Builtin => builtin;

    public override IReadOnlyList<BoundNode> Children => [handle];
}

public sealed class BoundAttributeField(SourceLocation location, BoundExpression handle, VariableSymbol symbol)
    : BoundExpression(location, symbol.Type)
{
    public BoundExpression Handle => handle;

    public VariableSymbol Symbol => symbol;

    public override bool IsVariable => true;

    public override IReadOnlyList<BoundNode> Children => [handle];
}

/// <summary>Between Integer and Real.</summary>
public sealed class BoundConversion(BoundExpression operand, SclType type) : BoundExpression(operand.Location, type)
{
    public BoundExpression Operand => operand;

    public override object? Constant { get; } = Constants.Convert(operand.Constant, type);

    public override IReadOnlyList<BoundNode> Children => [operand];
}

public enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Power,

    // These give truth values.
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    And,
    Or,
}

/// <summary>
/// Both sides have one type, except for NULL and under <c>and</c> and <c>or</c>. <c>-x</c> is <c>0 - x</c>.
/// </summary>
public sealed class BoundBinary(
    SourceLocation location,
    BoundExpression left,
    Operator operation,
    BoundExpression right
) : BoundExpression(location, operation >= Operator.Equal ? SclType.Integer : left.Type)
{
    public BoundExpression Left => left;

    public Operator Operator => operation;

    public BoundExpression Right => right;

    public override object? Constant { get; } = Constants.Fold(left.Constant, operation, right.Constant);

    public override IReadOnlyList<BoundNode> Children => [left, right];
}

public sealed class BoundNot(SourceLocation location, BoundExpression operand)
    : BoundExpression(location, SclType.Integer)
{
    public BoundExpression Operand => operand;

    public override object? Constant { get; } = Constants.Truth(operand.Constant) is { } truth ? (truth ? 0 : 1) : null;

    public override IReadOnlyList<BoundNode> Children => [operand];
}

public sealed record BoundArgument(Parameter Parameter, BoundExpression Value);

public sealed class BoundCall(
    SourceLocation location,
    ICallable callee,
    IReadOnlyList<BoundArgument> arguments,
    SclType type
) : BoundExpression(location, type)
{
    public ICallable Callee => callee;

    public IReadOnlyList<BoundArgument> Arguments => arguments;

    public override IReadOnlyList<BoundNode> Children => field ??= [.. arguments.Select(argument => argument.Value)];
}
