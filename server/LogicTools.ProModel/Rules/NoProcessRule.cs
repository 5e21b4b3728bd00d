using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class NoProcessRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "no-process",
        Severity.Warning,
        "An entity that gets to a location where it has no process, or no routing."
    )
    {
        Why = Stops,
        Example = PartAtMill.TrimEnd(),
        Remedy = "Add the process, or correct the destination.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        var mayLackProcesses =
            model.Text.Omissions.Count > 0 || model.Root.IsBroken || model.Processes.Any(process => !process.IsSound);
        if (!mayLackProcesses)
        {
            foreach (var (cause, entity, location) in flow.DeadEnds)
            {
                findings.Add(Rule, cause, $"'{entity.Name}' has no process at '{location.Name}'");
            }
        }

        foreach (var visit in flow.CertainVisits)
        {
            var process = visit.Process;
            if (process.Blocks.Count == 0 && !process.RoutesItself && flow.CanFinish(process) && !LeadsOn(flow, visit))
            {
                findings.Add(
                    Rule,
                    process.Record.Head,
                    $"this process has no routing, and '{visit.Entity.Name}' has no other "
                        + $"at '{visit.Location.Name}' that has one"
                );
            }
        }
    }

    /// <summary>Whether the entity gets away through this process, or a later one at the same location.</summary>
    private static bool LeadsOn(EntityFlow flow, Visit start)
    {
        HashSet<Visit> seen = [start];
        var visit = flow.Next(start.Entity, start.Location, start.Process);
        while (visit is not null && seen.Add(visit))
        {
            if (visit.Process.Blocks.Count > 0 || visit.Process.Commands.Any(TakesEntityAway))
            {
                return true;
            }

            visit = flow.Next(visit.Entity, visit.Location, visit.Process);
        }

        return start.Process.Commands.Any(TakesEntityAway);
    }

    private static bool TakesEntityAway(Command command) =>
        EntityFlow.LeavesLogic(command) || command.Form.Name == "Ungroup";
}
