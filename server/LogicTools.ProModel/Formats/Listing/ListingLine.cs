using System.Text;
using LogicTools.Core.Text;

namespace LogicTools.ProModel.Formats.Listing;

/// <summary>A line of a listing, measured in the columns that it was laid out in.</summary>
internal sealed class ListingLine
{
    /// <summary>How far a cell may start before its column, when accents have been dropped from the line.</summary>
    public const int Slack = 2;

    private readonly SourceFile file;

    /// <summary>
    /// The offset of each column, and then of the line's end. Null when each character is one column.
    /// </summary>
    private readonly List<int>? offsets;

    public ListingLine(SourceFile file, int number)
    {
        this.file = file;
        var whole = file.LineSpan(number);
        Text = file.TextOf(whole).TrimEnd().TrimEnd('\u001A');
        Span = whole with { End = whole.Start + Text.Length };
        offsets = Text.StartsWith('\t') || !Ascii.IsValid(Text) ? Measure() : null;
    }

    public string Text { get; }

    public TextSpan Span { get; }

    public bool IsBlank => Text.Length == 0;

    public bool IsStars => Text.Length >= 20 && !Text.AsSpan().TrimStart().ContainsAnyExcept('*');

    public bool IsDashes => Text.Contains("--", StringComparison.Ordinal) && !Text.AsSpan().ContainsAnyExcept('-', ' ');

    public int Indentation => Text.Length - Text.AsSpan().TrimStart().Length;

    public int OffsetOf(int column) =>
        offsets is null ? Math.Min(Span.Start + column, Span.End) : offsets[Math.Min(column, offsets.Count - 1)];

    public List<TextSpan> Words(int from = 0)
    {
        List<TextSpan> words = [];
        for (var offset = Math.Max(from, Span.Start); offset < Span.End; offset++)
        {
            if (IsSpace(offset))
            {
                continue;
            }

            var start = offset;
            while (!IsSpace(offset))
            {
                offset++;
            }

            words.Add(new(start, offset));
        }

        return words;
    }

    /// <summary>
    /// Where the cell of a column starts. A word that lies across the column's edge goes to one side whole.
    /// </summary>
    public int Cut(int column)
    {
        var edge = OffsetOf(column);
        var start = OffsetOf(column);
        var end = OffsetOf(column);
        if (IsSpace(edge) || IsSpace(edge - 1))
        {
            return edge;
        }

        while (!IsSpace(start - 1))
        {
            start--;
        }

        while (!IsSpace(end))
        {
            end++;
        }

        return edge - start <= Slack ? start : end;
    }

    public TextSpan Trim(TextSpan span, bool keepsIndentation = false)
    {
        var (start, end) = span;
        while (end > start && IsSpace(end - 1))
        {
            end--;
        }

        while (start < end && !keepsIndentation && IsSpace(start))
        {
            start++;
        }

        return new(start, Math.Max(start, end));
    }

    public bool IsSpace(int offset) =>
        offset < Span.Start || offset >= Span.End || char.IsWhiteSpace(file.Text[offset]);

    // UTF-8 that was read as Windows-1252 has two or three characters for one letter.
    private List<int> Measure()
    {
        List<int> columns = [];
        for (var index = 0; index < Text.Length;)
        {
            var width = Text[index] == '\t' && !Text.AsSpan(0, index).ContainsAnyExcept('\t') ? 8 : 1;
            columns.AddRange(Enumerable.Repeat(Span.Start + index, width));
            index += Text.AsSpan(index) switch
            {
                ['\u00EF', '\u00BF', '\u00BD', ..] => 3,
                ['\u00C2' or '\u00C3', >= '\u0080', ..] or [>= '\uD800' and <= '\uDBFF', _, ..] => 2,
                _ => 1,
            };
        }

        return [.. columns, Span.End];
    }
}
