using System.Text.RegularExpressions;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Listing;

/// <summary>Puts the cells of a listing into records, in our words.</summary>
internal sealed partial class CellWriter(ModelText model)
{
    private readonly Dictionary<(Record Record, string Field), List<TextSpan>> logics = [];

    public string TextOf(TextSpan span) => model.File.TextOf(span);

    public void Omit(TextSpan place, string message, TextSpan? whole = null)
    {
        model.Diagnostics.Add(UnreadListingRule.Rule.At(model.File.At(place), message));
        model.Omissions.Add((model.Diagnostics[^1], whole ?? place));
    }

    public void OmitCell(TextSpan cell, string what) =>
        Omit(cell, $"LogicTools does not understand {Wording.Quote(TextOf(cell))} as {what}, so it is left out");

    /// <summary>A field that is put again gets one more line.</summary>
    public void Put(Record record, string name, TextSpan cell)
    {
        var field = record.Table[name];
        var text = TextOf(cell);
        if (field.Kind is ParameterKind.Logic or ParameterKind.MacroText)
        {
            logics.TryAdd((record, name), []);
            logics[(record, name)].Add(cell);
        }
        else if (text.Length == 0)
        {
            return;
        }
        else if (field.Kind == ParameterKind.Choice)
        {
            PutChoice(record, field, cell);
        }
        else if (record.Values.TryGetValue(name, out var earlier))
        {
            record.Values[name] = new(model.File, [.. earlier.Pieces, cell]);
        }
        else
        {
            // Distances and percentages are printed with the computer's decimal sign.
            var hasDecimalComma =
                field.Kind is ParameterKind.Number or ParameterKind.Time && DecimalComma().IsMatch(text);
            Put(record, name, cell, hasDecimalComma ? text.Replace(',', '.') : text);
            if (
                field.Kind is ParameterKind.Name or ParameterKind.Node
                && !field.Repeats
                && !Lexer.IsName(text)
                && DamagedName().IsMatch(text)
            )
            {
                model.DamagedNames.Add(text);
            }
        }
    }

    public void Put(Record record, string name, TextSpan cell, string meaning) =>
        record.Values[name] = new(model.File, cell) { Text = meaning };

    public void Finish()
    {
        foreach (var ((record, name), pieces) in logics)
        {
            var kept = pieces[..(pieces.FindLastIndex(piece => piece.Length > 0) + 1)];
            if (kept.Count > 0)
            {
                record.Values[name] = new(model.File, [.. kept]);
            }
        }
    }

    private void PutChoice(Record record, Field field, TextSpan cell)
    {
        var text = TextOf(cell);
        var attribute = record.Table.Find(
            field.Name == "entity_search" ? "search_attribute" : $"{field.Name}_attribute"
        );
        if (attribute is not null && AttributeRule().Match(text) is { Success: true } rule)
        {
            Put(record, field.Name, cell, text[1] is 'i' or 'I' or 'í' ? "min_attribute" : "max_attribute");
            Put(
                record,
                attribute.Name,
                new(cell.Start + rule.Groups[1].Index, cell.Start + rule.Groups[1].Index + rule.Groups[1].Length)
            );
        }
        else if (Vocabulary.Choice(text, field) is { } word)
        {
            // What is so anyway need not be written, but for the words that say what a thing is.
            if (word != field.Choices[0].Word || field.Name is "type" or "time_units")
            {
                Put(record, field.Name, cell, word);
            }
        }
        else if (field.Name == "stats")
        {
            model.Diagnostics.Add(
                UnreadListingRule.Rule.At(
                    model.File.At(cell),
                    $"LogicTools does not know the kind of statistics {Wording.Quote(text)}; "
                        + "it reports the same for all"
                )
            );
        }
        else
        {
            OmitCell(cell, $"a choice for '{field.Name}'");
        }
    }

    [GeneratedRegex(@"^\d+,\d+$")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^(?!\d)([\w?]|[^\x00-\x7F]| {1,2}(?! ))+$")]
    private static partial Regex DamagedName();

    [GeneratedRegex(@"^M(?:.?n|.?x)\w*\s*\(\s*([^)]+?)\s*\)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AttributeRule();
}
