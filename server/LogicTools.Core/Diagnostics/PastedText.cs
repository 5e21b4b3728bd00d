using LogicTools.Core.Text;

namespace LogicTools.Core.Diagnostics;

/// <summary>The characters that web pages and word processors put into code.</summary>
public static class PastedText
{
    public static bool IsInvisible(char character) =>
        character is '\u200B' or '\u200C' or '\u200D' or '\u2060' or '\uFEFF' or '\u00AD';

    /// <summary>The straight quote that a quote of any style stands for, or zero.</summary>
    public static char StraightQuote(char character) =>
        character switch
        {
            '\'' or '\u2018' or '\u2019' => '\'',
            '"' or '\u201C' or '\u201D' or '\u201E' => '"',
            _ => '\0',
        };

    /// <summary>One finding for each kind, with a fix for the whole file.</summary>
    /// <param name="oddSpaces">Characters outside strings and comments that look like a space, or like nothing.</param>
    /// <param name="strings">Each closed string, with its quotes.</param>
    public static IEnumerable<Diagnostic> Findings(
        Rule rule,
        SourceFile file,
        IReadOnlyList<int> oddSpaces,
        IEnumerable<TextSpan> strings
    )
    {
        var text = file.Text;
        Diagnostic Finding(TextSpan first, string what, string title, TextEdit[] edits) =>
            rule.At(
                file.At(first),
                $"this is {what}, as pasted from a web page"
                    + (edits.Length > 1 ? $"; the file has {edits.Length - 1} more" : ""),
                Fix.Safe($"{title}, in the whole file", edits)
            );

        if (oddSpaces is [var space, ..])
        {
            // Dropping an invisible character between two words would join them.
            bool Parts(int offset) =>
                offset > 0
                && offset + 1 < text.Length
                && !char.IsWhiteSpace(text[offset - 1])
                && !char.IsWhiteSpace(text[offset + 1]);
            var edits = oddSpaces.Select(offset => new TextEdit(
                new(offset, offset + 1),
                IsInvisible(text[offset]) && !Parts(offset) ? "" : " "
            ));
            var what =
                text[space] == '\u00A0' ? "a no-break space" : $"the invisible character U+{(int)text[space]:X4}";
            yield return Finding(new(space, space + 1), what, "Replace with plain spaces", [.. edits]);
        }

        if (
            strings.Where(span => !(char.IsAscii(text[span.Start]) && char.IsAscii(text[span.End - 1]))).ToList()
            is [var curly, ..] all
        )
        {
            // Straightening the quotes is safe: a string cannot hold a straight quote of its own kind, which would have
            // ended it.
            var edits =
                from span in all
                let quote = StraightQuote(text[span.Start])
                select new TextEdit(span, quote + text[(span.Start + 1)..(span.End - 1)] + quote);
            yield return Finding(curly, "a string in curly quotes", "Use straight quotes", [.. edits]);
        }
    }
}
