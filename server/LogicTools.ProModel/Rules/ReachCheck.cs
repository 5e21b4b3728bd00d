using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>Entities that get to where they have no process, and processes that no entity gets to.</summary>
internal sealed class ReachCheck : IModelCheck
{
    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        var mayLackProcesses = model.Text.Omissions.Count > 0 || model.Root.IsBroken || model.Processes.Any(process => !process.IsSound);
        foreach (var (cause, entity, location) in flow.DeadEnds.Where(_ => !mayLackProcesses))
        {
            findings.Add(ProModelRules.NoProcess, cause, $"'{entity.Name}' has no process at '{location.Name}'");
        }

        foreach (var visit in flow.Visits.Except(flow.Guessed).Where(_ => !flow.IsPartial))
        {
            var process = visit.Process;
            if (process.Blocks.Count == 0 && !process.RoutesItself && flow.CanFinish(process) && !LeadsOn(flow, visit))
            {
                findings.Add(
                    ProModelRules.NoProcess,
                    process.Record.Head,
                    $"this process has no routing, and '{visit.Entity.Name}' has no other at '{visit.Location.Name}' that has one"
                );
            }

            foreach (
                var command in process.Operation?.Node.Children.OfType<Command>().Where(command => command.Form.Name is "Split" or "Create")
                    ?? []
            )
            {
                if (
                    (command["entity"] is { } name ? name.Symbol as Symbol : visit.Entity) is { } type
                    && flow.Next(type, visit.Location, process)?.Process == process
                )
                {
                    findings.Add(
                        ProModelRules.SplitSameType,
                        command,
                        $"each new '{type.Name}' starts this same process, and comes to this '{command.Form.Name}' again"
                    );
                }
            }
        }

        // What comes after a dead end is the same mistake.
        var reached = flow.Visits.Select(visit => visit.Process).ToHashSet();
        var unreached = model
            .Processes.Where(process => !reached.Contains(process) && !flow.IsPartial && flow.DeadEnds.Count == 0)
            .ToList();
        var fed = unreached
            .SelectMany(process => process.Routes.Select(route => (process, Place: model.Named(route, "destination"))))
            .Where(pair => pair.Place != pair.process.Location)
            .Select(pair => pair.Place)
            .ToHashSet();
        foreach (var process in unreached.Where((process, index) => index == 0 || !fed.Contains(process.Location)))
        {
            findings.Add(
                ProModelRules.UnreachedProcess,
                process.Record.Head,
                "no arrival, order or routing brings an entity to this process"
            );
        }
    }

    private static bool LeadsOn(EntityFlow flow, Visit start)
    {
        HashSet<Visit> seen = [start];
        for (
            var visit = flow.Next(start.Entity, start.Location, start.Process);
            visit is not null && seen.Add(visit);
            visit = flow.Next(visit.Entity, visit.Location, visit.Process)
        )
        {
            if (
                visit.Process.Blocks.Count > 0
                || visit.Process.Commands.Any(command => EntityFlow.LeavesLogic(command) || command.Form.Name == "Ungroup")
            )
            {
                return true;
            }
        }

        return start.Process.Commands.Any(command => EntityFlow.LeavesLogic(command) || command.Form.Name == "Ungroup");
    }
}
