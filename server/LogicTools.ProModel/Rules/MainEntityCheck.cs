using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>Every path through a process must route its main entity once.</summary>
internal sealed class MainEntityCheck : IModelCheck
{
    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var process in model.Processes.Where(process => !process.Record.IsBroken && !process.Blocks.Any(block => block.IsBroken)))
        {
            var main = process.Blocks.Where(block => !block.Is("new_entity")).ToList();
            if (process.RoutesItself)
            {
                CheckRoutes(model, process, findings);
            }
            else if (
                process.Blocks.Count > 0
                && main.Count != 1
                && flow.CanFinish(process)
                && process.Operation?.Nodes.Any(node => node is UnknownStatement) != true
            )
            {
                findings.Add(
                    ProModelRules.MainEntity,
                    main.Count == 0 ? process.Blocks[0].Head : main[1].Head,
                    main.Count == 0
                        ? "every block gives new entities, so the main entity has no routing"
                        : "the block above has routed the main entity already; mark one as giving new entities, or choose with 'Route'"
                );
            }
        }
    }

    private static void CheckRoutes(BoundModel model, BoundProcess process, Findings findings)
    {
        static bool HasRoute(Node node) => node.Descendants().Any(inner => inner is Command { Form.Name: "Route" });
        var logic = process.Operation!;
        foreach (
            var number in process
                .Commands.Where(command => command.Form.Name == "Route")
                .Select(command => command["block"]!)
                .Where(number => number.Constant >= process.Blocks.Count + 1)
        )
        {
            var message = FormattableString.Invariant(
                $"there is no block {number.Constant}: the process on line {process.Record.Head.LineNumber} has {Wording.Count(process.Blocks.Count, "routing block")}"
            );
            findings.Add(
                ProModelRules.NoSuchBlock,
                number,
                message,
                certain: logic.Nodes.Contains(number) && model.Text.Omissions.Count == 0
            );
        }

        // Several Ifs in a row may cover every case between them, or exclude each other.
        var hasSeveralChoices = model
            .Reach(logic.Node)
            .OfType<Block>()
            .Any(block => block.Statements.Count(statement => statement is Conditional or Loop && HasRoute(statement)) > 1);
        Dictionary<Command, bool> isAlwaysSecond = [];
        var walker = new PathWalker<bool>(model, (command, isRouted) =>
        {
            if (command.Form.Name != "Route")
            {
                return EntityFlow.LeavesLogic(command) || command.Form.Name == "Ungroup" ? null : isRouted;
            }

            var block = command["block"]!.Constant is { } number ? process.Blocks.ElementAtOrDefault((int)number - 1) : null;
            if (block?.Is("new_entity") == true)
            {
                return isRouted;
            }

            isAlwaysSecond[command] = isAlwaysSecond.GetValueOrDefault(command, true) && isRouted && block is not null;
            return true;
        });
        if (walker.Walk(logic.Node, false).Contains(false) && !hasSeveralChoices && !walker.IsUnsure)
        {
            var at = logic.Node.Children.LastOrDefault(HasRoute) ?? logic.Node.Children.Last();
            findings.Add(ProModelRules.RouteMissed, at, "some path through this operation meets no 'Route' for the main entity");
        }

        foreach (var second in isAlwaysSecond.Where(pair => pair.Value && !walker.IsUnsure))
        {
            findings.Add(ProModelRules.MainEntity, second.Key, "the main entity has been routed already");
        }
    }
}
