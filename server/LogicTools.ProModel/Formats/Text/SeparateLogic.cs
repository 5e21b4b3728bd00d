using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Formats.Text;

/// <summary>
/// Tells when a block of logic has no effect on how the rest of its file is read. One such block can take the place of
/// another, and the file's records stay as they were.
/// </summary>
internal static class SeparateLogic
{
    /// <param name="logic">All that is between its braces.</param>
    /// <param name="table">That of the record which holds it.</param>
    public static bool IsSeparate(FieldValue logic, Table table)
    {
        var (file, span) = logic.Location;
        var margin = file.IndentationAt(span.Start);
        var lastLine = file.TextOf(file.LineSpan(file.PositionOf(span.End).Line));
        if (lastLine.TrimEnd() != $"{margin}}}" || HasOddQuotes(file, file.WholeLines(span)))
        {
            return false;
        }

        var lexed = Lexer.Lex(logic);
        return lexed.Tokens is [var first, var second, ..]
            && !(table.Find(first.Text) is not null && second.Text is ":" or "{")
            && !lexed.Findings(file).Any()
            && ClosesItsOwnBlocks(lexed.Tokens, margin.Length);
    }

    // The lexer looks for the end of a string on later lines, so a lone quote can change strings far from it.
    private static bool HasOddQuotes(SourceFile file, TextSpan lines)
    {
        foreach (var line in file.Text.AsSpan(lines.Start, lines.Length).EnumerateLines())
        {
            if (line.Count('"') % 2 == 1)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Both ways that <see cref="LogicBlocks"/> has to find the end then give the same brace.</summary>
    private static bool ClosesItsOwnBlocks(List<Token> tokens, int margin)
    {
        var depth = 0;
        foreach (var token in tokens)
        {
            if (token.Is("{") || token.Is("Begin"))
            {
                depth++;
            }
            else if (token.Is("}") || token.Is("End"))
            {
                depth--;
                if (depth < 0 || (token.Is("}") && token.Location.Start.Column <= margin))
                {
                    return false;
                }
            }
        }

        return depth == 0;
    }
}
