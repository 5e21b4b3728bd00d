namespace LogicTools.Quest.Scl.Syntax;

/// <summary>
/// Finds the lines that close a block of a kind that we do not know: <c>do ... while</c>, an inner
/// <c>begin ... end</c>, or <c>select ... end select</c>. The opening line draws the one warning. The closing line must
/// not be taken for the head of a loop, or for the end of the subroutine.
/// </summary>
internal sealed class ForeignBlocks
{
    private readonly List<int> closers = [];
    private readonly List<Token> openers = [];

    public bool IsClosedAt(int position) => closers.BinarySearch(position) >= 0;

    /// <summary>Is given each line of a body in turn. True when the line closes such a block.</summary>
    public bool Follow(RawLine line, int position)
    {
        var last = line[line.Length - 1];
        var opener = line.Keyword switch
        {
            Keyword.While when last.Keyword != Keyword.Do => "do",
            Keyword.End => line[1].IsName ? line[1].Text : "begin",
            _ => null,
        };
        if (opener is not null && openers.FindLastIndex(word => word.Is(opener)) is var index and >= 0)
        {
            openers.RemoveRange(index, openers.Count - index);
            closers.Add(position);
            return true;
        }

        if (last.Keyword == Keyword.Begin)
        {
            openers.Add(last);
        }
        else if (line.Keyword == Keyword.Do || IsUnknownStatement(line))
        {
            openers.Add(line[0]);
        }

        return false;
    }

    private static bool IsUnknownStatement(RawLine line) => line.Keyword == Keyword.None && !line.IsPlainlyStatement;
}
