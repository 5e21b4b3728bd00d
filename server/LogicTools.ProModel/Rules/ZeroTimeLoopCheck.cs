using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

internal sealed class ZeroTimeLoopCheck : IFieldCheck
{
    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        foreach (
            var loop in field.Nodes.OfType<Loop>().Where(loop => loop.Condition.Constant is not { } value || value != 0 == loop.GoesOnWhen)
        )
        {
            var tested = model.Reach(loop.Condition).OfType<Expression>().ToList();
            var inside = model.Reach(loop.Body).Concat(model.Reach(loop.Condition)).ToList();
            if (
                !tested.Exists(MayChangeByItself)
                && !inside.Exists(node => MayEnd(node, tested))
                && !loop.Body.Descendants().Any(node => node is Command { Form.Name: "Return" })
            )
            {
                findings.Add(
                    ProModelRules.ZeroTimeLoop,
                    loop,
                    "no time passes in this loop, and nothing in it changes its condition, so it never ends"
                );
            }
        }
    }

    private static bool MayChangeByItself(Expression part) =>
        part is Unreadable
        || part.Symbol
            is BuiltinFunction { IsRandom: true }
                or BuiltinFunction { Name: "XSub" or "SysClock" }
                or Symbol { Is: NameKind.Distribution }
        || (part.Symbol is Symbol { Is: NameKind.Array, Record: { } array } && array.Word("type") == "expression");

    private static bool MayEnd(Node node, List<Expression> tested)
    {
        bool IsTested(Expression target) =>
            target is Call
            || tested.Exists(part => part.First.Is(target.First.Text) || part.Symbol is BuiltinFunction { Name: "Variable" });
        var readsModel = tested.Exists(part =>
            part.Symbol is BuiltinFunction { IsSystem: true } function
            && !function.Name.StartsWith("Cal", StringComparison.Ordinal)
            && function.Name != "Clock"
        );
        return node switch
        {
            UnknownStatement or Call { Symbol: null } => true,
            Assignment assignment => IsTested(assignment.Target),
            Declaration declaration => declaration.Locals.Any(local => IsTested(local.Name)),
            Command { Form.Name: "Wait" } wait => wait["time"] is not Duration { Parts: [({ Constant: <= 0 }, _)] },
            Command { Form: { MayWait: true } or { Name: "Break" or "Goto" or "Stop" or "Rename" or "Split" or "Ungroup" or "MapArr" } } =>
                true,
            Command { Form.Name: "Order" or "Send" or "Free" or "Create" or "Unload" or "Down" or "IncEntCost" or "Reset Stats" } =>
                readsModel,
            Command command => command["target"] is { } target && IsTested(target),
            _ => false,
        };
    }
}
