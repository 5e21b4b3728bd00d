using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Rules;

/// <summary>Batches and arrivals that their location has no room for.</summary>
internal sealed class CapacityCheck : IModelCheck
{
    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        double? Room(Symbol? location) =>
            location is null || location.Record!.All("unit").Any() ? null
            : model[location.Record, "capacity"] is { } capacity ? capacity.Constant
            : 1;

        // What is split, created or unloaded at a location needs no room there.
        var multiplying = model
            .Processes.Where(process =>
                process.Commands.Any(command => command.Form.Name is "Split" or "Create" or "Unload" or "Ungroup")
                || process.Routes.Any(route => route.Word("rule") == "cont")
            )
            .Select(process => process.Location)
            .ToHashSet();
        foreach (
            var process in model.Processes.Where(process =>
                !multiplying.Contains(process.Location)
                || process.Commands.Any(command => command.Form.Name == "Ungroup")
                || IsUndone(model, process)
            )
        )
        {
            foreach (
                var command in process.Commands.Where(command =>
                    command.Form.Name is "Accum" or "Combine" or "Group"
                    && Math.Truncate(command["quantity"]!.Constant ?? 0) > Room(process.Location)
                )
            )
            {
                findings.Add(
                    ProModelRules.BatchTooLarge,
                    command,
                    FormattableString.Invariant(
                        $"'{process.Location!.Name}' holds only {Room(process.Location)}, so {command["quantity"]!.Constant} can never gather there"
                    )
                );
            }
        }

        foreach (
            var arrival in model
                .Root.Enabled("arrival")
                .Where(arrival => arrival["cycle"] is null && model[arrival, "quantity"] is not Keyword)
        )
        {
            var location = model.Named(arrival, "location");
            var room =
                Room(location)
                * (
                    location is null ? null
                    : model[location.Record!, "units"] is { } units ? units.Constant
                    : 1
                );
            if (model[arrival, "quantity"]?.Constant is { } quantity && quantity > room)
            {
                findings.Add(
                    ProModelRules.ArrivalsLost,
                    arrival.LocationOf("quantity"),
                    FormattableString.Invariant($"'{location!.Name}' holds only {room}, so the rest of these {quantity} are lost")
                );
            }
            else if (
                room == 1
                && arrival["frequency"] is not null
                && model[arrival, "occurrences"]?.Constant != 1
                && model.Named(arrival, "entity") is { } entity
                && flow.Next(entity, location!, null) is { } visit
                && MayLinger(model, visit.Process, arrival)
            )
            {
                // At regular intervals, the modeller has mostly seen to it that the place is free again.
                var isRandom = model[arrival, "frequency"]!.Descendants().OfType<Call>().Any();
                var isAtWork = visit.Process.Commands.Any(command => command.Form.MayWait && command.Form.Name != "Route");
                findings.Add(
                    isRandom && isAtWork ? ProModelRules.ArrivalsLost : ProModelRules.ArrivalsLost.AsInfo(),
                    arrival.Head,
                    $"'{location!.Name}' has one place, so whatever arrives while it is taken is lost; let entities arrive in a queue"
                );
            }
        }
    }

    /// <summary>The process groups, and what comes apart at its location is that group.</summary>
    private static bool IsUndone(BoundModel model, BoundProcess process) =>
        process.Commands.Any(command => command.Form.Name == "Group")
        && model
            .Processes.Where(other => other.Location == process.Location)
            .All(other => !other.Commands.Any(command => command.Form.Name is "Split" or "Create" or "Unload"));

    private static bool MayLinger(BoundModel model, BoundProcess process, Record arrival)
    {
        static double? Minutes(Expression? time, double unit) =>
            time is Duration duration
                ? duration.Parts.Aggregate((double?)0, (sum, part) => sum + (part.Amount.Constant * (part.Seconds ?? unit)))
                : null;
        var unit = Durations.SecondsPerUnit.GetValueOrDefault(model.Text.Options.Word("time_units"), 60);
        var stay = process
            .Commands.Where(command => command.Form.MayWait && command.Form.Name != "Route")
            .Aggregate((double?)0, (sum, command) => sum + (command.Form.Name == "Wait" ? Minutes(command["time"], unit) : null));
        return !(stay == 0 || stay < Minutes(model[arrival, "frequency"], unit))
            || process.Routes.Any(route =>
                route.Word("rule") is "join" or "load" or "send"
                || (model.Named(route, "destination") is { } next && model[next.Record!, "capacity"] is not Keyword)
            );
    }
}
