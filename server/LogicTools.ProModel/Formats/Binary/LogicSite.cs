using LogicTools.ProModel.Formats.Text;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>
/// A logic, or a macro's text. The converted text shows its lines with another margin and with no spaces at their
/// ends, so a line that was not edited is saved from the file's own bytes.
/// </summary>
internal sealed class LogicSite(StoredLines stored, string field) : FieldSite
{
    public override string MeaningIn(Record record) =>
        string.Join('\n', LinesIn(record).Select(line => line.Trim())).Trim();

    public override Splice? SpliceFor(Record before, Record after)
    {
        var written = LinesIn(after);
        var writtenBefore = LinesIn(before);
        if (LogicLines.Unindented(written).SequenceEqual(LogicLines.Unindented(writtenBefore)))
        {
            return null;
        }

        var old = stored.Lines.Count == 0 ? [] : LogicLines.Split(string.Join('\n', stored.Lines));
        var oldShown = LogicLines.Unindented(old);

        // One new line that is typed further left must not shift all the others.
        var shown = new[] { written, writtenBefore }
            .Select(lines => LogicLines.Unindented(written, LogicLines.MarginOf(lines).Length))
            .MaxBy(lines => lines.Intersect(oldShown).Count())!;
        return Replace(stored, [.. Merge(old, oldShown, shown).SelectMany(line => line.Split('\n'))]);
    }

    private static List<string> Merge(List<string> old, List<string> oldShown, List<string> shown)
    {
        if (shown.Count == 0)
        {
            return [];
        }

        var sameAtStart = CountSame(oldShown, shown);
        var sameAtEnd = CountSame(oldShown.Skip(sameAtStart).Reverse(), shown.Skip(sameAtStart).Reverse());

        // Between the first and the last edit, equal lines take their old bytes in turn.
        var unused = Enumerable
            .Range(sameAtStart, oldShown.Count - sameAtStart - sameAtEnd)
            .GroupBy(index => oldShown[index], index => old[index])
            .ToDictionary(same => same.Key, same => new Queue<string>(same));
        var margin = LogicLines.MarginOf(old);
        string ToStored(string line)
        {
            if (unused.TryGetValue(line, out var same) && same.TryDequeue(out var unchanged))
            {
                return unchanged;
            }

            return line.Length == 0 ? line : margin + line;
        }

        var edited = shown[sameAtStart..^sameAtEnd].Select(ToStored);
        return [.. old[..sameAtStart], .. edited, .. old[(oldShown.Count - sameAtEnd)..]];
    }

    private static int CountSame(IEnumerable<string> first, IEnumerable<string> second) =>
        first.Zip(second).TakeWhile(pair => pair.First == pair.Second).Count();

    // A block's text starts with the rest of the line of its opening brace.
    private List<string> LinesIn(Record record)
    {
        var lines = LogicLines.Split(record[field]?.Text ?? "");
        return string.IsNullOrWhiteSpace(lines[0]) ? lines[1..] : lines;
    }
}
