using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>Rows that lack a value, or whose values do not fit each other.</summary>
internal sealed class TableCheck : IModelCheck
{
    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var record in model.Root.Descendants)
        {
            foreach (var field in record.Table.Fields)
            {
                if (record[field.Name] is not { } value)
                {
                    if (!record.IsBroken && IsNeeded(record, field))
                    {
                        findings.Add(
                            ProModelRules.InvalidTable,
                            record.Head,
                            $"this {record.Table.Name.Replace('_', ' ')} needs its '{field.Name}'",
                            certain: field.Name != "frequency" && !model.Text.IsListing
                        );
                    }
                }
                else if (
                    field.Kind == SlotKind.Choice
                    && field.Choices.Select(choice => choice.Word).ToList() is var words
                    && !words.Contains(record.Word(field.Name))
                )
                {
                    var meant = Spelling.Closest(value.Text, words);
                    findings.Add(
                        ProModelRules.InvalidTable,
                        value.Location,
                        $"expected {Wording.OneOf(words)}{Spelling.Hint(meant)}",
                        fix: Fix.Respell(meant, value.Location.Span)
                    );
                }
                else if (Misfit(model, record, field) is { } problem)
                {
                    findings.Add(ProModelRules.InvalidTable, value.Location, problem);
                }
            }

            CheckWhole(model, record, findings);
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
            (_, "import_start" or "import_end" or "export_start" or "export_end", var text) when FieldFormats.ReadCell(text) is null =>
                "expected a cell such as B2",
            (_, "units", _) when field.Kind == SlotKind.Text && FieldFormats.ReadUnits(model.ExpandedText(record, "units")) is null =>
                "expected units such as '1-3, 5', 'all' or 'none'",
            ("route", "argument", _)
                when record.Word("rule") is not ("probability" or "condition")
                    && record.Table["rule"].Choices.Any(choice => choice.Word == record.Word("rule")) =>
                "a block has one quantity: after the rule of its first line, or as its 'quantity'",
            ("segment", "distance" or "time", _) when record.Parent!.Word("basis") != field.Name =>
                $"this network is by {record.Parent.Word("basis")}; give the segment that, or the network 'basis: {field.Name}'",
            ("array", "import" or "export", _) when model[record, "dimensions"] is Sequence { Items.Count: > 2 } =>
                "only an array with one or two dimensions fits a sheet",
            _ when field.Kind == SlotKind.Node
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
            case "clock_downtime"
            or "usage_downtime"
            or "entry_downtime"
            or "arrival" when !record.Is("disabled") && IsZero(model[record, "frequency"]):
                if (record.Table.Name != "arrival" || model[record, "occurrences"] is null or Keyword)
                {
                    findings.Add(
                        ProModelRules.ZeroFrequency,
                        record.LocationOf("frequency"),
                        "with a frequency of 0 this comes again at once, without end"
                    );
                }

                break;
            case "location" when record.Single("queue") is not null && record.Single("conveyor") is { } conveyor:
                findings.Add(ProModelRules.InvalidTable, conveyor.Head, "a location is a queue or a conveyor, not both");
                break;
            case "shift" when !record.All("calendar").Any() && !record.IsBroken:
                findings.Add(ProModelRules.InvalidTable, record.Head, "this shift needs a 'calendar'");
                break;
            case "scenario"
                when model.Root.All("scenario").First(each => each.Name.Equals(record.Name, StringComparison.OrdinalIgnoreCase))
                    is var first
                    && first != record:
                findings.Add(
                    ProModelRules.DuplicateDeclaration,
                    record.LocationOf("name"),
                    $"there is already a scenario {Wording.Quote(record.Name)}, on line {first.Head.LineNumber}"
                );
                break;
        }

        if (
            record is { Table.Name: "usage_downtime" or "entry_downtime" or "setup_downtime", Parent: { Table.Name: "location" } location }
            && model[location, "capacity"] is Keyword or { Constant: > 1 }
        )
        {
            findings.Add(
                ProModelRules.InvalidTable,
                record.Head,
                "ProModel has this kind of downtime only for a location with a capacity of 1",
                certain: false
            );
        }
    }

    private static bool IsZero(Expression? frequency) =>
        frequency is { Constant: 0 } || (frequency is Duration time && time.Parts.All(part => part.Amount.Constant == 0));

    private static void CheckPoints(BoundModel model, Record table, Findings findings)
    {
        List<double> Column(string field) =>
            [
                .. table
                    .Children.Select(point =>
                        model[point, field] is Duration { Parts: [(var amount, var seconds)] }
                            ? amount.Constant * (seconds ?? 3600)
                            : model[point, field]?.Constant
                    )
                    .Select(value => value ?? double.NaN),
            ];
        void RequireRising(string field)
        {
            var values = Column(field);
            if (Enumerable.Range(1, values.Count - 1).FirstOrDefault(index => values[index] < values[index - 1]) is > 0 and var fall)
            {
                findings.Add(
                    ProModelRules.InvalidTable,
                    table.Children[fall].LocationOf(field),
                    "this is less than the one above; they must rise"
                );
            }
        }

        if (table.Children.Count == 0)
        {
            findings.Add(ProModelRules.InvalidTable, table.Head, $"this {table.Table.Name} has no 'point'", certain: false);
            return;
        }

        var (kind, share) = (table.Table.Name, table.Table.Name == "cycle" ? "value" : "percent");
        if (kind != "distribution" || table.Word("type") == "continuous")
        {
            RequireRising(
                kind switch
                {
                    "function" => "argument",
                    "cycle" => "time",
                    _ => "value",
                }
            );
        }

        if (kind == "function")
        {
            return;
        }

        if (table.Is("cumulative"))
        {
            RequireRising(share);
        }

        if (
            (table.Is("cumulative") ? Column(share)[^1] : Column(share).Sum()) is var total
            && Math.Abs(total - 100) > 1e-6
            && table.Word("type") != "quantity"
        )
        {
            findings.Add(
                ProModelRules.ProbabilitySum,
                table.LocationOf("name"),
                FormattableString.Invariant($"these percentages come to {total:G12}, not 100"),
                certain: Math.Abs(total - 100) > 0.1
            );
        }
    }
}
