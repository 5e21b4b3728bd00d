using LogicTools.Core.Diagnostics;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;

namespace LogicTools.Core.Editing;

/// <summary>Indents lines, trims their ends, and spells keywords. It never moves anything to another line.</summary>
public static class Formatter
{
    private const int DeepestIndent = 60;

    /// <summary>The first finding that keeps a file from being formatted, or null.</summary>
    public static Diagnostic? Obstacle(IDocument document) =>
        document
            .FindProblems()
            .Where(finding => finding.Rule.Code == "syntax-error" || finding.Rule == CommonRules.LimitExceeded)
            .MinBy(finding => finding.Location.Span.Start);

    /// <summary>The edits in order. Ask for the <see cref="Obstacle"/> first.</summary>
    public static List<TextEdit> Format(IDocument document, SourceFile file, FormatSettings settings)
    {
        if (document.Layout is not { } layout)
        {
            return [];
        }

        var level = settings.Indent ?? new string(' ', layout.IndentSize);
        var depths = layout.Lines.DistinctBy(line => line.Offset).ToDictionary(line => line.Offset);
        var comments = document.Comments.DistinctBy(comment => comment.Start).ToDictionary(comment => comment.Start);
        HashSet<int> insideComments =
        [
            .. comments
                .Values.Concat(layout.LongStrings)
                .SelectMany(comment =>
                    file.At(comment) is var at ? Enumerable.Range(at.Start.Line + 1, at.End.Line - at.Start.Line) : []
                ),
        ];
        List<TextEdit> edits = [];
        var commentDepth = 0;
        for (var number = file.LineCount - 1; number >= 0; number--)
        {
            var line = file.LineSpan(number);
            var text = file.Text.AsSpan(line.Start, line.Length);
            var start = line.End - text.TrimStart(" \t").Length;
            var end = line.Start + text.TrimEnd(" \t").Length;
            if (!insideComments.Contains(number + 1))
            {
                edits.Add(TextEdit.Delete(new(end, line.End)));
            }

            int? depth =
                depths.TryGetValue(start, out var code) ? code.Depth
                : comments.ContainsKey(start) && !insideComments.Contains(number + 1) ? commentDepth
                : null;
            commentDepth = depths.ContainsKey(start) ? code.Depth + (code.Closes ? 1 : 0) : commentDepth;
            if (depth is not null && !insideComments.Contains(number))
            {
                edits.Add(
                    new(
                        line with
                        {
                            End = start,
                        },
                        string.Concat(Enumerable.Repeat(level, Math.Clamp(depth.Value, 0, DeepestIndent)))
                    )
                );
            }
        }

        edits.AddRange(
            from keyword in settings.KeywordCase == KeywordCase.Preserve
                ? []
                : layout.Keywords.DistinctBy(each => each.Span)
            select new TextEdit(
                keyword.Span,
                settings.KeywordCase switch
                {
                    KeywordCase.Upper => keyword.Usual.ToUpperInvariant(),
                    KeywordCase.Lower => keyword.Usual.ToLowerInvariant(),
                    _ => keyword.Usual,
                }
            )
        );
        return
        [
            .. edits
                .Where(edit => file.TextOf(edit.Span) != edit.NewText)
                .OrderBy(edit => edit.Span.Start)
                .ThenBy(edit => edit.Span.End),
        ];
    }
}
