using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class OffNetworkRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "off-network",
        Severity.Warning,
        "A move or a request at a location that has no interface with the network."
    )
    {
        Why = Stops,
        Example =
            "network Aisle {\n  segment N1 to N2\n}\nresource Truck {\n  network: Aisle\n}\n"
            + $"{InOperation("Use Truck For 1")}",
        Remedy = "Add the interface.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        // The interfaces may be in the part that could not be read.
        if (model.Text.Omissions.Count > 0)
        {
            return;
        }

        foreach (var process in model.Processes)
        {
            foreach (var command in process.Commands)
            {
                if (command.Resources.Count > 0 || command.Form.Name == "Move On")
                {
                    CheckInterfaces(model, command, [process.Location], findings);
                }
            }

            foreach (var route in process.Routes)
            {
                foreach (var command in MoveLogic.CommandsOf(model, route))
                {
                    var destination = command.Form.Name is "Move With" or "Move On"
                        ? model.Named(route, "destination")
                        : null;
                    CheckInterfaces(model, command, [process.Location, destination], findings);
                }
            }
        }
    }

    private static void CheckInterfaces(BoundModel model, Command command, Symbol?[] locations, Findings findings)
    {
        var names = command.Form.Name switch
        {
            "Move On" => [command["network"]!],
            "Free" or "Create" => [],
            _ => command.Resources.Select(item => item.Resource),
        };
        foreach (var name in names)
        {
            if (MoveLogic.NetworkOf(model, name) is not { } network || network.Single("segment") is null)
            {
                continue;
            }

            var unlinked = locations.OfType<Symbol>().FirstOrDefault(each => !MayBeLinked(model, network, each));
            if (unlinked is not null)
            {
                findings.Add(Rule, command, $"'{unlinked.Name}' has no interface with the network '{network.Name}'");
            }
        }
    }

    private static bool MayBeLinked(BoundModel model, Record network, Symbol location) =>
        network.Children.Exists(each =>
            each.Table.Name == "interface" && (model.Named(each, "location") ?? location) == location
        );
}
