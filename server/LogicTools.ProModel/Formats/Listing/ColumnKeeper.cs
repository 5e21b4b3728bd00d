using LogicTools.Core.Text;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Listing;

/// <summary>Adds to a rename in a listing the spaces and dashes that keep its columns in line.</summary>
internal static class ColumnKeeper
{
    public static List<TextEdit> Fit(ModelText model, IReadOnlyList<TextEdit> renames)
    {
        var file = model.File;
        var edits = renames.ToList();
        var byLine = renames.ToLookup(edit => file.PositionOf(edit.Span.Start).Line);
        var texts = model
            .Root.Descendants.SelectMany(record => record.Values.Values)
            .SelectMany(value => value.Pieces)
            .Concat(model.Comments)
            .ToLookup(span => file.PositionOf(span.Start).Line);
        foreach (var body in ListingReader.Bodies(file))
        {
            if (body.Find(line => line.IsDashes) is not { } dashes)
            {
                continue;
            }

            var rows = body.Where(line => !line.IsBlank)
                .Select(line => new Row(line, file.PositionOf(line.Span.Start).Line))
                .ToList();
            var widening = 0;
            foreach (var column in dashes.Words().Skip(1).Select(run => run.Start - dashes.Span.Start))
            {
                // Text that runs over a column's edge is left whole.
                var cuts = (
                    from row in rows
                    let cut = row.Line.Cut(column)
                    where !texts[row.Number].Any(text => text.Start < cut && cut < text.End)
                    let spaces = cut - row.Line.Trim(new(row.LastCut, cut), keepsIndentation: true).End
                    let shift = row.Padding
                        + byLine[row.Number]
                            .Where(edit => edit.Span.End <= cut)
                            .Sum(edit => edit.NewText.Length - edit.Span.Length)
                    select (
                        Row: row,
                        Cut: cut,
                        Spaces: spaces + (cut < row.Line.Span.End ? 0 : Math.Max(column - row.Line.Text.Length, 0)),
                        Shift: shift
                    )
                ).ToList();
                widening = cuts.Where(each => each.Spaces > 0)
                    .Select(each => each.Shift - each.Spaces + 1)
                    .Append(widening)
                    .Max();
                foreach (var (row, cut, spaces, shift) in cuts.Where(each => each.Cut < each.Row.Line.Span.End))
                {
                    var change = Math.Max(widening - shift, Math.Min(1 - spaces, 0));
                    if (change != 0)
                    {
                        edits.Add(
                            change < 0 ? TextEdit.Delete(new(cut + change, cut))
                            : row.Line == dashes ? TextEdit.Insert(cut - spaces, new('-', change))
                            : TextEdit.Insert(cut, new(' ', change))
                        );
                    }

                    row.Padding = row.Padding + change;
                    row.LastCut = cut;
                }
            }
        }

        return edits;
    }

    private sealed record Row(ListingLine Line, int Number)
    {
        public int Padding { get; set; }
        public int LastCut { get; set; } = Line.Span.Start;
    }
}
