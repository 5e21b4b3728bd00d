using System.Diagnostics.CodeAnalysis;
using LogicTools.ProModel.Lexing;
using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.ProModel.Syntax.Lexeme>;
using static LogicTools.ProModel.Syntax.Mistakes;

namespace LogicTools.ProModel.Syntax;

/// <summary>The smallest parts of the grammar of logic.</summary>
internal static class TokenParsers
{
    /// <summary>The next token, which the caller has looked at and knows not to be the end.</summary>
    public static readonly Parser<Lexeme, Token> Take = Next.Map(token => token.Token);

    /// <summary>The next lexeme, which is not taken.</summary>
    public static readonly Parser<Lexeme, Lexeme> Here = Peek(token => token);

    /// <summary>The token that was taken last.</summary>
    public static readonly Parser<Lexeme, Token> Last = Peek(token => token.Previous.Token);

    public static Parser<Lexeme, Token> Expect(string word) =>
        If(token => token.Matches(word), Take, Missing<Token>($"'{word}'"));

    /// <summary>What the reference writes as <c>[word item]</c>.</summary>
    public static Parser<Lexeme, T?> OptionalAfter<T>(string word, Parser<Lexeme, T> item)
        where T : class => Maybe(token => token.Matches(word), Next.Then(item));

    public static Parser<Lexeme, List<T>> CommaSeparated<T>(Parser<Lexeme, T> item) => CommaSeparated(_ => item);

    public static Parser<Lexeme, List<T>> CommaSeparated<T>(Func<int, Parser<Lexeme, T>> itemAt) =>
        ListOf(itemAt, token => token.Matches(","));

    /// <summary>Passes over tokens, and gives the one at which it stops.</summary>
    public static Parser<Lexeme, Lexeme> SkipWhile(Func<Lexeme, bool> test) =>
        While(token => !token.IsEnd && test(token), Next).Then(Here);

    /// <summary>Operands joined from the left by one sign, each of which counts towards the limit.</summary>
    public static Parser<Lexeme, ExpressionSyntax> Joined(
        Parser<Lexeme, ExpressionSyntax> first,
        Func<Lexeme, bool> isSign,
        Parser<Lexeme, ExpressionSyntax> later
    ) =>
        Chain(
            first,
            isSign,
            sign => sign.Parser.TryCountOperator(sign) ? later : GiveUp<ExpressionSyntax>(),
            (left, sign, right) => new BinarySyntax(left, sign.Token, right)
        );

    /// <summary>All recursion in the grammar goes through this, since Pidgin does not guard the stack.</summary>
    public static Parser<Lexeme, T> Nested<T>(Parser<Lexeme, T> inner) => new NestedParser<T>(inner);

    private sealed class NestedParser<T>(Parser<Lexeme, T> inner) : Parser<Lexeme, T>
    {
        public override bool TryParse(
            ref ParseState<Lexeme> state,
            ref PooledList<Expected<Lexeme>> expecteds,
            [MaybeNullWhen(false)] out T result
        )
        {
            var parser = state.Current.Parser;
            if (!parser.TryNest(state.Current))
            {
                return GiveUp<T>().TryParse(ref state, ref expecteds, out result);
            }

            var isParsed = inner.TryParse(ref state, ref expecteds, out result);
            parser.Unnest();
            return isParsed;
        }
    }
}
