using LogicTools.Core.Text;

namespace LogicTools.ProModel.Lexing;

/// <summary>The text of one field. In a listing it has a piece on each of several lines.</summary>
public sealed record FieldValue(SourceFile File, params TextSpan[] Pieces)
{
    /// <summary>
    /// The pieces with a line feed between them, unless a reader has put what they mean in its place.
    /// </summary>
    public string Text { get; init; } =
        Pieces is [var only] ? File.TextOf(only) : string.Join('\n', Pieces.Select(File.TextOf));

    /// <summary>It is a logic's lines as ProModel stores them, so that blank ones at its start count.</summary>
    public bool IsStoredLogic { get; init; }

    public SourceLocation Location => File.At(Pieces[0].To(Pieces[^1]));

    /// <summary>Text that is in no file.</summary>
    public static FieldValue Of(string text, string source = "value") =>
        new(new(source, text), new TextSpan(0, text.Length));

    /// <summary>Where an offset in <see cref="Text"/> is in the file.</summary>
    public int FileOffset(int offset) =>
        Pieces.Length == 1 ? Math.Min(Pieces[0].Start + offset, Pieces[0].End) : FileOffsetAmongPieces(offset);

    /// <summary>The offset in <see cref="Text"/> of a place in the file; null when that is in no piece.</summary>
    public int? TextOffset(int fileOffset) =>
        Array.FindIndex(Pieces, piece => piece.Touches(fileOffset)) is var index and >= 0
            ? Math.Min(Starts[index] + fileOffset - Pieces[index].Start, Text.Length)
            : null;

    private int[] Starts => field ??= FindStarts();

    private int FileOffsetAmongPieces(int offset)
    {
        var found = Array.BinarySearch(Starts, offset);
        var index = found >= 0 ? found : ~found - 1;
        return Math.Min(Pieces[index].Start + offset - Starts[index], Pieces[index].End);
    }

    private int[] FindStarts()
    {
        var starts = new int[Pieces.Length];
        for (var index = 1; index < starts.Length; index++)
        {
            starts[index] = starts[index - 1] + Pieces[index - 1].Length + 1;
        }

        return starts;
    }
}
