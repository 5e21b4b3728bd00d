using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

internal static class OperatorBinder
{
    public static BoundExpression BindUnary(this BindingContext context, UnaryExpression syntax)
    {
        var location = context.At(syntax);
        var operand = context.BindOperand(syntax.Operand, Math.Min(Precedence.OfPrefix(syntax.Operator), 6));
        if (syntax.Operator.Keyword == Keyword.Not)
        {
            return new BoundNot(location, context.AsCondition(operand));
        }

        if (!operand.Type.IsNumber)
        {
            return context.Convert(operand, SclType.Real, TypeMismatchRule.Rule, () => $"'{syntax.Operator.Text}'");
        }

        var zero = new BoundLiteral(location, Constants.Convert(0, operand.Type)!);
        return new BoundBinary(
            location,
            zero,
            syntax.Operator.Kind == TokenKind.Minus ? Operator.Subtract : Operator.Add,
            operand
        );
    }

    public static BoundExpression BindBinary(this BindingContext context, BinaryExpression syntax)
    {
        var token = syntax.Operator;
        var location = context.At(syntax);
        var operation = OperatorOf(token);
        var level = Precedence.OfBinary(token);
        var left = context.BindOperand(syntax.Left, level);
        var right = context.BindOperand(
            syntax.Right,
            operation is Operator.Add or Operator.And or Operator.Or ? level : level + 1
        );
        if (token.Kind == TokenKind.DoubleBar && left.Type == SclType.String)
        {
            // Some languages join strings this way. The operator has drawn its warning already.
            return new BoundUnknown(location, "LogicTools joins strings with '+', not '||'", left, right);
        }

        if (operation is Operator.And or Operator.Or)
        {
            return new BoundBinary(location, context.AsCondition(left), operation, context.AsCondition(right));
        }

        // '/' always divides as Reals, as in Pascal; stored in an Integer, that is also what C gives.
        var isReal = operation == Operator.Power || (operation == Operator.Divide && token.Keyword != Keyword.Div);
        var common =
            token.Keyword == Keyword.Div ? SclType.Integer
            : isReal ? SclType.Real
            : null;
        return context.Combine(location, left, operation, right, token.Text, common);
    }

    /// <param name="numberType">The type in which numbers are combined; when null, the wider of the two.</param>
    public static BoundExpression Combine(
        this BindingContext context,
        SourceLocation location,
        BoundExpression left,
        Operator operation,
        BoundExpression right,
        string written,
        SclType? numberType = null
    )
    {
        if (left.Type.IsUnknown || right.Type.IsUnknown)
        {
            return ExpressionBinder.Unknown(location, left, right);
        }

        if (left.Type.IsNumber && right.Type.IsNumber)
        {
            numberType ??= left.Type == right.Type ? left.Type : SclType.Real;
            return new BoundBinary(
                location,
                Conversions.TryConvert(left, numberType)!,
                operation,
                Conversions.TryConvert(right, numberType)!
            );
        }

        var areTexts = left.Type == SclType.String && right.Type == SclType.String;
        var areLikeReferences =
            left.Type.IsReference
            && right.Type.IsReference
            && (left.Type == SclType.Null || right.Type == SclType.Null || left.Type.IsSameAs(right.Type));
        if (
            (areTexts && operation is Operator.Add or >= Operator.Equal)
            || (areLikeReferences && operation is Operator.Equal or Operator.Unequal)
        )
        {
            return new BoundBinary(location, left, operation, right);
        }

        return context.Reject(TypeMismatchRule.Operands(location, written, operation, left, right), left, right);
    }

    private static Operator OperatorOf(Token token) =>
        token switch
        {
            { Keyword: Keyword.And } or { Kind: TokenKind.DoubleAmpersand } => Operator.And,
            { Keyword: Keyword.Or } or { Kind: TokenKind.DoubleBar } => Operator.Or,
            { Keyword: Keyword.Mod } or { Kind: TokenKind.Percent } => Operator.Modulo,
            { Keyword: Keyword.Div } or { Kind: TokenKind.Slash } => Operator.Divide,
            { Kind: TokenKind.Plus } => Operator.Add,
            { Kind: TokenKind.Minus } => Operator.Subtract,
            { Kind: TokenKind.Star } => Operator.Multiply,
            { Kind: TokenKind.Power } => Operator.Power,
            { Kind: TokenKind.Unequal } => Operator.Unequal,
            { Kind: TokenKind.Less } => Operator.Less,
            { Kind: TokenKind.AtMost } => Operator.AtMost,
            { Kind: TokenKind.Greater } => Operator.Greater,
            { Kind: TokenKind.AtLeast } => Operator.AtLeast,
            _ => Operator.Equal,
        };
}
