using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Syntax;

public abstract record ExpressionSyntax : SyntaxNode;

/// <summary>A number or a string, or the missing token where an expression should have been.</summary>
public sealed record LiteralExpression(Token Token) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Token];

    protected override TextSpan Measure() => Token.Span;
}

public sealed record NameExpression(Token Name) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Name];

    protected override TextSpan Measure() => Name.Span;
}

public sealed record ParenthesizedExpression(Token Open, ExpressionSyntax Inner, Token Close) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Open, Inner, Close];

    protected override TextSpan Measure() => Open.Span.To(Close.Span);
}

public sealed record UnaryExpression(Token Operator, ExpressionSyntax Operand) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Operator, Operand];

    protected override TextSpan Measure() => Operator.Span.To(Operand.Span);
}

public sealed record BinaryExpression(ExpressionSyntax Left, Token Operator, ExpressionSyntax Right) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Left, Operator, Right];

    protected override TextSpan Measure() => Left.Span.To(Right.Span);
}

public sealed record CallExpression(
    ExpressionSyntax Callee,
    Token Open,
    SeparatedList<ExpressionSyntax> Arguments,
    Token Close
) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Callee, Open, .. Arguments.Parts, Close];

    protected override TextSpan Measure() => Callee.Span.To(Close.Span);
}

public sealed record IndexExpression(
    ExpressionSyntax Target,
    Token Open,
    SeparatedList<ExpressionSyntax> Indexes,
    Token Close
) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Target, Open, .. Indexes.Parts, Close];

    protected override TextSpan Measure() => Target.Span.To(Close.Span);
}

/// <summary><c>a-&gt;b</c> or <c>a.b</c>.</summary>
public sealed record FieldExpression(ExpressionSyntax Target, Token Operator, Token Name) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Target, Operator, Name];

    protected override TextSpan Measure() => Target.Span.To(Name.Span);
}

/// <summary><c>#stream</c>, as an argument.</summary>
public sealed record StreamExpression(Token Hash, ExpressionSyntax Number) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Hash, Number];

    protected override TextSpan Measure() => Hash.Span.To(Number.Span);
}

/// <summary><c>value:width</c> or <c>value:width:decimals</c>, as an argument.</summary>
public sealed record FormattedExpression(ExpressionSyntax Value, FormatSyntax[] Sizes) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Value, .. Sizes];
}

public sealed record FormatSyntax(Token Colon, ExpressionSyntax Size) : SyntaxNode
{
    public override ISyntax?[] Children => [Colon, Size];
}
