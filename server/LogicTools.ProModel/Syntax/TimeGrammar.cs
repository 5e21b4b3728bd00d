using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.Runtime.Running;
using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.ProModel.Syntax.Lexeme>;
using static LogicTools.ProModel.Syntax.Mistakes;
using static LogicTools.ProModel.Syntax.TokenParsers;
using static Pidgin.Parser<LogicTools.ProModel.Syntax.Lexeme>;

namespace LogicTools.ProModel.Syntax;

/// <summary>A number with or without a unit, or <c>h:m:s</c>, whose parts may be empty.</summary>
internal static class TimeGrammar
{
    private const int MostParts = 3;

    public static Parser<Lexeme, DurationSyntax> Time(Parameter parameter)
    {
        var plain = If(
            token => token.Is(":"),
            Choose(colon => After(colon.Token, [null])),
            ExpressionGrammar.Of(parameter).Number.Then(amount => After(amount.First, [amount]))
        );
        var quoted = Parser.Map(
            (open, time, close) => new DurationSyntax(open, time.Parts, close),
            Take,
            plain,
            Expect("'")
        );
        return If(token => token.StartsQuotedTime, quoted, plain);
    }

    /// <summary>What may follow the parts that have been read: a colon and another part, or a unit.</summary>
    private static Parser<Lexeme, DurationSyntax> After(Token first, ExpressionSyntax?[] parts) =>
        Choose(token =>
        {
            if (parts.Length < MostParts && token.Is(":") && (token.IsOnLine || token.Token == first))
            {
                var nextPart = Maybe(next => StartsPart(next, parts[^1]), ExpressionGrammar.Inner.Number);
                return Next.Then(nextPart).Then(part => After(first, [.. parts, part]));
            }

            return parts is [{ } amount] ? WithUnit(amount, token) : WithColons(first, parts, token.Previous.Token);
        });

    // In '2: Check()' the call is the next statement. In '2:N(5, 1)' it is the seconds.
    private static bool StartsPart(Lexeme token, ExpressionSyntax? before)
    {
        var isCall = token.Kind != TokenKind.Number && token.Following.Is("(");
        var touchesColon = token.Token.Site.Span.Start == token.Previous.Token.Site.Span.End;
        return token.StartsValue && (before is null || !isCall || touchesColon);
    }

    private static Parser<Lexeme, DurationSyntax> WithUnit(ExpressionSyntax amount, Lexeme unit)
    {
        if (!Durations.SecondsPerUnit.Keys.Any(unit.Matches))
        {
            return Return(new DurationSyntax(amount.First, [(amount, null)], unit.Previous.Token));
        }

        var next = unit.Following;
        if (next.IsOnLine && (next.Kind == TokenKind.Number || next.IsArithmetic))
        {
            return Next.Then(
                Mistake<DurationSyntax>(unit, "a time has one unit, at its end; write mixed units as h:m:s")
            );
        }

        return Next.ThenReturn(
            new DurationSyntax(amount.First, [(amount, Durations.SecondsPerUnit[unit.Text])], unit.Token)
        );
    }

    private static Parser<Lexeme, DurationSyntax> WithColons(Token first, ExpressionSyntax?[] parts, Token last)
    {
        List<(ExpressionSyntax, double?)> given = [];
        for (var index = 0; index < parts.Length; index++)
        {
            if (parts[index] is { } amount)
            {
                given.Add((amount, Math.Pow(60, parts.Length - 1 - index)));
            }
        }

        return given.Count > 0 ? Return(new DurationSyntax(first, given, last)) : Missing<DurationSyntax>("a time");
    }
}
