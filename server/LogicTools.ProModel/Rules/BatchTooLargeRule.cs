using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class BatchTooLargeRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "batch-too-large",
        Severity.Warning,
        "An `Accum`, `Combine` or `Group` of more entities than the location holds."
    )
    {
        Why = Stops,
        Example = InOperation("Accum 5"),
        Remedy = "Raise the capacity.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        // What is split, created or unloaded at a location needs no room there.
        var multiplying = model.Processes.Where(Multiplies).Select(process => process.Location).ToHashSet();
        foreach (var process in model.Processes)
        {
            var needsRoom =
                !multiplying.Contains(process.Location)
                || process.Commands.Any(command => command.Form.Name == "Ungroup")
                || IsUndone(model, process);
            if (needsRoom && process.Location is { } location)
            {
                CheckBatches(process, location, Capacities.OfUnit(model, location), findings);
            }
        }
    }

    private static void CheckBatches(BoundProcess process, Symbol location, double? room, Findings findings)
    {
        foreach (var batch in process.Commands.Where(command => command.Form.Name is "Accum" or "Combine" or "Group"))
        {
            var quantity = batch["quantity"]!.Constant;
            if (Math.Truncate(quantity ?? 0) > room)
            {
                var message = FormattableString.Invariant(
                    $"'{location.Name}' holds only {room}, so {quantity} can never gather there"
                );
                findings.Add(Rule, batch, message);
            }
        }
    }

    private static bool Multiplies(BoundProcess process) =>
        process.Commands.Any(command => command.Form.Name is "Split" or "Create" or "Unload" or "Ungroup")
        || process.Routes.Any(route => route.Word("rule") == "cont");

    /// <summary>The process groups, and what comes apart at its location is that group.</summary>
    private static bool IsUndone(BoundModel model, BoundProcess process) =>
        process.Commands.Any(command => command.Form.Name == "Group")
        && model
            .Processes.Where(other => other.Location == process.Location)
            .All(other => !other.Commands.Any(command => command.Form.Name is "Split" or "Create" or "Unload"));
}
