using System.Text;

namespace LogicTools.Core.Text;

public readonly record struct TextEdit(TextSpan Span, string NewText)
{
    public static TextEdit Insert(int offset, string text) => new(TextSpan.At(offset), text);

    public static TextEdit Delete(TextSpan span) => new(span, "");

    /// <summary>
    /// One edit that turns a text into another, and leaves alone the lines that they start and end with alike.
    /// </summary>
    public static TextEdit Between(string before, string after)
    {
        var start = before.AsSpan(0, before.AsSpan().CommonPrefixLength(after)).LastIndexOf('\n') + 1;
        var kept = 0;
        for (
            var same = 1;
            same <= Math.Min(before.Length, after.Length) - start && before[^same] == after[^same];
            same++
        )
        {
            kept = before[^same] == '\n' ? same - 1 : kept;
        }

        return new(new(start, before.Length - kept), after[start..^kept]);
    }

    /// <summary>Applies edits that do not overlap. Insertions at one offset keep their order.</summary>
    public static string Apply(string text, IEnumerable<TextEdit> edits)
    {
        var result = new StringBuilder(text.Length);
        var copied = 0;
        foreach (var edit in edits.OrderBy(edit => edit.Span.Start))
        {
            result.Append(text, copied, edit.Span.Start - copied).Append(edit.NewText);
            copied = edit.Span.End;
        }

        return result.Append(text, copied, text.Length - copied).ToString();
    }
}
