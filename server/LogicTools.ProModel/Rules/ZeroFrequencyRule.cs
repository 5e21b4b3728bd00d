using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

internal sealed class ZeroFrequencyRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "zero-frequency",
        Severity.Warning,
        "A downtime, or endless arrivals, with a frequency of 0."
    )
    {
        Why = "It comes again at once, without end.",
        Example = "location Mill {\n  clock_downtime {\n    frequency: 0\n  }\n}",
        Remedy = "Give it a time, or disable it.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var record in model.Root.Descendants)
        {
            if (RepeatsForEver(model, record) && !record.Is("disabled") && IsZero(model[record, "frequency"]))
            {
                findings.Add(
                    Rule,
                    record.LocationOf("frequency"),
                    "with a frequency of 0 this comes again at once, without end"
                );
            }
        }
    }

    private static bool RepeatsForEver(BoundModel model, Record record) =>
        record.Table.Name is "clock_downtime" or "usage_downtime" or "entry_downtime"
        || (record.Table.Name == "arrival" && model[record, "occurrences"] is null or Keyword);

    private static bool IsZero(Expression? frequency) =>
        frequency is { Constant: 0 }
        || (frequency is Duration time && time.Parts.All(part => part.Amount.Constant == 0));
}
