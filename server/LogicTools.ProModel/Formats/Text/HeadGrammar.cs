using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.ProModel.Formats.Text.FileToken>;
using static LogicTools.ProModel.Formats.Text.ValueGrammar;
using static Pidgin.Parser<LogicTools.ProModel.Formats.Text.FileToken>;

namespace LogicTools.ProModel.Formats.Text;

/// <summary>What follows a record's keyword. The catalog gives its form, as in <c>entity at location</c>.</summary>
internal static class HeadGrammar
{
    private static readonly Parser<FileToken, HeadItem[]> Nothing = Return<HeadItem[]>([]);

    /// <summary><c>name [: type]</c></summary>
    private static readonly Parser<FileToken, HeadParameter?> Parameter = Maybe(
        token => token.IsWord,
        Parser.Map(
            (name, type) => new HeadParameter(name, type),
            Take,
            If(token => token.Is(":"), Next.Then(Maybe(token => token.IsWord, Take)), Return<Token?>(null))
        )
    );

    /// <summary><c>([parameter, ...])</c></summary>
    private static readonly Parser<FileToken, HeadItem[]> Parameters = Parser.Map(
        HeadItem[] (parameters, mistakes) => [.. parameters.OfType<HeadParameter>(), .. mistakes],
        Next.Then(ListOf(_ => Parameter, token => token.Is(",") && token.Previous.Text is not ("(" or ","))),
        Expect(
            ")",
            found => found.StartsLine ? found.Previous : found,
            "expected parameters such as '(size: real, count: integer)'"
        )
    );

    public static Parser<FileToken, HeadItem[]> Of(Table table) =>
        Enumerable.Range(0, table.Head.Count).Select(index => Part(table, index)).Aggregate(Nothing, Both);

    /// <summary>
    /// One field, with the word or sign before it. A field that has such a word is absent without it.
    /// </summary>
    private static Parser<FileToken, HeadItem[]> Part(Table table, int index)
    {
        var (before, field) = table.Head[index];
        var part = Parser.Map((value, next) => Filled(before, field, value, next), ValueOf(table, index), Here);
        if (before == "[")
        {
            part = Both(part, Expect("]", found => found.Previous, "expected ']' after this"));
        }

        if (field.Kind == ParameterKind.Name && table.Child("parameter") is not null)
        {
            part = Both(part, If(token => token.Is("("), Parameters, Nothing));
        }

        return before.Length == 0 ? part : If(token => !token.StartsLine && token.Is(before), Next.Then(part), Nothing);
    }

    private static Parser<FileToken, FieldValue?> ValueOf(Table table, int index)
    {
        var kind = table.Head[index].Field.Kind;
        var startsLine = table.HasNoKeyword && index == 0;
        if (kind is ParameterKind.Name or ParameterKind.Choice)
        {
            return Value(_ => true, startsLine: startsLine);
        }

        string[] laterWords = [.. table.Head.Skip(index + 1).Select(part => part.Before), "]"];
        bool StartsLaterPart(FileToken token) => Array.Exists(laterWords, token.Is);
        if (kind != ParameterKind.MacroText)
        {
            return Value(StartsLaterPart, startsLine: startsLine);
        }

        // A macro's text may have braces. Those that come first, or that open with a property, are the record's.
        bool StartsProperties(FileToken token) => token.Is("{") && token.Following.Following.Is(":");
        return If(
            token => token.Is("{"),
            Return<FieldValue?>(null),
            Value(token => StartsLaterPart(token) || StartsProperties(token), takesBraces: true)
        );
    }

    private static HeadItem[] Filled(string before, Field field, FieldValue? value, FileToken next)
    {
        if (value is not null)
        {
            return [new HeadValue(field, value)];
        }

        var isInBlock = field.Kind == ParameterKind.MacroText && next.Is("{");
        if (before.Length == 0 || isInBlock)
        {
            return [];
        }

        return [new HeadMistake(next.Previous.Token, $"expected the {field.Name} after '{before}'")];
    }

    /// <param name="blame">Where to show the mistake, given the token that was found instead.</param>
    private static Parser<FileToken, HeadItem[]> Expect(
        string sign,
        Func<FileToken, FileToken> blame,
        string message
    ) =>
        If(
            token => token.Is(sign),
            Next.Then(Nothing),
            Peek(HeadItem[] (found) => [new HeadMistake(blame(found).Token, message)])
        );

    private static Parser<FileToken, HeadItem[]> Both(
        Parser<FileToken, HeadItem[]> first,
        Parser<FileToken, HeadItem[]> second
    ) => Parser.Map(HeadItem[] (earlier, later) => earlier.Length == 0 ? later : [.. earlier, .. later], first, second);
}
