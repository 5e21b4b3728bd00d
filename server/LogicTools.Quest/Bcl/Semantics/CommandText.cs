using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Syntax;

namespace LogicTools.Quest.Bcl.Semantics;

/// <summary>A stretch of a command: text that is known, or a hole.</summary>
/// <param name="Source">Where it is written. When that has the text's length, each character has its own place.</param>
public readonly record struct TextPiece(string Text, SourceLocation Source)
{
    public static TextPiece Hole(SourceLocation source) => new(BclToken.HoleMark.ToString(), source);

    public bool IsInPlace => Source.Text == Text;
}

/// <summary>
/// The text of BCL, and where each part of it is written: in a script, or in the strings of some SCL.
/// </summary>
public sealed class CommandText(IReadOnlyList<TextPiece> pieces)
{
    public string Text { get; } = pieces is [var only] ? only.Text : string.Concat(pieces.Select(piece => piece.Text));

    public static CommandText Of(SourceFile script) => new([new(script.Text, script.At(new(0, script.Text.Length)))]);

    /// <summary>Null when the span is not written in one place, character for character.</summary>
    public SourceLocation? Exactly(TextSpan span) =>
        Locate(span) is var location && location.Text.Equals(Text[span.Start..span.End], StringComparison.Ordinal)
            ? location
            : null;

    /// <summary>Where the span starts, as far as that piece goes.</summary>
    public SourceLocation Locate(TextSpan span)
    {
        var start = 0;
        var index = 0;
        for (; index < pieces.Count - 1 && span.Start >= start + pieces[index].Text.Length; index++)
        {
            start += pieces[index].Text.Length;
        }

        var (text, source) = pieces[index];
        return text.Length != source.Span.Length
            ? source
            : source.File.At(
                new(source.Span.Start + span.Start - start, source.Span.Start + Math.Min(span.End - start, text.Length))
            );
    }

    /// <summary>The offset in the text of a place in the source, if that is inside a piece.</summary>
    public int? OffsetOf(SourceFile file, int offset)
    {
        var start = 0;
        foreach (var piece in pieces)
        {
            if (piece.Source.File == file && piece.Source.Span.Touches(offset) && piece.IsInPlace)
            {
                return start + offset - piece.Source.Span.Start;
            }

            start += piece.Text.Length;
        }

        return null;
    }
}
