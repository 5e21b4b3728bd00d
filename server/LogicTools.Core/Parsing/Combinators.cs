using System.Diagnostics.CodeAnalysis;
using Pidgin;

namespace LogicTools.Core.Parsing;

/// <summary>
/// Building blocks for Pidgin grammars over any kind of token. They never backtrack: the next token decides which way
/// to go. So the input must close with an end token, which no parser takes.
/// </summary>
[SuppressMessage("Design", "CA1000", Justification = "A grammar names its token once, in 'using static'.")]
public static class Combinators<TToken>
{
    /// <summary>Takes the next token, whatever it is.</summary>
    public static readonly Parser<TToken, TToken> Next = new NextParser();

    /// <summary>Goes straight to one parser, where Pidgin's <c>OneOf</c> would try each in turn.</summary>
    public static Parser<TToken, T> Choose<T>(Func<TToken, Parser<TToken, T>> byNextToken) =>
        new ChoiceParser<T>(byNextToken);

    public static Parser<TToken, T> If<T>(
        Func<TToken, bool> test,
        Parser<TToken, T> then,
        Parser<TToken, T> otherwise
    ) => new IfParser<T>(test, then, otherwise);

    /// <summary>Gives null when the next token fails the test.</summary>
    public static Parser<TToken, T?> Maybe<T>(Func<TToken, bool> test, Parser<TToken, T> then)
        where T : class => If<T?>(test, then!, Parser<TToken>.Return<T?>(null));

    /// <summary>Makes a value from the next token and leaves the token, as for something that is missing.</summary>
    public static Parser<TToken, T> Peek<T>(Func<TToken, T> fromNextToken) => new PeekParser<T>(fromNextToken);

    /// <summary>Passes over as many tokens as a look ahead has counted, and gives the one after them.</summary>
    public static Parser<TToken, TToken> Skip(Func<TToken, int> countFromNextToken) =>
        new SkipParser(countFromNextToken);

    /// <summary>Repeats an item, which must take a token whenever the test passes.</summary>
    public static Parser<TToken, T[]> While<T>(Func<TToken, bool> test, Parser<TToken, T> item) =>
        new WhileParser<T>(test, item);

    /// <summary>One item or more, without the separators between them.</summary>
    /// <param name="itemAt">The parser for each place in the list, from 0.</param>
    public static Parser<TToken, List<T>> ListOf<T>(
        Func<int, Parser<TToken, T>> itemAt,
        Func<TToken, bool> isSeparator
    ) => new ListParser<T>(itemAt, isSeparator);

    /// <summary>
    /// Operands with operators between them, joined from the left. For precedence climbing, make one of these for each
    /// level, and let <paramref name="rightOf"/> pick the level that the operator's right side must have.
    /// </summary>
    public static Parser<TToken, T> Chain<T>(
        Parser<TToken, T> first,
        Func<TToken, bool> isOperator,
        Func<TToken, Parser<TToken, T>> rightOf,
        Func<T, TToken, T, T> join
    ) => new ChainParser<T>(first, isOperator, rightOf, join);

    /// <summary>When the parser fails, another goes on from where it stopped.</summary>
    /// <param name="recovery">Is given the token at which the parser that failed began.</param>
    public static Parser<TToken, T> Recover<T>(Parser<TToken, T> parser, Func<TToken, Parser<TToken, T>> recovery) =>
        new RecoveringParser<T>(parser, recovery);

    /// <summary>Pidgin's <c>Any</c> keeps a list of what was expected, which no grammar of ours reads.</summary>
    private sealed class NextParser : Parser<TToken, TToken>
    {
        public override bool TryParse(
            ref ParseState<TToken> state,
            ref PooledList<Expected<TToken>> expecteds,
            [MaybeNullWhen(false)] out TToken result
        )
        {
            if (!state.HasCurrent)
            {
                result = default;
                return false;
            }

            result = state.Current;
            state.Advance();
            return true;
        }
    }

    private sealed class ChoiceParser<T>(Func<TToken, Parser<TToken, T>> choose) : Parser<TToken, T>
    {
        public override bool TryParse(
            ref ParseState<TToken> state,
            ref PooledList<Expected<TToken>> expecteds,
            [MaybeNullWhen(false)] out T result
        ) => choose(state.Current).TryParse(ref state, ref expecteds, out result);
    }

    private sealed class IfParser<T>(Func<TToken, bool> test, Parser<TToken, T> then, Parser<TToken, T> otherwise)
        : Parser<TToken, T>
    {
        public override bool TryParse(
            ref ParseState<TToken> state,
            ref PooledList<Expected<TToken>> expecteds,
            [MaybeNullWhen(false)] out T result
        ) => (test(state.Current) ? then : otherwise).TryParse(ref state, ref expecteds, out result);
    }

    private sealed class PeekParser<T>(Func<TToken, T> make) : Parser<TToken, T>
    {
        public override bool TryParse(
            ref ParseState<TToken> state,
            ref PooledList<Expected<TToken>> expecteds,
            out T result
        )
        {
            result = make(state.Current);
            return true;
        }
    }

    private sealed class SkipParser(Func<TToken, int> count) : Parser<TToken, TToken>
    {
        public override bool TryParse(
            ref ParseState<TToken> state,
            ref PooledList<Expected<TToken>> expecteds,
            out TToken result
        )
        {
            state.Advance(count(state.Current));
            result = state.Current;
            return true;
        }
    }

    /// <summary>Pidgin's <c>Many</c> ends by letting its item fail, which costs more than the items do.</summary>
    private sealed class WhileParser<T>(Func<TToken, bool> test, Parser<TToken, T> item) : Parser<TToken, T[]>
    {
        private readonly T[] none = [];

        public override bool TryParse(
            ref ParseState<TToken> state,
            ref PooledList<Expected<TToken>> expecteds,
            out T[] result
        )
        {
            result = none;
            var count = 0;
            while (test(state.Current))
            {
                if (!item.TryParse(ref state, ref expecteds, out var next))
                {
                    return false;
                }

                // Most lists are short, so they grow by one and need no trimming.
                if (count == result.Length)
                {
                    Array.Resize(ref result, count < 4 ? count + 1 : count * 2);
                }

                result[count++] = next;
            }

            if (count < result.Length)
            {
                Array.Resize(ref result, count);
            }

            return true;
        }
    }

    private sealed class ListParser<T>(Func<int, Parser<TToken, T>> itemAt, Func<TToken, bool> isSeparator)
        : Parser<TToken, List<T>>
    {
        public override bool TryParse(
            ref ParseState<TToken> state,
            ref PooledList<Expected<TToken>> expecteds,
            out List<T> result
        )
        {
            result = [];
            while (itemAt(result.Count).TryParse(ref state, ref expecteds, out var item))
            {
                result.Add(item);
                if (!isSeparator(state.Current))
                {
                    return true;
                }

                state.Advance();
            }

            return false;
        }
    }

    private sealed class ChainParser<T>(
        Parser<TToken, T> first,
        Func<TToken, bool> isOperator,
        Func<TToken, Parser<TToken, T>> rightOf,
        Func<T, TToken, T, T> join
    ) : Parser<TToken, T>
    {
        public override bool TryParse(
            ref ParseState<TToken> state,
            ref PooledList<Expected<TToken>> expecteds,
            [MaybeNullWhen(false)] out T result
        )
        {
            if (!first.TryParse(ref state, ref expecteds, out result))
            {
                return false;
            }

            while (isOperator(state.Current))
            {
                var sign = state.Current;
                state.Advance();
                if (!rightOf(sign).TryParse(ref state, ref expecteds, out var right))
                {
                    return false;
                }

                result = join(result, sign, right);
            }

            return true;
        }
    }

    private sealed class RecoveringParser<T>(Parser<TToken, T> parser, Func<TToken, Parser<TToken, T>> recovery)
        : Parser<TToken, T>
    {
        public override bool TryParse(
            ref ParseState<TToken> state,
            ref PooledList<Expected<TToken>> expecteds,
            [MaybeNullWhen(false)] out T result
        )
        {
            var start = state.Current;
            return parser.TryParse(ref state, ref expecteds, out result)
                || recovery(start).TryParse(ref state, ref expecteds, out result);
        }
    }
}
