using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class InvalidRoutingRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "invalid-routing",
        Severity.Error,
        "Rules that cannot go together in one routing block."
    )
    {
        Why = Refused,
        Example = $"{PartAtMill}process Part at Mill {{\n  routing {{\n    Part to Exit by alt\n  }}\n}}",
        Remedy = "A block has one main rule; `alt`, `backup` and `dep` come after it.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var block in ReadableBlocks(model))
        {
            if (block.Children.Count == 0)
            {
                findings.Add(Rule, block.Head, "this routing has no line, such as 'Part to Exit'");
            }

            foreach (var route in block.Children)
            {
                if (Problem(model, block, route) is var (message, isCertain))
                {
                    findings.Add(Rule, route.Head, message, isCertain);
                }
            }
        }
    }

    /// <summary>The routing blocks whose lines have no mistake and whose rules are all known.</summary>
    public static IEnumerable<Record> ReadableBlocks(BoundModel model) =>
        model
            .Processes.SelectMany(process => process.Blocks)
            .Where(block => !block.IsBroken && block.Children.TrueForAll(IsReadable));

    private static bool IsReadable(Record route) =>
        !route.IsBroken && route.Table["rule"].Choices.Any(choice => choice.Word == route.Word("rule"));

    private static bool IsSecondary(string rule) => rule is "alt" or "backup" or "dep";

    private static (string Message, bool IsCertain)? Problem(BoundModel model, Record block, Record route)
    {
        var rule = route.Word("rule");
        var main = block.Children[0].Word("rule");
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
            "cont" when model[block, "quantity"]?.Constant is not (null or 1) => (
                "a 'cont' block has a quantity of 1",
                true
            ),
            "cont" when route["logic"] is not null => ("the move logic of a 'cont' line is never run", false),
            "cont"
                when destination is Keyword
                    || (model.Named(route, "destination"), model.Named(block.Parent!, "location"))
                        is
                        ({ } there, { } here)
                        && there != here => ("'cont' stays at the process's own location", false),
            "turn" or "full" or "cont" or "empty" when destination?.Bare is Call => (
                $"Loc() cannot be the destination with '{rule}'",
                true
            ),
            "join" or "load" or "send" when destination is Keyword && rule != "send" => (
                $"nothing can {rule} an entity at Exit",
                true
            ),
            _ => null,
        };
    }
}
