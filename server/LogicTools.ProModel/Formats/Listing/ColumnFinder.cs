using LogicTools.Core.Text;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Listing;

/// <param name="Start">Counted from 0.</param>
/// <param name="Target">Null when the column is not understood.</param>
internal sealed record Column(int Start, string? Target, TextSpan Heading);

/// <summary>
/// Works out what each column is. The dashes give their places, but a translated heading may be wider than its dashes.
/// </summary>
internal static class ColumnFinder
{
    private const int LongestHeading = 5;

    public static List<Column> Find(ModelText model, Section section, ListingLine header, ListingLine dashes)
    {
        var starts = dashes.Words().ConvertAll(run => run.Start - dashes.Span.Start);
        var headings = ReadInOrder(model.File, section, header);
        if (headings.Count != starts.Count)
        {
            headings =
            [
                .. starts.Select(
                    (start, index) =>
                        header.Trim(
                            new(
                                header.Cut(start),
                                index + 1 < starts.Count ? header.Cut(starts[index + 1]) : header.Span.End
                            )
                        )
                ),
            ];
        }

        var unused = section.Columns;
        List<Column> columns = [];
        foreach (var (start, heading) in starts.Zip(headings))
        {
            var index = unused.FindIndex(column => Vocabulary.Means(model.File.TextOf(heading), column.Heading));
            columns.Add(new(start, index < 0 ? null : unused[index].Target, heading));
            if (index >= 0)
            {
                unused.RemoveAt(index);
            }
        }

        return
        [
            .. columns.Select(
                (column, index) =>
                    column.Target is null
                    && section.Columns.ElementAtOrDefault(index) is var usual
                    && unused.Contains(usual)
                        ? Assume(model, column, usual)
                        : column
            ),
        ];
    }

    private static Column Assume(ModelText model, Column column, (string Heading, string Target) usual)
    {
        var message =
            $"LogicTools does not know the column {Wording.Quote(model.File.TextOf(column.Heading))}; "
            + $"from its place, it is taken to be '{usual.Heading}'";
        model.Diagnostics.Add(UnreadListingRule.Rule.At(model.File.At(column.Heading), message));
        return column with { Target = usual.Target };
    }

    private static List<TextSpan> ReadInOrder(SourceFile file, Section section, ListingLine header)
    {
        var words = header.Words();
        var known = section.Columns;
        List<TextSpan> headings = [];
        for (var index = 0; index < words.Count;)
        {
            var length = Enumerable
                .Range(1, Math.Min(LongestHeading, words.Count - index))
                .LastOrDefault(
                    count =>
                        known.Exists(column =>
                            Vocabulary.Means(file.TextOf(words[index].To(words[index + count - 1])), column.Heading)
                        ),
                    1
                );
            headings.Add(words[index].To(words[index + length - 1]));
            index += length;
        }

        return headings;
    }
}
