using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class NoSuchBlockRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "no-such-block",
        Severity.Error,
        "A `Route` to a block that the process does not have."
    )
    {
        Why = Stops,
        Example = InOperation("Route 2"),
        Remedy = "Correct the number, or add the block.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var process in RoutePaths.Intact(model).Where(process => process.RoutesItself))
        {
            var numbers = process
                .Commands.Where(command => command.Form.Name == "Route")
                .Select(command => command["block"]!);
            foreach (var number in numbers.Where(number => number.Constant >= process.Blocks.Count + 1))
            {
                var line = process.Record.Head.LineNumber;
                var blocks = Wording.Count(process.Blocks.Count, "routing block");
                var message = FormattableString.Invariant(
                    $"there is no block {number.Constant}: the process on line {line} has {blocks}"
                );

                // A Route in a subroutine may be meant for its other callers.
                var isCertain = process.Operation!.Nodes.Contains(number) && model.Text.Omissions.Count == 0;
                findings.Add(Rule, number, message, isCertain);
            }
        }
    }
}
