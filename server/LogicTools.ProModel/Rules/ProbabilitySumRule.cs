using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class ProbabilitySumRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "probability-sum",
        Severity.Error,
        "Probabilities that do not add up to 1, or percentages that do not add up to 100."
    )
    {
        Why = Refused,
        Example =
            $"{PartAtMill}process Part at Mill {{\n  routing {{\n    Part to Exit by probability 0.9\n"
            + "    Part to Exit by probability 0.2\n  }\n}",
        Remedy = "Correct them.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var table in model.Root.Descendants.Where(HasPercentages))
        {
            CheckPercentages(model, table, findings);
        }

        foreach (var block in InvalidRoutingRule.ReadableBlocks(model))
        {
            CheckProbabilities(model, block, findings);
        }
    }

    private static bool HasPercentages(Record table) =>
        table is { Table.Name: "distribution" or "cycle", IsBroken: false, Children.Count: > 0 }
        && table.Word("type") != "quantity";

    private static void CheckPercentages(BoundModel model, Record table, Findings findings)
    {
        var shares = Points.Column(model, table, Points.ShareField(table));
        var total = table.Is("cumulative") ? shares[^1] : shares.Sum();
        if (Math.Abs(total - 100) > 1e-6)
        {
            var message = FormattableString.Invariant($"these percentages come to {total:G12}, not 100");
            findings.Add(Rule, table.LocationOf("name"), message, certain: Math.Abs(total - 100) > 0.1);
        }
    }

    private static void CheckProbabilities(BoundModel model, Record block, Findings findings)
    {
        var chances = block
            .Children.Where(route => route.Word("rule") == "probability")
            .Select(route => model[route, "argument"])
            .ToList();
        if (chances.Find(chance => chance?.Constant is < 0 or > 1) is { } impossible)
        {
            findings.Add(Rule, impossible, "a probability is from 0 to 1");
            return;
        }

        var total = chances.Sum(chance => chance?.Constant ?? double.NaN);
        if (chances.Count > 0 && Math.Abs(total - 1) > 1e-6)
        {
            var message = FormattableString.Invariant($"the probabilities of this block come to {total:G12}, not 1");
            findings.Add(Rule, chances[0]!, message, certain: Math.Abs(total - 1) > 1e-3);
        }
    }
}
