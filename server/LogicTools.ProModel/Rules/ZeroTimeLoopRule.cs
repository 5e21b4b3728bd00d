using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class ZeroTimeLoopRule : IFieldCheck
{
    public static readonly Rule Rule = new(
        "zero-time-loop",
        Severity.Warning,
        "A loop in which no time passes and nothing changes its condition."
    )
    {
        Why = "Once it is entered, the run hangs.",
        Example = InOperation("While Clock() < 60 Do Display \"early\""),
        Remedy = "Put a `Wait` in it, or use `Wait Until`.",
    };

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        foreach (var node in field.Nodes)
        {
            if (node is Loop loop && NeverEnds(model, loop))
            {
                findings.Add(
                    Rule,
                    loop,
                    "no time passes in this loop, and nothing in it changes its condition, so it never ends"
                );
            }
        }
    }

    private static bool NeverEnds(BoundModel model, Loop loop)
    {
        if (loop.Condition.Constant is { } value && (value != 0) != loop.GoesOnWhen)
        {
            return false;
        }

        var tested = model.Reach(loop.Condition).OfType<Expression>().ToList();
        var inside = model.Reach(loop.Body).Concat(model.Reach(loop.Condition));
        return !tested.Exists(MayChangeByItself)
            && !inside.Any(node => MayEnd(node, tested))
            && !loop.Body.Descendants().Any(node => node is Command { Form.Name: "Return" });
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
            || tested.Exists(part =>
                part.First.Is(target.First.Text) || part.Symbol is BuiltinFunction { Name: "Variable" }
            );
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
            Command
            {
                Form: { MayWait: true }
                    or { Name: "Break" or "Goto" or "Stop" or "Rename" or "Split" or "Ungroup" or "MapArr" }
            } => true,
            Command
            {
                Form.Name: "Order"
                    or "Send"
                    or "Free"
                    or "Create"
                    or "Unload"
                    or "Down"
                    or "IncEntCost"
                    or "Reset Stats"
            } => readsModel,
            Command command => command["target"] is { } target && IsTested(target),
            _ => false,
        };
    }
}
