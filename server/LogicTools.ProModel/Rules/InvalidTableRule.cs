using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class InvalidTableRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "invalid-table",
        Severity.Error,
        "A row that lacks a value, or has one that does not fit the rest."
    )
    {
        Why = Refused,
        Example = "location Mill {\n  queuing: max_attribute\n}",
        Remedy = "The message says what is needed.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var record in model.Root.Descendants)
        {
            foreach (var field in record.Table.Fields)
            {
                CheckField(model, record, field, findings);
            }

            CheckWhole(model, record, findings);
        }
    }

    private static void CheckField(BoundModel model, Record record, Field field, Findings findings)
    {
        if (record[field.Name] is not { } value)
        {
            if (!record.IsBroken && IsNeeded(record, field))
            {
                var message = $"this {record.Table.Name.Replace('_', ' ')} needs its '{field.Name}'";
                findings.Add(Rule, record.Head, message, certain: field.Name != "frequency" && !model.Text.IsListing);
            }
        }
        else if (
            field.Kind == ParameterKind.Choice
            && field.Choices.All(choice => choice.Word != record.Word(field.Name))
        )
        {
            var words = field.Choices.Select(choice => choice.Word).ToList();
            var meant = Spelling.Closest(value.Text, words);
            findings.Add(
                Rule,
                value.Location,
                $"expected {Wording.OneOf(words)}{Spelling.Hint(meant)}",
                fix: Fix.Respell(meant, value.Location.Span)
            );
        }
        else if (Misfit(model, record, field) is { } problem)
        {
            findings.Add(Rule, value.Location, problem);
        }
    }

    private static bool IsNeeded(Record record, Field field) =>
        field.IsRequired
        || field.Name switch
        {
            "incoming_attribute" => record.Word("incoming").EndsWith("attribute", StringComparison.Ordinal),
            "queuing_attribute" => record.Word("queuing").EndsWith("attribute", StringComparison.Ordinal),
            "search_attribute" => record.Word("entity_search").EndsWith("attribute", StringComparison.Ordinal),
            "argument" => record.Word("rule") is "probability" or "condition",
            "interval" => record.Word("reporting") is "batch_mean" or "periodic",
            "length" => record.Table.Name == "conveyor",
            _ => false,
        };

    private static string? Misfit(BoundModel model, Record record, Field field) =>
        (record.Table.Name, field.Name, record.Text(field.Name)!) switch
        {
            ("model", "start", var text) when FieldFormats.ReadDate(text) is null =>
                "expected a date such as 2030-01-07, or 2030-01-07 06:00",
            ("work" or "break", "days", var text) when FieldFormats.ReadDays(text) is null =>
                "expected days such as 'mon-fri' or 'mon, wed'",
            ("work" or "break", "start" or "end", var text) when FieldFormats.ReadTimeOfDay(text) is null =>
                "expected a time of day such as 8:00, 16:30 or 4:30 pm",
            (_, "import_start" or "import_end" or "export_start" or "export_end", var text)
                when FieldFormats.ReadCell(text) is null => "expected a cell such as B2",
            (_, "units", _)
                when field.Kind == ParameterKind.Text
                    && FieldFormats.ReadUnits(model.ExpandedText(record, "units")) is null =>
                "expected units such as '1-3, 5', 'all' or 'none'",
            ("route", "argument", _)
                when record.Word("rule") is not ("probability" or "condition")
                    && record.Table["rule"].Choices.Any(choice => choice.Word == record.Word("rule")) =>
                "a block has one quantity: after the rule of its first line, or as its 'quantity'",
            ("segment", "distance" or "time", _) when record.Parent!.Word("basis") != field.Name =>
                $"this network is by {record.Parent.Word("basis")}; "
                    + $"give the segment that, or the network 'basis: {field.Name}'",
            ("array", "import" or "export", _) when model[record, "dimensions"] is Sequence { Items.Count: > 2 } =>
                "only an array with one or two dimensions fits a sheet",
            _ when field.Kind == ParameterKind.Node
                    && model.NetworkOf(record) is null
                    && (record.Table == PlantTables.Resource ? record : record.Parent!)["network"] is null =>
                "this resource has no 'network', so it has no nodes",
            _ => null,
        };

    private static void CheckWhole(BoundModel model, Record record, Findings findings)
    {
        switch (record.Table.Name)
        {
            case "distribution" or "cycle" or "function" when !record.IsBroken:
                CheckPoints(model, record, findings);
                break;
            case "location" when record.Single("queue") is not null && record.Single("conveyor") is { } conveyor:
                findings.Add(Rule, conveyor.Head, "a location is a queue or a conveyor, not both");
                break;
            case "shift" when !record.All("calendar").Any() && !record.IsBroken:
                findings.Add(Rule, record.Head, "this shift needs a 'calendar'");
                break;
        }

        var needsSinglePlace = record.Table.Name is "usage_downtime" or "entry_downtime" or "setup_downtime";
        if (
            needsSinglePlace
            && record.Parent is { Table.Name: "location" } location
            && model[location, "capacity"] is Keyword or { Constant: > 1 }
        )
        {
            findings.Add(
                Rule,
                record.Head,
                "ProModel has this kind of downtime only for a location with a capacity of 1",
                certain: false
            );
        }
    }

    private static void CheckPoints(BoundModel model, Record table, Findings findings)
    {
        var kind = table.Table.Name;
        if (table.Children.Count == 0)
        {
            findings.Add(Rule, table.Head, $"this {kind} has no 'point'", certain: false);
            return;
        }

        if (kind == "function")
        {
            RequireRising(model, table, "argument", findings);
            return;
        }

        if (kind == "cycle")
        {
            RequireRising(model, table, "time", findings);
        }
        else if (table.Word("type") == "continuous")
        {
            RequireRising(model, table, "value", findings);
        }

        if (table.Is("cumulative"))
        {
            RequireRising(model, table, Points.ShareField(table), findings);
        }
    }

    private static void RequireRising(BoundModel model, Record table, string field, Findings findings)
    {
        var values = Points.Column(model, table, field);
        for (var index = 1; index < values.Count; index++)
        {
            if (values[index] < values[index - 1])
            {
                findings.Add(
                    Rule,
                    table.Children[index].LocationOf(field),
                    "this is less than the one above; they must rise"
                );
                return;
            }
        }
    }
}
