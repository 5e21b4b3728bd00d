using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>The rules within each routing block.</summary>
internal sealed class RoutingBlockCheck : IModelCheck
{
    public static bool IsSecondary(string rule) => rule is "alt" or "backup" or "dep";

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var block in model.Processes.SelectMany(process => process.Blocks).Where(block => !block.IsBroken))
        {
            if (block.Children.Count == 0)
            {
                findings.Add(ProModelRules.InvalidRouting, block.Head, "this routing has no line, such as 'Part to Exit'");
            }

            if (
                block.Children.Exists(route =>
                    route.IsBroken || route.Table["rule"].Choices.All(choice => choice.Word != route.Word("rule"))
                )
            )
            {
                continue;
            }

            foreach (var route in block.Children)
            {
                if (Problem(model, block, route) is var (message, isCertain))
                {
                    findings.Add(ProModelRules.InvalidRouting, route.Head, message, isCertain);
                }
            }

            var chances = block
                .Children.Where(route => route.Word("rule") == "probability")
                .Select(route => model[route, "argument"])
                .ToList();
            if (chances.Find(chance => chance?.Constant is < 0 or > 1) is { } impossible)
            {
                findings.Add(ProModelRules.ProbabilitySum, impossible, "a probability is from 0 to 1");
            }
            else if (chances.Count > 0 && chances.Sum(chance => chance?.Constant ?? double.NaN) is var total && Math.Abs(total - 1) > 1e-6)
            {
                findings.Add(
                    ProModelRules.ProbabilitySum,
                    chances[0]!,
                    FormattableString.Invariant($"the probabilities of this block come to {total:G12}, not 1"),
                    certain: Math.Abs(total - 1) > 1e-3
                );
            }
        }
    }

    private static (string, bool)? Problem(BoundModel model, Record block, Record route)
    {
        var (rule, main) = (route.Word("rule"), block.Children[0].Word("rule"));
        var previous = block.Children.TakeWhile(other => other != route).LastOrDefault()?.Word("rule");
        var destination = model[route, "destination"];
        return rule switch
        {
            _ when IsSecondary(rule) && previous is null => ($"a block cannot start with '{rule}'", true),
            _ when previous is not null && (rule == "cont" || main == "cont") => ("'cont' is alone in its block", true),
            _ when !IsSecondary(rule) && !IsSecondary(main) && rule != main => (
                $"this block's rule is '{main}', so it cannot also have '{rule}'",
                true
            ),
            "alt" when previous == "backup" => ("'alt' comes before 'backup'", false),
            "cont" when model[block, "quantity"]?.Constant is not (null or 1) => ("a 'cont' block has a quantity of 1", true),
            "cont" when route["logic"] is not null => ("the move logic of a 'cont' line is never run", false),
            "cont"
                when destination is Keyword
                    || (model.Named(route, "destination"), model.Named(block.Parent!, "location")) is ({ } there, { } here)
                        && there != here => ("'cont' stays at the process's own location", false),
            "turn" or "full" or "cont" or "empty" when destination?.Bare is Call => (
                $"Loc() cannot be the destination with '{rule}'",
                true
            ),
            "join" or "load" or "send" when destination is Keyword && rule != "send" => ($"nothing can {rule} an entity at Exit", true),
            _ => null,
        };
    }
}
