using System.Diagnostics.CodeAnalysis;
using Pidgin;
using static Pidgin.Parser<LogicTools.Quest.Scl.Syntax.Token>;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>
/// Building blocks for parsers that never fail and never backtrack: they choose by the next token, and make a missing
/// token where one should be. Input always ends in an end-of-line token, which no parser takes.
/// </summary>
internal static class Combinators
{
    public static readonly Parser<Token, Token> Next = Any;

    public static readonly Parser<Token, Token[]> RestOfLine = While(token => token.Kind != TokenKind.EndOfLine, Next);

    public static Parser<Token, T> Choose<T>(Func<Token, Parser<Token, T>> byNextToken) => new ChoiceParser<T>(byNextToken);

    public static Parser<Token, T> If<T>(Func<Token, bool> test, Parser<Token, T> then, Parser<Token, T> otherwise) =>
        new IfParser<T>(test, then, otherwise);

    public static Parser<Token, T?> Maybe<T>(Func<Token, bool> test, Parser<Token, T> then)
        where T : class => If<T?>(test, then!, Return<T?>(null));

    public static Parser<Token, Token?> Maybe(TokenKind kind) => Maybe(token => token.Kind == kind, Next);

    public static Parser<Token, Token?> Maybe(Keyword keyword) => Maybe(token => token.Keyword == keyword, Next);

    /// <summary><paramref name="item"/> must take a token whenever <paramref name="test"/> passes.</summary>
    public static Parser<Token, T[]> While<T>(Func<Token, bool> test, Parser<Token, T> item) => new WhileParser<T>(test, item);

    public static Parser<Token, Token> Missing(string expected) =>
        Choose(token => Return(Syntax.Token.Synthetic(TokenKind.Missing, token.FullStart, expected)));

    public static Parser<Token, Token> Expect(Func<Token, bool> test, string expected) => If(test, Next, Missing(expected));

    public static Parser<Token, Token> Expect(TokenKind kind, string expected) => Expect(token => token.Kind == kind, expected);

    public static Parser<Token, Token> Expect(Keyword keyword) => Expect(token => token.Keyword == keyword, $"'{keyword.Spelling()}'");

    public static Parser<Token, Token> Name(string expected) => Expect(token => token.IsName, expected);

    public static Parser<Token, SeparatedList<T>> Separated<T>(Parser<Token, T> item, Func<Token, bool> isSeparator)
        where T : class, ISyntax =>
        Parser.Map(
            (first, rest) =>
                new SeparatedList<T>([first, .. Array.ConvertAll(rest, pair => pair.Item2)], Array.ConvertAll(rest, pair => pair.Item1)),
            item,
            While(isSeparator, Parser.Map(Tuple.Create, Next, item))
        );

    public static Parser<Token, SeparatedList<T>> CommaSeparated<T>(Parser<Token, T> item)
        where T : class, ISyntax => Separated(item, token => token.Kind == TokenKind.Comma);

    /// <summary>The list, or an empty one when its closing bracket comes at once.</summary>
    public static Parser<Token, SeparatedList<T>> OrEmpty<T>(this Parser<Token, SeparatedList<T>> list, TokenKind close)
        where T : class, ISyntax =>
        If(token => token.Kind == close || token.Kind == TokenKind.EndOfLine, Return(SeparatedList<T>.Empty), list);

    /// <summary>Pidgin's <c>Many</c> ends by letting its item fail, which costs more than the items do.</summary>
    private sealed class WhileParser<T>(Func<Token, bool> test, Parser<Token, T> item) : Parser<Token, T[]>
    {
        private readonly T[] none = [];

        public override bool TryParse(ref ParseState<Token> state, ref PooledList<Expected<Token>> expecteds, out T[] result)
        {
            var count = 0;
            for (result = none; test(state.Current) && item.TryParse(ref state, ref expecteds, out var next); result[count++] = next)
            {
                if (count == result.Length)
                {
                    Array.Resize(ref result, count < 4 ? count + 1 : count * 2);
                }
            }

            if (count < result.Length)
            {
                Array.Resize(ref result, count);
            }

            return true;
        }
    }

    private sealed class IfParser<T>(Func<Token, bool> test, Parser<Token, T> then, Parser<Token, T> otherwise) : Parser<Token, T>
    {
        public override bool TryParse(
            ref ParseState<Token> state,
            ref PooledList<Expected<Token>> expecteds,
            [MaybeNullWhen(false)] out T result
        ) => (test(state.Current) ? then : otherwise).TryParse(ref state, ref expecteds, out result);
    }

    /// <summary>Pidgin's <c>OneOf</c> tries each alternative in turn; this goes straight to the right one.</summary>
    private sealed class ChoiceParser<T>(Func<Token, Parser<Token, T>> choose) : Parser<Token, T>
    {
        public override bool TryParse(
            ref ParseState<Token> state,
            ref PooledList<Expected<Token>> expecteds,
            [MaybeNullWhen(false)] out T result
        ) => choose(state.Current).TryParse(ref state, ref expecteds, out result);
    }
}
