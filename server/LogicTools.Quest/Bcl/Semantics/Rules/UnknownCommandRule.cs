using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Bcl.Syntax;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Bcl.Semantics;

internal static class UnknownCommandRule
{
    public static readonly Rule Rule = new(
        "unknown-command",
        Severity.Warning,
        "A BCL command that LogicTools does not know."
    )
    {
        Why = "It is a misspelling, or one of QUEST's many unpublished commands. In our engine it fails.",
        ExampleLanguage = "bcl",
        Example = "CREATE SOURCE CLAS 'Dock'",
        Remedy = "Correct it, or list the word that is marked under `outsideNames`.",
    };

    /// <summary>Null when a command fits the line, or may fit it once its holes are filled.</summary>
    /// <param name="isScript">In a script, but not in an SCL string, an unclosed text is a syntax error.</param>
    public static BclMistake? Check(BclLine line, bool isScript)
    {
        // A part of the command that SCL works out at run time may hold the missing quote.
        var found = line.Tokens.ElementAtOrDefault(line.Understood);
        var mayBeQuoted =
            line.Tokens[^1].Kind == BclTokenKind.UnclosedText
            && line.Tokens.Any(token => !token.IsKnown)
            && found is not { Kind: BclTokenKind.Word };
        if (line.Command is not null || mayBeQuoted)
        {
            return null;
        }

        var message = BclProblems.NotUnderstood(line, out var place, out var meant);
        var rule = isScript && found?.Kind == BclTokenKind.UnclosedText ? SyntaxErrorRule.Rule : Rule;
        return new(rule, place, message)
        {
            Meant = meant,
            OutsideName = found?.Kind == BclTokenKind.UnclosedText ? null : NameOf(line, found),
        };
    }

    /// <summary>The word that we do not know. Where none is to blame, the words that lead up to the place.</summary>
    private static string NameOf(BclLine line, BclToken? found)
    {
        static bool IsWord(BclToken? token) => token is { Kind: BclTokenKind.Word } && char.IsLetter(token.Value[0]);
        var before = line.Tokens.Take(line.Understood).Where(IsWord).Select(token => token.Value.ToUpperInvariant());
        return IsWord(found) ? found!.Value : string.Join(' ', before.Append("..."));
    }
}
