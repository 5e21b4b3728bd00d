namespace LogicTools.Quest.Scl.Syntax;

public abstract record TypeSyntax : SyntaxNode;

public sealed record NamedTypeSyntax(Token Name) : TypeSyntax
{
    public override ISyntax?[] Children => [Name];
}

public sealed record PointerTypeSyntax(Token At, TypeSyntax Target) : TypeSyntax
{
    public override ISyntax?[] Children => [At, Target];
}

/// <summary>
/// <c>Array[ 10 ] of Real</c>; a parameter may leave the size out. In <c>Array[ 3 ][ 4 ] of Real</c>, the outer array
/// has no <paramref name="Of"/>, and the inner one no <paramref name="Keyword"/>.
/// </summary>
public sealed record ArrayTypeSyntax(
    Token? Keyword,
    Token Open,
    SeparatedList<ExpressionSyntax> Sizes,
    Token Close,
    Token? Of,
    TypeSyntax Element
) : TypeSyntax
{
    public override ISyntax?[] Children => [Keyword, Open, .. Sizes.Parts, Close, Of, Element];
}

/// <summary><c>Var a, b : Real</c>. In an Extern entry the names may be left out.</summary>
public sealed record ParameterSyntax(Token? Var, SeparatedList<Token> Names, Token? Colon, TypeSyntax Type) : SyntaxNode
{
    public override ISyntax?[] Children => [Var, .. Names.Parts, Colon, Type];
}

public sealed record ParameterListSyntax(Token Open, SeparatedList<ParameterSyntax> Parameters, Token Close)
    : SyntaxNode
{
    public override ISyntax?[] Children => [Open, .. Parameters.Parts, Close];
}

public sealed record ResultSyntax(Token Colon, TypeSyntax Type) : SyntaxNode
{
    public override ISyntax?[] Children => [Colon, Type];
}
