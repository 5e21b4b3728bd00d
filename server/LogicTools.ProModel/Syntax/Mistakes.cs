using LogicTools.ProModel.Lexing;
using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.ProModel.Syntax.Lexeme>;
using static Pidgin.Parser<LogicTools.ProModel.Syntax.Lexeme>;

namespace LogicTools.ProModel.Syntax;

/// <summary>Parsers that fail, having said why.</summary>
internal static class Mistakes
{
    /// <summary>Fails with no finding, since an earlier one covers this mistake.</summary>
    public static Parser<Lexeme, T> AlreadyReported<T>() => Fail<T>();

    /// <summary>Fails at the end of the text, once a limit has been reported.</summary>
    public static Parser<Lexeme, T> GiveUp<T>() => While(token => !token.IsEnd, Next).Then(Fail<T>());

    public static Parser<Lexeme, T> Mistake<T>(Lexeme at, string message, bool certain = true) =>
        Choose(_ =>
        {
            Report(at, message, certain);
            return Fail<T>();
        });

    /// <summary>Fails because the next token is not what must come.</summary>
    public static Parser<Lexeme, T> Missing<T>(string expected, bool certain = true) =>
        Choose(found =>
        {
            ReportMissing(found, expected, certain);
            return Fail<T>();
        });

    public static void Report(Lexeme at, string message, bool certain = true) =>
        at.Parser.Findings.Add(SyntaxErrorRule.Rule, at.Token, message, certain);

    private static void ReportMissing(Lexeme found, string expected, bool certain)
    {
        if (found.Kind == TokenKind.UnclosedString)
        {
            Report(found, "this string has no closing quote on its line");
        }
        else if (found.Is("'"))
        {
            Report(found, "a string goes in double quotes");
        }
        else if (found.Text is "\u2013" or "\u2014" or "\u2212")
        {
            Report(found, "this is a typographic dash; write '-'");
        }
        else if (found.Index > 0 && (found.IsEnd || found.StartsLine))
        {
            Report(found.Previous, $"expected {expected} after {found.Previous.Token.Description}", certain);
        }
        else
        {
            Report(found, $"expected {expected} but found {found.Token.Description}", certain);
        }
    }
}
