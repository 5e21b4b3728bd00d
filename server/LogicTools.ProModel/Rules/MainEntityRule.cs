using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class MainEntityRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "main-entity",
        Severity.Warning,
        "A process that routes its main entity twice, or not at all."
    )
    {
        Why = Stops,
        Example = $"{PartAtMill}process Part at Mill {{\n{ToExit}{ToExit}}}",
        Remedy = "Mark all blocks but one `new_entity: yes`, or choose among them with `Route`.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var process in RoutePaths.Intact(model))
        {
            if (process.RoutesItself)
            {
                foreach (var route in new RoutePaths(model, process).Repeated)
                {
                    findings.Add(Rule, route, "the main entity has been routed already");
                }
            }
            else
            {
                CheckBlocks(flow, process, findings);
            }
        }
    }

    // With no Route statement, every block runs.
    private static void CheckBlocks(EntityFlow flow, BoundProcess process, Findings findings)
    {
        var main = process.Blocks.Where(block => !block.Is("new_entity")).ToList();
        if (
            process.Blocks.Count == 0
            || main.Count == 1
            || !flow.CanFinish(process)
            || process.Operation?.Nodes.Any(node => node is UnknownStatement) == true
        )
        {
            return;
        }

        if (main.Count == 0)
        {
            findings.Add(
                Rule,
                process.Blocks[0].Head,
                "every block gives new entities, so the main entity has no routing"
            );
            return;
        }

        findings.Add(
            Rule,
            main[1].Head,
            "the block above has routed the main entity already; "
                + "mark one as giving new entities, or choose with 'Route'"
        );
    }
}
