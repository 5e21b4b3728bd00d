using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Formats.Listing;
using LogicTools.ProModel.Formats.Text;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Conversion;

/// <summary>Turns a listing into a <c>.promodel</c> file.</summary>
public static class ListingConverter
{
    private const string Gaps =
        "the run length and other run options, scenarios, the lengths and speeds of queues and conveyors, "
        + "the sizes of entities, the hours of shifts, the limits of nodes, and the cells that arrays import";

    public static bool IsListing(SourceFile file) => ListingReader.HasBanner(file);

    /// <param name="notes">What the new file lacks, or has that the listing did not.</param>
    public static string Convert(SourceFile listing, out List<string> notes)
    {
        // Read anew, since the records are changed here.
        var text = ListingReader.Read(listing);
        var model = new BoundModel(text, new HashSet<string>());
        notes = [$"a listing cannot carry {Gaps}; add those that the model has"];
        notes.AddRange(
            text.Omissions.Select(omission =>
                $"line {omission.Finding.Location.LineNumber}: {omission.Finding.Message}"
            )
        );
        foreach (
            var location in model
                .Processes.Where(process => process.Commands.Any(command => command.Form.Name is "Move" or "Move For"))
                .Select(process => process.Location?.Record)
                .OfType<Record>()
                .Distinct()
        )
        {
            location.Add("queue", location.Head).Remarks.Add("Its logic has a Move, so it is a queue or a conveyor.");
        }

        // A listing shows ProModel's own shortest ways as mappings with no destinations.
        foreach (var network in text.Root.All("network"))
        {
            network.Children.RemoveAll(row => row.Table.Name == "mapping" && row["destinations"] is null);
        }

        var spellings = Respell(model);
        notes.AddRange(
            spellings.Select(each => $"{Wording.Quote(each.Key.Name)} is written {Wording.Quote(each.Value)}")
        );
        var omitted = text.Omissions.Select(omission =>
            $"\n// Not converted: {omission.Finding.Message}.\n"
            + string.Concat(
                listing
                    .TextOf(listing.WholeLines(omission.Text))
                    .TrimEnd()
                    .ReplaceLineEndings("\n")
                    .Split('\n')
                    .Select(line => $"// {line}".TrimEnd() + "\n")
            )
        );
        return ModelWriter.Write(text.Root.Children) + string.Concat(omitted);
    }

    /// <summary>
    /// Gives a name that was cut its whole spelling, and one that was damaged a valid one, wherever it stands.
    /// </summary>
    private static Dictionary<Symbol, string> Respell(BoundModel model)
    {
        var uses = model
            .Occurrences.Where(use => use.Symbol is Symbol)
            .DistinctBy(use => use.Location)
            .ToLookup(use => (Symbol)use.Symbol, use => use.Location);
        var spellings = uses.Select(each =>
                (
                    Symbol: each.Key,
                    Name: string.Concat(
                        each.Select(use => use.Text)
                            .MaxBy(name => name.Length)!
                            .Select(character => Lexer.IsNamePart(character) ? character : '_')
                    )
                )
            )
            .Where(each => !each.Name.Equals(each.Symbol.Name, StringComparison.OrdinalIgnoreCase))
            .ToDictionary();
        var edits = spellings
            .SelectMany(each => uses[each.Key].Select(use => new TextEdit(use.Span, each.Value)))
            .ToList();
        foreach (var record in model.Text.Root.Descendants)
        {
            foreach (
                var (field, value) in record
                    .Values.Where(pair => record.Table[pair.Key].Kind != ParameterKind.Choice)
                    .ToList()
            )
            {
                var inside =
                    from edit in edits
                    let start = value.TextOffset(edit.Span.Start)
                    where start + edit.Span.Length <= value.Text.Length
                    select edit with
                    {
                        Span = new(start!.Value, start.Value + edit.Span.Length),
                    };
                record.Values[field] = value with { Text = TextEdit.Apply(value.Text, inside) };
            }
        }

        return spellings;
    }
}
