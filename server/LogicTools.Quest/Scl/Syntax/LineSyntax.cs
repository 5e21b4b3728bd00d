using LogicTools.Core.Languages;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>One line of code, with its continuation lines. SCL has one statement or declaration a line.</summary>
public abstract record LineSyntax : SyntaxNode
{
    /// <summary>What was left on the line when its grammar was done.</summary>
    public Token[] Skipped { get; internal set; } = [];

    public Token? EndOfLine { get; internal set; }

    /// <summary>The parser has dealt with a mistake here, so nothing else should be said about this line.</summary>
    public bool IsBroken { get; internal set; }

    public sealed override ISyntax?[] Children => [.. Parts, .. Skipped, EndOfLine];

    protected internal abstract ISyntax?[] Parts { get; }
}

/// <summary>A line that fits no form that we know.</summary>
public sealed record UnparsedLine(Token[] Words) : LineSyntax
{
    protected internal override ISyntax?[] Parts => [.. Words];
}

/// <summary>A keyword alone, such as <c>Begin</c>, <c>endif</c> or <c>break</c>.</summary>
public sealed record KeywordLine(Token Keyword, Token? Colon = null) : LineSyntax
{
    protected internal override ISyntax?[] Parts => [Keyword, Colon];
}

public sealed record IncludeLine(Token Hash, Token Directive, Token Path) : LineSyntax
{
    protected internal override ISyntax?[] Parts => [Hash, Directive, Path];
}

/// <summary>
/// <paramref name="Value"/> is null when the replacement text, in <paramref name="Text"/>, is not an expression.
/// </summary>
public sealed record DefineLine(Token Hash, Token Directive, Token Name, ExpressionSyntax? Value, Token[] Text)
    : LineSyntax
{
    protected internal override ISyntax?[] Parts => [Hash, Directive, Name, Value, .. Text];
}

public sealed record ConstantLine(Token Name, Token? Assign, ExpressionSyntax Value) : LineSyntax
{
    protected internal override ISyntax?[] Parts => [Name, Assign, Value];
}

public sealed record VariableLine(SeparatedList<Token> Names, Token Colon, TypeSyntax Type) : LineSyntax
{
    protected internal override ISyntax?[] Parts => [.. Names.Parts, Colon, Type];
}

public sealed record StructureLine(Token Keyword, Token Name) : LineSyntax
{
    protected internal override ISyntax?[] Parts => [Keyword, Name];
}

/// <summary>The head of a subroutine, or an Extern entry for one in any of its forms.</summary>
public sealed record SignatureLine(
    Token Keyword,
    Token Name,
    Token? NameColon,
    ParameterListSyntax? ParameterList,
    ResultSyntax? Result
) : LineSyntax
{
    public bool IsResultFirst =>
        Result is not null && ParameterList is not null && Result.Colon.Span.Start < ParameterList.Open.Span.Start;

    public ParameterSyntax[] Parameters => ParameterList?.Parameters.Items ?? [];

    protected internal override ISyntax?[] Parts =>
        NameColon is null ? [Keyword, Name, ParameterList, Result]
        : IsResultFirst ? [Name, NameColon, Keyword, Result, ParameterList]
        : [Name, NameColon, Keyword, ParameterList, Result];
}

public sealed record AssignmentLine(ExpressionSyntax Target, Token Assign, ExpressionSyntax Value) : LineSyntax
{
    protected internal override ISyntax?[] Parts => [Target, Assign, Value];
}

/// <summary>A call, or something else that only binding can tell from one.</summary>
public sealed record ExpressionLine(ExpressionSyntax Expression) : LineSyntax
{
    protected internal override ISyntax?[] Parts => [Expression];
}

/// <summary>A keyword and an expression: <c>if</c>, <c>elseif</c>, <c>while</c>, <c>until</c>, <c>switch</c>.</summary>
/// <param name="Else">The first word of <c>else if</c>.</param>
public sealed record ConditionLine(Token? Else, Token Keyword, ExpressionSyntax Condition, Token? Closing) : LineSyntax
{
    protected internal override ISyntax?[] Parts => [Else, Keyword, Condition, Closing];
}

public sealed record ForLine(
    Token For,
    ExpressionSyntax Variable,
    Token Assign,
    ExpressionSyntax From,
    Token To,
    ExpressionSyntax Limit,
    StepSyntax? Step,
    Token Do
) : LineSyntax
{
    protected internal override ISyntax?[] Parts => [For, Variable, Assign, From, To, Limit, Step, Do];
}

public sealed record StepSyntax(Token By, ExpressionSyntax Value) : SyntaxNode
{
    public override ISyntax?[] Children => [By, Value];
}

public sealed record CaseLine(Token Case, SeparatedList<ExpressionSyntax> Values, Token? Colon) : LineSyntax
{
    protected internal override ISyntax?[] Parts => [Case, .. Values.Parts, Colon];
}

public sealed record ReturnLine(Token Return, ExpressionSyntax? Value) : LineSyntax
{
    protected internal override ISyntax?[] Parts => [Return, Value];
}

/// <summary>A statement built like a sentence, such as <c>OPEN FILE name FOR INPUT AS 1</c>.</summary>
/// <param name="Pieces">Its words, as tokens, and its <see cref="SentenceArgument"/>s.</param>
public sealed record SentenceLine(Sentence Form, ISyntax[] Pieces) : LineSyntax
{
    /// <summary>In <c>p = REQUIRE PART ANY</c>, where the part goes.</summary>
    public ExpressionSyntax? Target { get; init; }

    public Token? Assign { get; init; }

    protected internal override ISyntax?[] Parts => [Target, Assign, .. Pieces];
}

public sealed record SentenceArgument(PhraseSlot Slot, ExpressionSyntax Value) : SyntaxNode
{
    public override ISyntax?[] Children => [Value];
}
