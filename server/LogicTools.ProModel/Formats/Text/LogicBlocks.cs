using LogicTools.Core.Text;
using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Formats.Text;

/// <summary>How the end of a block of logic is found.</summary>
internal enum BlockEnds
{
    /// <summary>By counting the blocks that open and close inside it.</summary>
    Counted,

    /// <summary>By indentation where that is regular, and otherwise by counting.</summary>
    Indented,

    /// <summary>By indentation, or else by braces alone, in a file that has a mistake.</summary>
    Guessed,
}

/// <summary>
/// Finds the brace that ends a block of logic in a <c>.promodel</c> file. The logic has braces of its own, which may be
/// paired with <c>Begin</c> and <c>End</c>, or not be paired at all when it has a mistake.
/// </summary>
internal static class LogicBlocks
{
    /// <summary>The index of the closing brace when the logic's own blocks are all closed; else null.</summary>
    /// <param name="start">The index of the first token after the opening brace.</param>
    public static int? EndByCounting(List<Token> tokens, int start)
    {
        var depth = 0;
        for (var index = start; index < tokens.Count; index++)
        {
            var token = tokens[index];
            if (depth == 0 && token.Is("}"))
            {
                return index;
            }

            if (token.Is("{") || token.Is("Begin"))
            {
                depth++;
            }
            else if (depth > 0 && (token.Is("}") || token.Is("End")))
            {
                depth--;
            }
        }

        return null;
    }

    /// <summary>
    /// The index of the closing brace when all the logic is indented under its opening line; else null.
    /// </summary>
    public static int? EndByIndentation(SourceFile file, List<Token> tokens, int start)
    {
        if (!tokens[start].StartsLine)
        {
            return null;
        }

        var margin = file.IndentationAt(tokens[start - 1].Location.Span.Start).Length;
        var end = tokens.FindIndex(start, token => token.StartsLine && token.Location.Start.Column <= margin);
        return end >= 0 && tokens[end].Is("}") && tokens[end].Location.Start.Column == margin ? end : null;
    }
}
