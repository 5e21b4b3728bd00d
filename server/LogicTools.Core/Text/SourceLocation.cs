namespace LogicTools.Core.Text;

public readonly record struct SourceLocation(SourceFile File, TextSpan Span)
{
    public LinePosition Start => File.PositionOf(Span.Start);

    public LinePosition End => File.PositionOf(Span.End);

    /// <summary>The line as people count it, from 1.</summary>
    public int LineNumber => Start.Line + 1;

    public string Text => File.TextOf(Span);

    /// <summary>
    /// The vendor's program shows a binary model as tables, with no line numbers, so a message about one starts with
    /// its table and row.
    /// </summary>
    public string Introduce(string message) =>
        File.BinaryFormat is { } format ? $"{format.DescribePlace(this)}: {message}" : message;

    /// <summary>How a message about <paramref name="reader"/> names this place.</summary>
    public string DescribeFor(SourceFile reader) =>
        File.Path == reader.Path ? $"line {LineNumber}" : $"line {LineNumber} of {File.Name}";
}
