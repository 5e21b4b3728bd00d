using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Syntax;

/// <summary>A piece of logic as it is written, with its macros expanded. It says nothing of what names mean.</summary>
internal abstract record SyntaxNode(Token First, Token Last)
{
    public TokenRange Range => new(First, Last);
}

internal abstract record ExpressionSyntax(Token First, Token Last) : SyntaxNode(First, Last)
{
    /// <summary>Without the brackets around it.</summary>
    public ExpressionSyntax Bare => this is BracketedSyntax bracketed ? bracketed.Inner.Bare : this;
}

internal sealed record LiteralSyntax(Token Token) : ExpressionSyntax(Token, Token);

/// <summary>A word in place of a value: <c>All</c>, <c>Exit</c>, <c>Inf</c> or a unit of time.</summary>
internal sealed record KeywordSyntax(Token Word) : ExpressionSyntax(Word, Word);

internal sealed record NameSyntax(Token Name) : ExpressionSyntax(Name, Name);

/// <summary><c>Network.Node</c>, or <c>Location.2</c>.</summary>
internal sealed record MemberSyntax(Token Owner, Token Part) : ExpressionSyntax(Owner, Part);

internal sealed record CallSyntax(Token Name, IReadOnlyList<ExpressionSyntax> Arguments, Token Last)
    : ExpressionSyntax(Name, Last);

internal sealed record CellSyntax(Token Name, IReadOnlyList<ExpressionSyntax> Indexes, Token Last)
    : ExpressionSyntax(Name, Last);

internal sealed record BracketedSyntax(Token First, ExpressionSyntax Inner, Token Last) : ExpressionSyntax(First, Last);

internal sealed record UnarySyntax(Token Sign, ExpressionSyntax Operand) : ExpressionSyntax(Sign, Operand.Last);

/// <summary><c>And</c> and <c>Or</c> also join the resources of a request.</summary>
internal sealed record BinarySyntax(ExpressionSyntax Left, Token Sign, ExpressionSyntax Right)
    : ExpressionSyntax(Left.First, Right.Last);

/// <param name="Parts">Each with the seconds in its unit; null stands for the default unit.</param>
internal sealed record DurationSyntax(
    Token First,
    IReadOnlyList<(ExpressionSyntax Amount, double? Seconds)> Parts,
    Token Last
) : ExpressionSyntax(First, Last);

/// <summary><c>[quantity] resource [, priority] [For time]</c></summary>
internal sealed record ResourceItemSyntax(
    ExpressionSyntax? Quantity,
    ExpressionSyntax Resource,
    ExpressionSyntax? Priority,
    ExpressionSyntax? Time,
    Token Last
) : ExpressionSyntax((Quantity ?? Resource).First, Last);

/// <summary>Things with commas between. A Prompt's menu has each label and then its value.</summary>
internal sealed record SequenceSyntax(IReadOnlyList<ExpressionSyntax> Items)
    : ExpressionSyntax(Items[0].First, Items[^1].Last);

/// <summary>Tokens with a mistake in them, which has been reported.</summary>
internal sealed record UnreadableSyntax(IReadOnlyList<Token> Tokens) : ExpressionSyntax(Tokens[0], Tokens[^1]);
