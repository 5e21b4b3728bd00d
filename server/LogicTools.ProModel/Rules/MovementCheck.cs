using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>Statements that do not suit their location, and moves that the networks cannot make.</summary>
internal sealed class MovementCheck : IModelCheck
{
    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var process in model.Processes)
        {
            foreach (var command in process.Commands.Where(_ => process.Location is not null))
            {
                CheckAt(model, process.Location!.Record!, command, findings);
                CheckInterfaces(model, command, [process.Location], findings);
            }

            foreach (var route in process.Routes)
            {
                foreach (var command in model.FieldOf(route, "logic") is { } logic ? model.Reach(logic.Node).OfType<Command>() : [])
                {
                    CheckInterfaces(
                        model,
                        command,
                        [process.Location, command.Form.Name is "Move With" or "Move On" ? model.Named(route, "destination") : null],
                        findings
                    );
                    if (
                        command.Form.Name == "Move With"
                        && command["time"] is { } time
                        && command.Resources.All(item => NetworkOf(model, item.Resource) is not null)
                    )
                    {
                        findings.Add(
                            ProModelRules.MoveTimeIgnored,
                            time,
                            "this time is ignored: the resource moves on a network, which decides how long it takes"
                        );
                    }
                }
            }
        }
    }

    private static Record? NetworkOf(BoundModel model, Expression name) =>
        name is NameUse { Denotes: not null, Symbol: Symbol { Record: { } record } } ? model.NetworkOf(record) : null;

    private static void CheckAt(BoundModel model, Record location, Command command, Findings findings)
    {
        var (name, isConveyor) = (command.Form.Name, location.Single("conveyor") is not null);
        if (name is "Move" or "Move For" && !isConveyor && location.Single("queue") is null && !model.Text.IsListing)
        {
            findings.Add(
                ProModelRules.InvalidContext,
                command,
                $"in an operation, '{name}' needs a queue or a conveyor, and '{location.Name}' is neither; use 'Wait' here, or 'Move For' in move logic"
            );
        }
        else if (isConveyor && name is "Group" or "Ungroup" or "Split" or "Unload")
        {
            findings.Add(ProModelRules.InvalidContext, command, $"'{name}' is not valid on a conveyor");
        }
        else if (isConveyor && name == "Move For")
        {
            findings.Add(
                ProModelRules.MoveTimeIgnored,
                command["time"]!,
                "this time is ignored: the conveyor's length and speed decide it"
            );
        }
    }

    private static void CheckInterfaces(BoundModel model, Command command, Symbol?[] places, Findings findings)
    {
        var names = command.Form.Name switch
        {
            "Move On" => [command["network"]!],
            "Free" or "Create" => [],
            _ => command.Resources.Select(item => item.Resource),
        };
        foreach (
            var network in names
                .Select(name => NetworkOf(model, name))
                .OfType<Record>()
                .Where(network => network.All("segment").Any() && model.Text.Omissions.Count == 0)
        )
        {
            if (
                places
                    .OfType<Symbol>()
                    .FirstOrDefault(place => !network.All("interface").Any(each => (model.Named(each, "location") ?? place) == place)) is
                { } unlinked
            )
            {
                findings.Add(ProModelRules.OffNetwork, command, $"'{unlinked.Name}' has no interface with the network '{network.Name}'");
            }
        }
    }
}
