using LogicTools.Core.Text;

namespace LogicTools.Core.Editing;

/// <summary>What a language tells the formatter.</summary>
/// <param name="IndentSize">The spaces in a level, unless the settings say.</param>
/// <param name="Keywords">Each with its usual spelling.</param>
public sealed record Layout(
    int IndentSize,
    IEnumerable<LineDepth> Lines,
    IEnumerable<(TextSpan Span, string Usual)> Keywords
)
{
    /// <summary>
    /// Strings that run over several lines, in which spaces at the end of a line are part of the text.
    /// </summary>
    public IEnumerable<TextSpan> LongStrings { get; init; } = [];
}

/// <param name="Offset">Of the first token on a line.</param>
/// <param name="Closes">It ends a block, to which a comment above it still belongs.</param>
public readonly record struct LineDepth(int Offset, int Depth, bool Closes = false);
