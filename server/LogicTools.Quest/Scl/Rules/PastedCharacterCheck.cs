using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Rules;

internal sealed class PastedCharacterCheck : ISclCheck
{
    public IEnumerable<Diagnostic> Check(SclModel model) =>
        model.Files.Select(SyntaxTree.Of).SelectMany(tree => Check(tree.File, tree.Lexed));

    public static IEnumerable<Diagnostic> Check(SourceFile file, LexedText lexed) =>
        OddSpaces(file, lexed).Concat(CurlyQuotes(file, lexed));

    private static IEnumerable<Diagnostic> OddSpaces(SourceFile file, LexedText lexed)
    {
        if (lexed.OddSpaces is not [var first, ..] offsets)
        {
            yield break;
        }

        // Dropping an invisible character between two words would join them.
        var text = file.Text;
        bool Parts(int offset) =>
            offset > 0 && offset + 1 < text.Length && !char.IsWhiteSpace(text[offset - 1]) && !char.IsWhiteSpace(text[offset + 1]);
        var edits = offsets.Select(offset => new TextEdit(
            new(offset, offset + 1),
            Lexer.IsInvisible(text[offset]) && !Parts(offset) ? "" : " "
        ));
        var what = text[first] == '\u00A0' ? "a no-break space" : $"the invisible character U+{(int)text[first]:X4}";
        yield return Finding(
            file.At(new(first, first + 1)),
            what,
            offsets.Count,
            Fix.Safe("Replace with plain spaces, in the whole file", [.. edits])
        );
    }

    private static IEnumerable<Diagnostic> CurlyQuotes(SourceFile file, LexedText lexed)
    {
        var strings = Array.FindAll(lexed.Tokens, token =>
            token.Kind == TokenKind.String && !(char.IsAscii(token.Text[0]) && char.IsAscii(token.Text[^1]))
        );
        if (strings is [var first, ..])
        {
            // A string ends at the first straight quote of its kind, so its content holds none.
            var edits = strings
                .Select(token => (token, quote: Lexer.StraightQuote(token.Text[0])))
                .Select(each => new TextEdit(each.token.Span, $"{each.quote}{each.token.Content}{each.quote}"));
            yield return Finding(
                file.At(first.Span),
                "a string in curly quotes",
                strings.Length,
                Fix.Safe("Use straight quotes, in the whole file", [.. edits])
            );
        }
    }

    private static Diagnostic Finding(SourceLocation location, string what, int count, Fix fix) =>
        SclRules.PastedCharacter.At(
            location,
            $"this is {what}, as pasted from a web page{(count > 1 ? $"; the file has {count - 1} more" : "")}",
            fix
        );
}
