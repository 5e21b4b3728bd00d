using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class UnreachedProcessRule : IModelCheck
{
    public static readonly Rule Rule = new("unreached-process", Severity.Warning, "A process that no entity gets to.")
    {
        Why = "An arrival or a routing is missing, or an earlier process takes its entities.",
        Example = $"entity Part\nlocation Mill\nprocess Part at Mill {{\n{ToExit}}}",
        Remedy = "Route something to it, or remove it.",
        MarksUnneededCode = true,
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        // A process that is cut off by a dead end is not reported, since the dead end has been.
        if (flow.IsPartial || flow.DeadEnds.Count > 0)
        {
            return;
        }

        var reached = flow.Visits.Select(visit => visit.Process).ToHashSet();
        var unreached = model.Processes.Where(process => !reached.Contains(process)).ToList();

        // Nor is a process reported when only another unreached process routes to it.
        var fed = unreached.SelectMany(process => DestinationsOf(model, process)).ToHashSet();
        foreach (var process in unreached.Where((process, index) => index == 0 || !fed.Contains(process.Location)))
        {
            findings.Add(Rule, process.Record.Head, "no arrival, order or routing brings an entity to this process");
        }
    }

    private static IEnumerable<Symbol?> DestinationsOf(BoundModel model, BoundProcess process) =>
        process
            .Routes.Select(route => model.Named(route, "destination"))
            .Where(destination => destination != process.Location);
}
