using System.Text.RegularExpressions;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Listing;

/// <summary>Reads ProModel's View Text listing in place, so that every field keeps its line and column.</summary>
internal sealed partial class ListingReader(ModelText model, List<ListingLine> lines)
{
    private static readonly (string Heading, string Field)[] Preamble =
    [
        ("Time Units", "time_units"),
        ("Distance Units", "distance_units"),
        ("Initialization Logic", "initialization"),
        ("Termination Logic", "termination"),
        ("Model Notes", "notes"),
    ];

    private readonly CellWriter cells = new(model);

    public static bool HasBanner(SourceFile file) =>
        file.Text.AsSpan().TrimStart().StartsWith('*')
        && Banner().IsMatch(file.Text.AsSpan(0, Math.Min(file.Text.Length, 2000)));

    public static ModelText Read(SourceFile file)
    {
        var model = new ModelText(file) { IsListing = true };
        new ListingReader(
            model,
            [.. Enumerable.Range(0, file.LineCount).Select(number => new ListingLine(file, number))]
        ).ReadAll();
        return model;
    }

    /// <summary>The lines of each section after its banner, for an edit that has to keep them in step.</summary>
    public static IEnumerable<List<ListingLine>> Bodies(SourceFile file)
    {
        var reader = new ListingReader(
            new(file),
            [.. Enumerable.Range(0, file.LineCount).Select(number => new ListingLine(file, number))]
        );
        return reader.Sections().Skip(1).Select(section => section.Body);
    }

    private void ReadAll()
    {
        var sections = Sections();
        ReadPreamble(sections[0].Body);

        // What belongs to a location, a resource or a network is read once those are.
        var found = sections
            .Skip(1)
            .Select(each => (each.Title, each.Body, Section: Section.Find(each.Title.Text.Trim('*', ' '))));
        foreach (var (title, body, section) in found.OrderBy(each => each.Section?.Table.Contains('/') == true))
        {
            var dashes = body.FindIndex(line => line.IsDashes);
            var name = Wording.Quote(title.Text.Trim('*', ' '));
            if (section is not null && dashes > 0)
            {
                var columns = ColumnFinder.Find(model, section, body[dashes - 1], body[dashes]);
                ReadRows(section, columns, body[(dashes + 1)..]);
            }
            else if (section is null || body.Exists(line => !line.IsBlank))
            {
                var why =
                    Vocabulary.Means(title.Text, "Shift Assignments")
                        ? "shifts are left out: their hours are in calendar files, which LogicTools cannot read"
                    : section is null ? $"LogicTools does not know the section {name}, so it is left out"
                    : $"the section {name} has no row of dashes under its headings, so it is left out";
                cells.Omit(title.Span, why, title.Span.To(body.LastOrDefault(title).Span));
            }
        }

        cells.Finish();
    }

    private List<(ListingLine Title, List<ListingLine> Body)> Sections()
    {
        var start = lines.FindIndex(line => line.IsStars);
        var end = lines.FindIndex(start + 1, line => line.IsStars || line.Text.TrimStart() is [not '*', ..]);
        end = end < 0 ? lines.Count : end + (lines[end].IsStars ? 1 : 0);
        List<(ListingLine Title, List<ListingLine> Body)> sections = [(lines[0], [])];
        for (var index = end; index < lines.Count; index++)
        {
            if (
                lines[index].IsStars
                && lines[index].Indentation < 2
                && index + 2 < lines.Count
                && lines[index + 2].IsStars
            )
            {
                sections.Add((lines[index + 1], []));
                index += 2;
            }
            else
            {
                sections[^1].Body.Add(lines[index]);
            }
        }

        return sections;
    }

    private void ReadPreamble(List<ListingLine> body)
    {
        var options = model.Root.Add("model", model.File.At(lines.Find(line => !line.IsBlank && !line.IsStars)!.Span));
        string? logic = null;
        var margin = 0;
        foreach (var (line, notes) in WithNotes(body, firstColumn: 2))
        {
            options.Remarks.AddRange(notes);
            var colon = line.Text.IndexOf(':');
            if (
                colon > 0
                && (logic is null || line.Indentation < margin)
                && Array.Find(Preamble, entry => Vocabulary.Means(line.Text[..colon], entry.Heading)).Field is { } field
            )
            {
                var value = line.Trim(line.Span with { Start = line.Span.Start + colon + 1 });
                (logic, margin) =
                    options.Table[field].Kind == ParameterKind.Logic
                        ? (field, value.Length > 0 ? value.Start - line.Span.Start : line.Indentation + 1)
                        : (null, 0);
                cells.Put(options, field, value);
            }
            else if (logic is not null && (line.IsBlank || line.Indentation > 2))
            {
                cells.Put(options, logic, line.Span with { Start = line.OffsetOf(Math.Min(margin, line.Indentation)) });
            }
            else if (!line.IsBlank)
            {
                cells.Omit(line.Trim(line.Span), "LogicTools does not understand this line, so it is left out");
            }
        }
    }

    private void ReadRows(Section section, List<Column> columns, List<ListingLine> body)
    {
        foreach (var column in columns.Where(column => column.Target is null))
        {
            cells.Omit(
                column.Heading,
                $"LogicTools does not know the column {Wording.Quote(model.File.TextOf(column.Heading))}, so "
                    + "it is left out"
            );
        }

        var rows = WithNotes(body, columns[0].Start);
        if (section.Table == "process")
        {
            new ProcessingReader(model, cells, columns).Read(rows.Select(row => row.Line));
        }
        else
        {
            new RowReader(model, cells, section, columns).Read(rows);
        }
    }

    /// <summary>
    /// Each line that is no note, with the notes above it. A note's wrapped lines start with one space.
    /// </summary>
    private List<(ListingLine Line, List<string> Notes)> WithNotes(List<ListingLine> body, int firstColumn)
    {
        List<(ListingLine, List<string>)> rows = [];
        List<string> notes = [];
        var isInNote = false;
        foreach (var line in body)
        {
            isInNote = line.Text.StartsWith('#') || (isInNote && line.Indentation == 1 && firstColumn > 1);
            if (isInNote)
            {
                model.Comments.Add(line.Span);
                notes.AddRange(line.Text.Length > 1 ? [line.Text[1..]] : []);
            }
            else
            {
                rows.Add((line, line.IsBlank ? [] : notes));
                notes = line.IsBlank ? notes : [];
            }
        }

        return rows;
    }

    [GeneratedRegex(
        @"\A\s*\*{20,}\s+(\*[ \t]*\*\s+)*\*[^\r\n]*(list(ing|ado|agem)[^\r\n]*model|model[^\r\n]*list)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Banner();
}
