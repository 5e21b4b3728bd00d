using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

internal sealed class WaitUntilCheck : IModelCheck
{
    public static void CheckFunctions(BoundModel model, BoundField field, Findings findings)
    {
        foreach (var condition in Conditions(field))
        {
            if (condition.Descendants().FirstOrDefault(node => IsDeclaredLocal(field, node)) is { } local)
            {
                // The vendor's own tank subroutines do it, and run.
                findings.Add(
                    ProModelRules.InvalidContext.AsInfo(),
                    local,
                    $"ProModel's help says that a 'Wait Until' cannot use a local variable; keep '{local.First.Text}' in an attribute"
                );
            }

            if (
                condition
                    .Descendants()
                    .FirstOrDefault(node =>
                        node
                            is Expression
                        {
                            Symbol: BuiltinFunction
                            {
                                IsSystem: true,
                                Name: not ("Variable" or "Location" or "Entity" or "Resource" or "ResourceUnit" or "ObjectID" or "Cap" or "Units")
                            }
                        }
                    ) is
                { } call
            )
            {
                findings.Add(
                    ProModelRules.NeverWakes,
                    call,
                    $"a change in {call.First.Text}() does not wake a 'Wait Until'; keep the value in a variable"
                );
            }
            else if (
                condition.Constant is null or 0
                && !model
                    .Reach(condition)
                    .Any(node =>
                        IsWatched(node)
                        || node
                            is Unreadable
                                or Call { Symbol: null or BuiltinFunction { Name: "Variable" } }
                                or NameUse { Symbol: null }
                                or Cell { Symbol: null }
                    )
            )
            {
                findings.Add(
                    ProModelRules.NeverWakes,
                    condition,
                    "this has no variable, array or location attribute, so nothing can wake it"
                );
            }
        }
    }

    /// <summary>Whether a change to what the node reads wakes a Wait Until.</summary>
    public static bool IsWatched(Node node) =>
        node is Expression { Symbol: Symbol { Is: NameKind.Variable or NameKind.Array } or Symbol { IsLocationAttribute: true } };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        var targets = model
            .Fields.SelectMany(field => field.Nodes)
            .Select(node => (node as Assignment)?.Target ?? (node as Command)?["target"] ?? (node as Command)?["variable"])
            .OfType<Expression>()
            .ToList();
        var assigned = targets.Select(target => target.Symbol).ToHashSet();
        var mayAssignAny =
            flow.IsPartial
            || targets.Exists(target => target is Call)
            || model.Fields.Any(field => field.Commands.Any(command => command.Form.Name == "MapArr"));
        foreach (var field in model.Fields)
        {
            CheckFunctions(model, field, findings);
            foreach (var condition in Conditions(field).Where(_ => !mayAssignAny))
            {
                if (
                    model.Reach(condition).Where(IsWatched).Select(node => ((Expression)node).Symbol!).Distinct().ToList()
                        is [_, ..] watched
                    && !watched.Exists(assigned.Contains)
                )
                {
                    findings.Add(
                        ProModelRules.NeverWakes,
                        condition,
                        $"nothing assigns {Wording.OneOf(watched.Select(symbol => $"'{symbol.Name}'"))}, so a logic that waits here waits for ever"
                    );
                }
            }
        }
    }

    // The vendor's own subroutines wait on their parameters.
    private static bool IsDeclaredLocal(BoundField field, Node node) =>
        node is NameUse { Symbol: Symbol { Is: NameKind.Local } local }
        && local.Index >= (field.Record?.All("parameter").Count() ?? 0);

    private static IEnumerable<Expression> Conditions(BoundField field) =>
        field.Commands.Where(command => command.Form.Name == "Wait Until").Select(command => command["condition"]!);
}
