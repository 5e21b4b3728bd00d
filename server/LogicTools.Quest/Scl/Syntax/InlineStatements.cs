namespace LogicTools.Quest.Scl.Syntax;

/// <summary>
/// Cuts a line such as <c>if a then b else c</c> or <c>case 1 : b</c> into the lines that it stands for, so that the
/// parser sees one statement a line.
/// </summary>
internal static class InlineStatements
{
    public static void AddPieces(RawLine line, List<RawLine> lines)
    {
        var isRest = false;
        while (FirstPieceLength(line, isRest) is var length && length < line.Length)
        {
            Token[] piece = [.. line.Tokens[..length], Token.Synthetic(TokenKind.EndOfLine, line[length - 1].Span.End)];
            lines.Add(new(piece) { RunsOn = true });
            line = new(line.Tokens[length..]);
            isRest = true;
        }

        lines.Add(line);
    }

    /// <param name="isRest">Whether a piece has been cut from the front of it already.</param>
    private static int FirstPieceLength(RawLine line, bool isRest)
    {
        var head = line.Keyword switch
        {
            Keyword.If or Keyword.ElseIf => IndexOf(line, token => token.Keyword == Keyword.Then) + 1,
            Keyword.While or Keyword.For => IndexOf(line, token => token.Keyword == Keyword.Do) + 1,
            Keyword.Else => 1,
            Keyword.Case or Keyword.Default => LabelLength(line),
            _ when isRest => IndexOf(line, EndsStatement),
            _ => line.Length,
        };
        return line[head] is { Kind: TokenKind.Word, Keyword: not Keyword.Begin } ? head : line.Length;
    }

    // "default : Integer" declares a variable.
    private static int LabelLength(RawLine line)
    {
        var length = IndexOf(line, token => token.Kind == TokenKind.Colon) + 1;
        var isType =
            length == 2
            && (line[2].Keyword == Keyword.Array || (line.Length == 3 && line[2].Keyword == Keyword.None));
        return isType ? line.Length : length;
    }

    private static bool EndsStatement(Token token) =>
        token.Keyword is Keyword.Else or Keyword.ElseIf or Keyword.EndIf or Keyword.EndWhile or Keyword.EndFor;

    /// <summary>The first token after the line's first that fits; the line's length when none does.</summary>
    private static int IndexOf(RawLine line, Func<Token, bool> fits)
    {
        var index = 1;
        while (index < line.Length && !fits(line[index]))
        {
            index++;
        }

        return index;
    }
}
