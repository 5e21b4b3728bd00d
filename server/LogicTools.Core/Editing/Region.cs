using LogicTools.Core.Text;

namespace LogicTools.Core.Editing;

/// <summary>A piece of syntax, by which a selection grows.</summary>
/// <param name="Folds">All but its first line can be hidden.</param>
/// <param name="KeepsLastLine">Its last line only closes it, and stays in sight.</param>
public readonly record struct Region(TextSpan Span, bool Folds = false, bool KeepsLastLine = false);

public static class Regions
{
    /// <summary>The first and last line of each fold, from 0. Runs of comment lines fold too.</summary>
    public static IEnumerable<(int First, int Last, bool IsComment)> Folds(IDocument document, SourceFile file)
    {
        var folds = document
            .Regions.Where(region => region.Folds)
            .Select(region =>
                (
                    First: file.PositionOf(region.Span.Start).Line,
                    Last: file.PositionOf(region.Span.End).Line - (region.KeepsLastLine ? 1 : 0),
                    IsComment: false
                )
            )
            .ToList();
        Stack<int> marked = [];
        foreach (
            var comment in document
                .Comments.Select(file.At)
                .Where(comment => file.IndentationAt(comment.Span.Start).Length == comment.Start.Column)
                .OrderBy(comment => comment.Span.Start)
        )
        {
            var line = comment.Start.Line;
            if (comment.Text.StartsWith("#region", StringComparison.OrdinalIgnoreCase))
            {
                marked.Push(line);
            }
            else if (
                comment.Text.StartsWith("#endregion", StringComparison.OrdinalIgnoreCase)
                && marked.TryPop(out var first)
            )
            {
                folds.Add((first, line, false));
            }
            else if (folds is [.., (_, _, true) run] && run.Last == line - 1)
            {
                folds[^1] = run with { Last = comment.End.Line };
            }
            else
            {
                folds.Add((line, comment.End.Line, true));
            }
        }

        return folds
            .Where(fold => fold.Last > fold.First)
            .OrderBy(fold => fold.First)
            .ThenByDescending(fold => fold.Last)
            .DistinctBy(fold => fold.First);
    }

    /// <summary>The spans around an offset, each inside the one before it.</summary>
    public static List<TextSpan> Around(IDocument document, SourceFile file, int offset)
    {
        List<TextSpan> chain = [new(0, file.Text.Length)];
        var all = document
            .Regions.Select(region => region.Span)
            .Concat(document.Comments)
            .Concat(document.Occurrences.Select(occurrence => occurrence.Location.Span));
        foreach (
            var span in all.Where(span => span.Touches(offset) && span.Length > 0)
                .OrderByDescending(span => span.Length)
        )
        {
            if (span != chain[^1] && span.Start >= chain[^1].Start && span.End <= chain[^1].End)
            {
                chain.Add(span);
            }
        }

        return chain;
    }
}
