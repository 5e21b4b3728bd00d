using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class NeverWakesRule : IFieldCheck, IModelCheck
{
    public static readonly Rule Rule = new(
        "never-wakes",
        Severity.Warning,
        "A `Wait Until` on a system function, or on something that nothing assigns."
    )
    {
        Why = "It is looked at again only when a variable, an array or a location attribute in it changes.",
        Example = InOperation("Wait Until Clock() > 60"),
        Remedy = "Wait on a variable that other logic sets.",
    };

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        foreach (var condition in Conditions(field))
        {
            if (condition.Descendants().Find(ReadsModelState) is { } call)
            {
                findings.Add(
                    Rule,
                    call,
                    $"a change in {call.First.Text}() does not wake a 'Wait Until'; keep the value in a variable"
                );
            }
            else if (condition.Constant is null or 0 && !model.Reach(condition).Any(MayBeWatched))
            {
                findings.Add(
                    Rule,
                    condition,
                    "this has no variable, array or location attribute, so nothing can wake it"
                );
            }
        }
    }

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        var conditions = model.Fields.SelectMany(Conditions).ToList();
        if (conditions.Count == 0 || flow.IsPartial)
        {
            return;
        }

        // Through Variable() or a mapped array, any variable may be assigned.
        var targets = model.Fields.SelectMany(TargetsIn).ToList();
        var mapsArray = model.Fields.Any(field => field.Commands.Exists(command => command.Form.Name == "MapArr"));
        if (mapsArray || targets.Exists(target => target is Call))
        {
            return;
        }

        var assigned = targets.Select(target => target.Symbol).ToHashSet();
        foreach (var condition in conditions)
        {
            var watched = model
                .Reach(condition)
                .Where(IsWatched)
                .Select(node => ((Expression)node).Symbol!)
                .Distinct()
                .ToList();
            if (watched.Count > 0 && !watched.Exists(assigned.Contains))
            {
                var names = Wording.OneOf(watched.Select(symbol => $"'{symbol.Name}'"));
                findings.Add(Rule, condition, $"nothing assigns {names}, so a logic that waits here waits for ever");
            }
        }
    }

    /// <summary>Whether a change to what the node reads wakes a Wait Until.</summary>
    private static bool IsWatched(Node node) =>
        node is Expression { Symbol: Symbol symbol }
        && (symbol.Is is NameKind.Variable or NameKind.Array || symbol.IsLocationAttribute);

    private static bool MayBeWatched(Node node) =>
        IsWatched(node)
        || node
            is Unreadable
                or Call { Symbol: null or BuiltinFunction { Name: "Variable" } }
                or NameUse { Symbol: null }
                or Cell { Symbol: null };

    // Variable() is watched, and what the others give does not change during the wait.
    private static bool ReadsModelState(Node node) =>
        node is Expression { Symbol: BuiltinFunction { IsSystem: true, Name: var name } }
        && name is not ("Variable" or "Location" or "Entity" or "Resource" or "ResourceUnit" or "ObjectID")
        && name is not ("Cap" or "Units");

    private static IEnumerable<Expression> TargetsIn(BoundField field)
    {
        foreach (var node in field.Nodes)
        {
            if (TargetOf(node) is { } target)
            {
                yield return target;
            }
        }
    }

    private static Expression? TargetOf(Node node) =>
        node switch
        {
            Assignment assignment => assignment.Target,
            Command command => command["target"] ?? command["variable"],
            _ => null,
        };

    private static IEnumerable<Expression> Conditions(BoundField field) =>
        field.Commands.Where(command => command.Form.Name == "Wait Until").Select(command => command["condition"]!);
}
