using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.Quest.Scl.Syntax.Token>;
using static Pidgin.Parser<LogicTools.Quest.Scl.Syntax.Token>;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>
/// The smallest parts of SCL's grammar. They never fail: they make a missing token where one should be. Input always
/// ends in an end-of-line token, which no parser takes.
/// </summary>
internal static class TokenParsers
{
    public static readonly Parser<Token, Token[]> RestOfLine = While(token => token.Kind != TokenKind.EndOfLine, Next);

    public static Parser<Token, Token?> Optional(TokenKind kind) => Maybe(token => token.Kind == kind, Next);

    public static Parser<Token, Token?> Optional(Keyword keyword) => Maybe(token => token.Keyword == keyword, Next);

    public static Parser<Token, Token> Missing(string expected) =>
        Peek(token => Syntax.Token.Synthetic(TokenKind.Missing, token.FullStart, expected));

    public static Parser<Token, Token> Expect(Func<Token, bool> test, string expected) =>
        If(test, Next, Missing(expected));

    public static Parser<Token, Token> Expect(TokenKind kind, string expected) =>
        Expect(token => token.Kind == kind, expected);

    public static Parser<Token, Token> Expect(Keyword keyword) =>
        Expect(token => token.Keyword == keyword, $"'{keyword.Spelling()}'");

    public static Parser<Token, Token> Name(string expected) => Expect(token => token.IsName, expected);

    public static Parser<Token, SeparatedList<T>> Separated<T>(Parser<Token, T> item, Func<Token, bool> isSeparator)
        where T : class, ISyntax =>
        Parser.Map(
            (first, rest) =>
                new SeparatedList<T>(
                    [first, .. Array.ConvertAll(rest, pair => pair.Item2)],
                    Array.ConvertAll(rest, pair => pair.Item1)
                ),
            item,
            While(isSeparator, Parser.Map(Tuple.Create, Next, item))
        );

    public static Parser<Token, SeparatedList<T>> CommaSeparated<T>(Parser<Token, T> item)
        where T : class, ISyntax => Separated(item, token => token.Kind == TokenKind.Comma);

    /// <summary>The list, or an empty one when its closing bracket comes at once.</summary>
    public static Parser<Token, SeparatedList<T>> OrEmpty<T>(this Parser<Token, SeparatedList<T>> list, TokenKind close)
        where T : class, ISyntax =>
        If(token => token.Kind == close || token.Kind == TokenKind.EndOfLine, Return(SeparatedList<T>.Empty), list);
}
