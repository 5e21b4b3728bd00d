using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.Quest.Scl.Syntax.Token>;
using static LogicTools.Quest.Scl.Syntax.TokenParsers;
using static Pidgin.Parser;

namespace LogicTools.Quest.Scl.Syntax;

internal static class ExpressionGrammar
{
    private static readonly Parser<Token, ExpressionSyntax> Inner = Choose(_ => Expression!);

    private static readonly Parser<Token, ExpressionSyntax> Literal = Next.Map(
        ExpressionSyntax (token) => new LiteralExpression(token)
    );

    private static readonly Parser<Token, ExpressionSyntax> Named = Next.Map(
        ExpressionSyntax (token) => new NameExpression(token)
    );

    private static readonly Parser<Token, ExpressionSyntax> Absent = Missing("a value")
        .Map(ExpressionSyntax (token) => new LiteralExpression(token));

    private static readonly Parser<Token, ExpressionSyntax> Parenthesized = Map(
        ExpressionSyntax (open, inner, close) => new ParenthesizedExpression(open, inner, close),
        Next,
        Inner,
        Expect(TokenKind.CloseParen, "')'")
    );

    private static readonly Parser<Token, FormatSyntax> Format = Map(
        (colon, size) => new FormatSyntax(colon, size),
        Next,
        Inner
    );

    private static readonly Parser<Token, ExpressionSyntax> Argument = If(
        token => token.Kind == TokenKind.Hash,
        Map(ExpressionSyntax (hash, number) => new StreamExpression(hash, number), Next, Inner),
        Map(
            (value, sizes) => sizes.Length == 0 ? value : new FormattedExpression(value, sizes),
            Inner,
            While(token => token.Kind == TokenKind.Colon, Format)
        )
    );

    private static readonly Parser<Token, Suffix> CallSuffix = Map(
        Suffix (open, arguments, close) => callee => new CallExpression(callee, open, arguments, close),
        Next,
        CommaSeparated(Argument).OrEmpty(TokenKind.CloseParen),
        Expect(TokenKind.CloseParen, "',' or ')'")
    );

    private static readonly Parser<Token, Suffix> IndexSuffix = Map(
        Suffix (open, indexes, close) => target => new IndexExpression(target, open, indexes, close),
        Next,
        CommaSeparated(Inner),
        Expect(TokenKind.CloseBracket, "']'")
    );

    private static readonly Parser<Token, Suffix> FieldSuffix = Map(
        Suffix (access, name) => target => new FieldExpression(target, access, name),
        Next,
        Expect(TokenKind.Word, "a field's name")
    );

    private static readonly Parser<Token, Suffix[]> Suffixes = While(
        token => token.Kind is TokenKind.OpenParen or TokenKind.OpenBracket or TokenKind.Arrow or TokenKind.Dot,
        Choose(token =>
            token.Kind switch
            {
                TokenKind.OpenParen => CallSuffix,
                TokenKind.OpenBracket => IndexSuffix,
                _ => FieldSuffix,
            }
        )
    );

    private static readonly Parser<Token, ExpressionSyntax> Suffixed = Map(
        (target, suffixes) =>
            suffixes.Length == 0 ? target : suffixes.Aggregate(target, (inner, suffix) => suffix(inner)),
        If(token => token.IsName, Named, Parenthesized),
        Suffixes
    );

    /// <summary>A literal, a name or a bracket, with its calls, indexes and fields.</summary>
    public static readonly Parser<Token, ExpressionSyntax> Operand = Choose(token =>
        token switch
        {
            { IsName: true } or { Kind: TokenKind.OpenParen } => Suffixed,
            { Kind: TokenKind.Number or TokenKind.String or TokenKind.UnclosedString } => Literal,
            _ => Absent,
        }
    );

    /// <summary>For each level of precedence, an expression with no operator that is looser.</summary>
    private static readonly Parser<Token, ExpressionSyntax>[] AtLevel =
    [
        .. Enumerable.Range(0, Precedence.Power + 1).Select(Operations),
    ];

    public static readonly Parser<Token, ExpressionSyntax> Expression = AtLevel[1];

    private delegate ExpressionSyntax Suffix(ExpressionSyntax target);

    private static Parser<Token, ExpressionSyntax> Operations(int loosest)
    {
        var prefixed = Next.Then(
            sign => AtLevel[Math.Max(loosest, Precedence.OfPrefix(sign))],
            ExpressionSyntax (sign, operand) => new UnaryExpression(sign, operand)
        );
        return Chain(
            If(token => Precedence.OfPrefix(token) > 0, prefixed, Operand),
            token => Precedence.OfBinary(token) >= loosest,
            RightOf,
            (left, sign, right) => new BinaryExpression(left, sign, right)
        );
    }

    // A power groups to the right, so its right side may be a power again. All other operators group to the left.
    private static Parser<Token, ExpressionSyntax> RightOf(Token sign) =>
        AtLevel[Math.Min(Precedence.OfBinary(sign) + 1, Precedence.Power)];
}
