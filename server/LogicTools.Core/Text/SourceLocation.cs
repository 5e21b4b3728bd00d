namespace LogicTools.Core.Text;

public readonly record struct SourceLocation(SourceFile File, TextSpan Span)
{
    public LinePosition Start => File.PositionOf(Span.Start);

    public LinePosition End => File.PositionOf(Span.End);

    /// <summary>The line as people count it, from 1.</summary>
    public int LineNumber => Start.Line + 1;

    public string Text => File.TextOf(Span);

    /// <summary>How a message about <paramref name="reader"/> names this place.</summary>
    public string DescribeFor(SourceFile reader) => File == reader ? $"line {LineNumber}" : $"line {LineNumber} of {File.Name}";
}
