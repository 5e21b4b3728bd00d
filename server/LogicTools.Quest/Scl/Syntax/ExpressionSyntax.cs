namespace LogicTools.Quest.Scl.Syntax;

public abstract record ExpressionSyntax : SyntaxNode;

/// <summary>A number or a string, or the missing token where an expression should have been.</summary>
public sealed record LiteralExpression(Token Token) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Token];
}

public sealed record NameExpression(Token Name) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Name];
}

public sealed record ParenthesizedExpression(Token Open, ExpressionSyntax Inner, Token Close) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Open, Inner, Close];
}

public sealed record UnaryExpression(Token Operator, ExpressionSyntax Operand) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Operator, Operand];
}

public sealed record BinaryExpression(ExpressionSyntax Left, Token Operator, ExpressionSyntax Right) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Left, Operator, Right];
}

public sealed record CallExpression(ExpressionSyntax Callee, Token Open, SeparatedList<ExpressionSyntax> Arguments, Token Close)
    : ExpressionSyntax
{
    public override ISyntax?[] Children => [Callee, Open, .. Arguments.Parts, Close];
}

public sealed record IndexExpression(ExpressionSyntax Target, Token Open, SeparatedList<ExpressionSyntax> Indexes, Token Close)
    : ExpressionSyntax
{
    public override ISyntax?[] Children => [Target, Open, .. Indexes.Parts, Close];
}

/// <summary><c>a-&gt;b</c> or <c>a.b</c>.</summary>
public sealed record FieldExpression(ExpressionSyntax Target, Token Operator, Token Name) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Target, Operator, Name];
}

/// <summary><c>#stream</c>, as an argument.</summary>
public sealed record StreamExpression(Token Hash, ExpressionSyntax Number) : ExpressionSyntax
{
    public override ISyntax?[] Children => [Hash, Number];
}
