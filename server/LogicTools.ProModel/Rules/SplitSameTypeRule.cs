using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class SplitSameTypeRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "split-same-type",
        Severity.Warning,
        "A `Split` or a `Create` whose entities come back to the same process."
    )
    {
        Why = "Each is then split again, without end.",
        Example = $"{PartAtMill}process Part at Mill {{\n  operation {{\n    Split 2 As Part\n  }}\n}}",
        Remedy = "Give the pieces another type, or a later process here.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var visit in flow.CertainVisits)
        {
            var process = visit.Process;
            foreach (var command in process.Operation?.Node.Children.OfType<Command>() ?? [])
            {
                if (command.Form.Name is not ("Split" or "Create"))
                {
                    continue;
                }

                var type = command["entity"] is { } name ? name.Symbol as Symbol : visit.Entity;
                if (type is not null && flow.Next(type, visit.Location, process)?.Process == process)
                {
                    findings.Add(
                        Rule,
                        command,
                        $"each new '{type.Name}' starts this same process, "
                            + $"and comes to this '{command.Form.Name}' again"
                    );
                }
            }
        }
    }
}
