using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class MoveTimeIgnoredRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "move-time-ignored",
        Severity.Warning,
        "A `For` time that has no effect: with a resource that is on a network, or on a conveyor."
    )
    {
        Why = "The time comes from the distance and the speed.",
        Example =
            "location Belt {\n  conveyor {\n    length: 10\n  }\n}\nentity Part\narrival Part at Belt\n"
            + $"process Part at Belt {{\n  operation {{\n    Move For 2\n  }}\n{ToExit}}}",
        Remedy = "Remove it.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var process in model.Processes)
        {
            if (process.Location?.Record!.Single("conveyor") is not null)
            {
                foreach (var move in process.Commands.Where(command => command.Form.Name == "Move For"))
                {
                    findings.Add(
                        Rule,
                        move["time"]!,
                        "this time is ignored: the conveyor's length and speed decide it"
                    );
                }
            }

            foreach (var command in process.Routes.SelectMany(route => MoveLogic.CommandsOf(model, route)))
            {
                if (
                    command.Form.Name == "Move With"
                    && command["time"] is { } time
                    && command.Resources.All(item => MoveLogic.NetworkOf(model, item.Resource) is not null)
                )
                {
                    findings.Add(
                        Rule,
                        time,
                        "this time is ignored: the resource moves on a network, which decides how long it takes"
                    );
                }
            }
        }
    }
}
