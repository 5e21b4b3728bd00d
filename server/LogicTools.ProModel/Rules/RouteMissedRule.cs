using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class RouteMissedRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "route-missed",
        Severity.Warning,
        "A path through an operation that meets no `Route`, where other paths do."
    )
    {
        Why = "In a process that has a `Route`, no block runs by itself, so the run stops.",
        Example = InOperation("If Clock() > 5 Then Route 1"),
        Remedy = "Add an `Else Route`.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var process in RoutePaths.Intact(model).Where(process => process.RoutesItself))
        {
            var logic = process.Operation!.Node;
            if (new RoutePaths(model, process).MayEndUnrouted && !HasSeveralChoices(model, logic))
            {
                var at = logic.Children.LastOrDefault(HasRoute) ?? logic.Children.Last();
                findings.Add(Rule, at, "some path through this operation meets no 'Route' for the main entity");
            }
        }
    }

    // Several Ifs in a row may cover every case between them.
    private static bool HasSeveralChoices(BoundModel model, Node logic) =>
        model
            .Reach(logic)
            .OfType<Block>()
            .Any(block => block.Statements.Count(each => each is Conditional or Loop && HasRoute(each)) > 1);

    private static bool HasRoute(Node node) => node.Descendants().Any(inner => inner is Command { Form.Name: "Route" });
}
