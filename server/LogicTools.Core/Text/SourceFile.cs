namespace LogicTools.Core.Text;

/// <summary>
/// One version of a file's text. An edit makes a new instance, so what is derived from one never goes stale.
/// </summary>
public sealed class SourceFile(string path, string text, FileEncoding? encoding = null)
{
    private readonly Memo<Type> derived = new();
    private int[]? lineStarts;

    /// <summary>A full path, or the URI of an editor's document that is not on disk.</summary>
    public string Path { get; } = path;

    public string Text { get; } = text;

    public FileEncoding Encoding { get; } = encoding ?? FileEncoding.Utf8;

    /// <summary>The format on disk, when the text was converted from a binary file; else null.</summary>
    public IBinaryFormat? BinaryFormat { get; init; }

    public string Name => System.IO.Path.GetFileName(Path);

    /// <summary>Null for a document that is not on disk.</summary>
    public string? Folder => System.IO.Path.IsPathFullyQualified(Path) ? System.IO.Path.GetDirectoryName(Path) : null;

    public int LineCount => LineStarts.Length;

    /// <summary>The line end that added text should use: the file's first.</summary>
    public string NewLine => LineCount > 1 ? Text[LineSpan(0).End..LineStarts[1]] : "\n";

    private int[] LineStarts => lineStarts ??= FindLineStarts(Text);

    /// <summary>Computes something from this text alone, such as its syntax tree, once.</summary>
    public T Derive<T>(Func<SourceFile, T> compute)
        where T : class => derived.Get(typeof(T), () => compute(this));

    internal void Release() => derived.Release();

    /// <summary>Another version of the same file.</summary>
    public SourceFile WithText(string text) => new(Path, text, Encoding) { BinaryFormat = BinaryFormat };

    public string TextOf(TextSpan span) => Text[span.Start..span.End];

    public SourceLocation At(TextSpan span) => new(this, span);

    public LinePosition PositionOf(int offset)
    {
        var found = Array.BinarySearch(LineStarts, offset);
        var line = found >= 0 ? found : ~found - 1;
        return new(line, offset - LineStarts[line]);
    }

    /// <summary>A position past the end of its line, or of the file, means that end.</summary>
    public int OffsetOf(LinePosition position)
    {
        if (position.Line >= LineCount)
        {
            return Text.Length;
        }

        var line = LineSpan(Math.Max(position.Line, 0));
        return line.Start + Math.Clamp(position.Column, 0, line.Length);
    }

    /// <summary>A line without its line end.</summary>
    public TextSpan LineSpan(int line)
    {
        var start = LineStarts[line];
        var end = NextLineStart(line);
        while (end > start && Text[end - 1] is '\r' or '\n')
        {
            end--;
        }

        return new(start, end);
    }

    /// <summary>The lines that <paramref name="span"/> touches, with the last one's line end.</summary>
    public TextSpan WholeLines(TextSpan span) =>
        new(LineStarts[PositionOf(span.Start).Line], NextLineStart(PositionOf(span.End).Line));

    public string IndentationAt(int offset)
    {
        var line = TextOf(LineSpan(PositionOf(offset).Line));
        return line[..^line.TrimStart(' ', '\t').Length];
    }

    private int NextLineStart(int line) => line + 1 < LineCount ? LineStarts[line + 1] : Text.Length;

    private static int[] FindLineStarts(string text)
    {
        List<int> starts = [0];
        var offset = 0;
        while (text.AsSpan(offset).IndexOfAny('\r', '\n') is var distance and >= 0)
        {
            offset += distance;
            offset += text.AsSpan(offset).StartsWith("\r\n") ? 2 : 1;
            starts.Add(offset);
        }

        return [.. starts];
    }
}
