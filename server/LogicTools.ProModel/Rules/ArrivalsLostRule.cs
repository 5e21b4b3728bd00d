using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using LogicTools.Runtime.Running;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class ArrivalsLostRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "arrivals-lost",
        Severity.Warning,
        "Arrivals into a location with one place, or with less room than their quantity."
    )
    {
        Why = "Those that find no room are destroyed, so the model sees less demand than was meant.",
        Example =
            "entity Part\nlocation Mill\narrival Part at Mill {\n  frequency: E(10)\n}\n"
            + $"process Part at Mill {{\n  operation {{\n    Wait 8\n  }}\n{ToExit}}}",
        Remedy = "Let them arrive in a queue.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var arrival in model.Root.Enabled("arrival"))
        {
            if (
                arrival["cycle"] is not null
                || model[arrival, "quantity"] is Keyword
                || model.Named(arrival, "location") is not { } location
            )
            {
                continue;
            }

            var room = Capacities.OfLocation(model, location);
            if (model[arrival, "quantity"]?.Constant is { } quantity && quantity > room)
            {
                var message = FormattableString.Invariant(
                    $"'{location.Name}' holds only {room}, so the rest of these {quantity} are lost"
                );
                findings.Add(Rule, arrival.LocationOf("quantity"), message);
            }
            else if (room == 1)
            {
                CheckSinglePlace(model, flow, arrival, location, findings);
            }
        }
    }

    private static void CheckSinglePlace(
        BoundModel model,
        EntityFlow flow,
        Record arrival,
        Symbol location,
        Findings findings
    )
    {
        var repeats = arrival["frequency"] is not null && model[arrival, "occurrences"]?.Constant != 1;
        if (
            !repeats
            || model.Named(arrival, "entity") is not { } entity
            || flow.Next(entity, location, null) is not { } visit
            || !MayLinger(model, visit.Process, arrival)
        )
        {
            return;
        }

        // When arrivals come at a fixed interval, the modeller has usually timed them so that the location is free
        // again.
        var isRandom = model[arrival, "frequency"]!.Descendants().OfType<Call>().Any();
        var isAtWork = visit.Process.Commands.Any(command => command.Form.MayWait && command.Form.Name != "Route");
        findings.Add(
            isRandom && isAtWork ? Rule : Rule with { Severity = Severity.Info },
            arrival.Head,
            $"'{location.Name}' has one place, so whatever arrives while it is taken is lost; "
                + "let entities arrive in a queue"
        );
    }

    private static bool MayLinger(BoundModel model, BoundProcess process, Record arrival)
    {
        static double? Seconds(Expression? time, double unit) =>
            time is Duration duration
                ? duration.Parts.Aggregate(
                    (double?)0,
                    (sum, part) => sum + (part.Amount.Constant * (part.Seconds ?? unit))
                )
                : null;
        var unit = Durations.SecondsPerUnit.GetValueOrDefault(model.Text.Options.Word("time_units"), 60);
        var stay = process
            .Commands.Where(command => command.Form.MayWait && command.Form.Name != "Route")
            .Aggregate(
                (double?)0,
                (sum, command) => sum + (command.Form.Name == "Wait" ? Seconds(command["time"], unit) : null)
            );
        return !(stay == 0 || stay < Seconds(model[arrival, "frequency"], unit))
            || process.Routes.Any(route =>
                route.Word("rule") is "join" or "load" or "send"
                || (model.Named(route, "destination") is { } next && model[next.Record!, "capacity"] is not Keyword)
            );
    }
}
