using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Formats.Text;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Automation;
using Record = LogicTools.ProModel.Records.Record;

namespace LogicTools.ProModel.Automation;

/// <summary>
/// Puts two models in one file. Entities and attributes of one name are shared; the first model's options stand.
/// </summary>
internal static class ModelMerger
{
    /// <exception cref="AutomationException">They do not fit together.</exception>
    public static string Merge(string first, string second, Func<string, string> rename)
    {
        var own = new ModelDraft(new("model", first));
        var other = new ModelDraft(new("model", Renamed(second, rename)));
        var options = own.Root.Single("model")!;
        var otherOptions = other.Root.Single("model")!;
        if (
            Array.Find(["time_units", "distance_units"], field => options.Word(field) != otherOptions.Word(field)) is
            { } units
        )
        {
            throw new AutomationException(ResultCode.ValueNotApplicable, $"the two models have different {units}");
        }

        foreach (
            var field in options.Table.Fields.Where(field =>
                field.Kind == ParameterKind.Logic && otherOptions[field.Name] is not null
            )
        )
        {
            Column.Put(options, field.Name, $"{Column.TextOf(options, field)}\n{Column.TextOf(otherOptions, field)}");
        }

        var declared = own
            .Root.Children.Where(record => record.Table.Declares is not null)
            .ToLookup(record => record.Name, StringComparer.OrdinalIgnoreCase);
        bool IsShared(Record record)
        {
            if (record.Table.Declares is null || declared[record.Name].FirstOrDefault() is not { } same)
            {
                return false;
            }

            var isSameAttribute =
                record.Table.Name == "attribute"
                && same.Table == record.Table
                && same.Word("type") == record.Word("type")
                && same.Word("class") == record.Word("class");
            var isSameEntity = record.Table.Name == "entity" && same.Table == record.Table;
            if (!isSameAttribute && !isSameEntity)
            {
                throw new AutomationException(
                    ResultCode.ValueNotApplicable,
                    $"both models have {Wording.Quote(record.Name)}; give a tag"
                );
            }

            return true;
        }

        other.Root.Children.RemoveAll(record => record == otherOptions || IsShared(record));
        return $"{own.Text}\n{other.Text}".ReplaceLineEndings(new SourceFile("model", first).NewLine);
    }

    private static string Renamed(string text, Func<string, string> rename)
    {
        var model = new BoundModel(ModelReader.Read(new("model", text)), new HashSet<string>());
        var edits =
            from use in model.Occurrences.DistinctBy(use => use.Location)
            where use.Symbol is Symbol { Record.Table.Declares: not null }
            select new TextEdit(use.Location.Span, rename(use.Location.Text));
        if (
            edits
                .FirstOrDefault(edit => !edit.NewText.All(Lexer.IsNamePart) || char.IsDigit(edit.NewText[0]))
                .NewText is
            { } wrong
        )
        {
            throw new AutomationException(
                ResultCode.ValueNotApplicable,
                $"with that tag, {Wording.Quote(wrong)} would be no name"
            );
        }

        return TextEdit.Apply(text, edits);
    }
}
