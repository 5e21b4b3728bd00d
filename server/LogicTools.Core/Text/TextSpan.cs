namespace LogicTools.Core.Text;

/// <summary>A range of UTF-16 offsets. <paramref name="End"/> is one past the last character.</summary>
public readonly record struct TextSpan(int Start, int End)
{
    public int Length => End - Start;

    public static TextSpan At(int offset) => new(offset, offset);

    /// <summary>The index of the first span that starts at the offset or later; the count if there is none.</summary>
    /// <param name="spans">In the order of their starts.</param>
    public static int FirstFrom(IReadOnlyList<TextSpan> spans, int offset)
    {
        var low = 0;
        var high = spans.Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (spans[middle].Start < offset)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>Includes the end, because a cursor just after a word is still on it.</summary>
    public bool Touches(int offset) => Start <= offset && offset <= End;

    public bool Touches(TextSpan other) => Start <= other.End && other.Start <= End;

    public TextSpan To(TextSpan last) => new(Start, last.End);
}
