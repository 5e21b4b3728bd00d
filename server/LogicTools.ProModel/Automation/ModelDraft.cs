using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Formats.Text;
using LogicTools.ProModel.Lexing;
using LogicTools.Runtime.Automation;
using Record = LogicTools.ProModel.Records.Record;

namespace LogicTools.ProModel.Automation;

/// <summary>
/// A model's records, open to change. Its text is the file's, with only what has changed written anew.
/// </summary>
internal sealed class ModelDraft
{
    private readonly SourceFile file;
    private readonly List<TextSpan> comments;
    private readonly Dictionary<Record, Contents> original;

    public ModelDraft(SourceFile file)
    {
        var text = ModelReader.Read(file);
        this.file = file;
        comments = text.Comments;
        Root = text.Root;
        original = Snapshot(Root);
        if (Root.Single("model") is null)
        {
            Root.Children.Insert(0, text.Options);
        }
    }

    public Record Root { get; }

    public string Text => TextEdit.Apply(file.Text, Edits());

    /// <summary>Makes a change, and takes it back if the record would not be read back as it then is.</summary>
    public void Change(Record record, Action change)
    {
        while (record.Parent != Root)
        {
            record = record.Parent!;
        }

        var before = Snapshot(record);
        try
        {
            change();
            var again = ModelReader.ReadStrictly(new(file.Path, string.Join('\n', Lines(record))));
            if (
                again.Diagnostics.Exists(finding => finding.Severity == Severity.Error)
                || again.Root.Children is not [var read]
                || !Gist(read).SequenceEqual(Gist(record))
            )
            {
                throw new AutomationException(
                    ResultCode.ValueNotApplicable,
                    "that cannot be the value of this field; look for a space in a name, a line break, or a "
                        + "brace or quote that is not closed"
                );
            }
        }
        catch (AutomationException)
        {
            foreach (var (each, contents) in before)
            {
                contents.PutBack(each);
            }

            throw;
        }
    }

    private static Dictionary<Record, Contents> Snapshot(Record top) =>
        top
            .Descendants.Prepend(top)
            .ToDictionary(record => record, record => new Contents(new(record.Values), [.. record.Children]));

    private static IEnumerable<string> Gist(Record top) =>
        from record in top.Descendants.Prepend(top)
        from field in record.Table.Fields
        select string.Concat(
            (record.Text(field.Name) ?? (record.Table.Name == "parameter" ? "integer" : "")).Where(letter =>
                !char.IsWhiteSpace(letter)
            )
        );

    private bool KeepsChildren(Record record) =>
        original.GetValueOrDefault(record)?.Children.SequenceEqual(record.Children) == true
        && record.Children.TrueForAll(IsUntouched);

    private bool IsUntouched(Record record) => KeepsChildren(record) && Patches(record) is [];

    /// <summary>Edits that put new values where the old ones stand. Null when that will not do.</summary>
    private List<TextEdit>? Patches(Record record)
    {
        static bool IsPlain(string text) => !text.Any("\r\n{}/#".Contains);
        var old = original[record].Values;
        var changed = record.Values.Where(each => old.GetValueOrDefault(each.Key)?.Text != each.Value.Text).ToList();
        return
            old.Keys.ToHashSet().SetEquals(record.Values.Keys)
            && changed.TrueForAll(each => IsPlain(each.Value.Text) && IsPlain(old[each.Key].Text))
            ? changed.ConvertAll(each => new TextEdit(old[each.Key].Location.Span, each.Value.Text))
            : null;
    }

    private IEnumerable<TextEdit> Edits()
    {
        var kept = Root.Children.ToHashSet();
        foreach (var gone in original[Root].Children.Where(record => !kept.Contains(record)))
        {
            var lines = file.WholeLines(gone.Extent);
            yield return TextEdit.Delete(
                string.IsNullOrWhiteSpace(file.TextOf(lines).Replace(file.TextOf(gone.Extent), ""))
                    ? lines
                    : gone.Extent
            );
        }

        var place = 0;
        Record? before = null;
        foreach (
            var record in Root.Children.Where(record =>
                original.ContainsKey(record) || record.Table.Name != "model" || record.Values.Count > 0
            )
        )
        {
            if (!original.ContainsKey(record))
            {
                var gap = before is null || (before.Table == record.Table && record.Values.Count < 2) ? "" : "\n";
                var start =
                    place > 0 && file.Text[place - 1] is not ('\n' or '\r') && original.ContainsKey(before!)
                        ? "\n"
                        : "";
                yield return TextEdit.Insert(
                    place,
                    $"{start}{gap}{string.Join('\n', Lines(record))}\n".ReplaceLineEndings(file.NewLine)
                );
            }
            else
            {
                // A comment may start on its last line and go on below it.
                var end = file.WholeLines(record.Extent).End;
                place = comments.Exists(comment => comment.Start < end && comment.End > end) ? record.Extent.End : end;
                if (!IsUntouched(record))
                {
                    yield return new(
                        record.Extent,
                        string.Join(file.NewLine + file.IndentationAt(record.Extent.Start), Lines(record))
                    );
                }
            }

            before = record;
        }
    }

    private IEnumerable<string> Lines(Record record)
    {
        if (!original.TryGetValue(record, out var was))
        {
            return ModelWriter.Lines(record, Lines);
        }

        if (KeepsChildren(record) && Patches(record) is { } patches)
        {
            return Verbatim(record.Extent, patches);
        }

        // Comments between its parts go above the child that they are beside or before, or else above the record.
        var parts = was
            .Children.Select(child => child.Extent)
            .Concat(was.Values.Values.Select(value => value.Location.Span))
            .ToList();
        var loose = comments
            .Where(comment =>
                record.Extent.Touches(comment)
                && comment.Start < record.Extent.End
                && !parts.Exists(part => part.Start <= comment.Start && comment.End <= part.End)
            )
            .ToLookup(
                comment =>
                    was.Children.Find(child =>
                        file.WholeLines(child.Extent).End > comment.Start
                        && child.Table.Name != "parameter"
                        && record.Children.Contains(child)
                    ) ?? record,
                comment => Verbatim(comment, [])
            );
        return
        [
            .. loose[record].SelectMany(lines => lines),
            .. ModelWriter.Lines(record, child => [.. loose[child].SelectMany(lines => lines), .. Lines(child)]),
        ];
    }

    /// <summary>Without the indentation of its first line.</summary>
    private IEnumerable<string> Verbatim(TextSpan span, List<TextEdit> patches)
    {
        var margin = file.IndentationAt(span.Start);
        var text = TextEdit.Apply(
            file.TextOf(span),
            patches.Select(patch =>
                patch with
                {
                    Span = new(patch.Span.Start - span.Start, patch.Span.End - span.Start),
                }
            )
        );
        return text.Replace("\r\n", "\n")
            .Split('\n', '\r')
            .Select(line => line.StartsWith(margin, StringComparison.Ordinal) ? line[margin.Length..] : line);
    }

    private sealed record Contents(Dictionary<string, FieldValue> Values, List<Record> Children)
    {
        public void PutBack(Record record)
        {
            record.Values.Clear();
            Values.ToList().ForEach(each => record.Values.Add(each.Key, each.Value));
            record.Children.Clear();
            record.Children.AddRange(Children);
        }
    }
}
