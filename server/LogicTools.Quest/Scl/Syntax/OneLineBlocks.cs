namespace LogicTools.Quest.Scl.Syntax;

/// <summary>
/// Finds the blocks that end with their line and need no closer, as <c>if a then b</c> may. The same line may instead
/// open a longer block, so the count of closers decides, and then the indentation.
/// </summary>
internal static class OneLineBlocks
{
    /// <summary>By the position of each such block's head, the position after its last line.</summary>
    /// <param name="unclosed">By keyword, how many more blocks open than close. It is brought up to date.</param>
    public static Dictionary<int, int> Find(LineParser lines, int end, Dictionary<Keyword, int> unclosed)
    {
        Dictionary<int, int> ends = [];
        var candidates = Candidates(lines, end);
        foreach (var candidate in candidates.OrderBy(each => LooksLonger(lines, each, end)))
        {
            var kind = lines[candidate.Head].Keyword;
            if (unclosed.GetValueOrDefault(kind) > 0)
            {
                unclosed[kind]--;
                ends[candidate.Head] = candidate.End;
            }
        }

        return ends;
    }

    private static List<Candidate> Candidates(LineParser lines, int end)
    {
        List<Candidate> candidates = [];
        Stack<int> heads = [];
        for (var position = lines.Position; position < end; position++)
        {
            var line = lines[position];
            if (line is { RunsOn: true, Keyword: Keyword.If or Keyword.While or Keyword.For })
            {
                heads.Push(position);
            }
            else if (heads.TryPeek(out var head) && line.Keyword == lines[head].Keyword.Closer())
            {
                heads.Pop();
            }

            if (heads.Count > 0 && !line.RunsOn && !GoesOnWithElse(lines, heads.Last(), position + 1, end))
            {
                var opensLongerBlock = line.Keyword.Closer() != Keyword.None;
                var after = position + 1;
                candidates.AddRange(opensLongerBlock ? [] : heads.Select(each => new Candidate(each, after)));
                heads.Clear();
            }
        }

        return candidates;
    }

    // "else b" may stand on the next line, under its "if".
    private static bool GoesOnWithElse(LineParser lines, int head, int next, int end) =>
        next < end
        && lines[next] is { RunsOn: true, Keyword: Keyword.Else or Keyword.ElseIf }
        && lines.ColumnOf(lines[next]) >= lines.ColumnOf(lines[head]);

    private static bool LooksLonger(LineParser lines, Candidate candidate, int end)
    {
        if (candidate.End >= end)
        {
            return false;
        }

        var head = lines[candidate.Head];
        var next = lines[candidate.End];
        var indentation = lines.ColumnOf(next) - lines.ColumnOf(head);
        return indentation > 0 || (indentation == 0 && next.Keyword.Opener() == head.Keyword);
    }

    private sealed record Candidate(int Head, int End);
}
