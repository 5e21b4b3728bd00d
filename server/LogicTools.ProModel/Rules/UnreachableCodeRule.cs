using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

internal sealed class UnreachableCodeRule : IFieldCheck
{
    public static readonly Rule Rule = new("unreachable-code", Severity.Warning, "Statements that can never run.")
    {
        Why =
            "They follow a `Return`, a `Goto` or a `Break`, or a statement that takes the entity to another "
            + "process.",
        Example = "subroutine Check() {\n  Return\n  Display \"done\"\n}",
        Remedy = "Remove or move them.",
        MarksUnneededCode = true,
    };

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        foreach (var node in field.Nodes)
        {
            if (node is Block { Statements.Count: > 1 } block)
            {
                CheckBlock(model, block, findings);
            }
        }
    }

    private static void CheckBlock(BoundModel model, Block block, Findings findings)
    {
        // A Goto may lead to a label, and what we cannot read may be one.
        var fromEnding = block
            .Statements.SkipWhile(statement => !Ends(statement))
            .TakeWhile(statement => statement is not (LabelMark or UnknownStatement))
            .ToList();
        if (fromEnding is not [Command ending, var first, ..] || first.Descendants().Any(node => node is LabelMark))
        {
            return;
        }

        var dead = new Unreadable([first.First, fromEnding[^1].Last]);
        var why = IsJump(ending) ? "nothing gets past" : "the entity goes to another process at";
        var isRemovable = dead.First.Use is null && dead.Last.Use is null && !model.Text.IsListing;
        findings.Add(
            Rule,
            dead,
            $"this can never run: {why} the '{ending.Form.Name}' on line {ending.Site.LineNumber}",
            fix: isRemovable ? Fix.Unsafe("Remove it", Fix.Removal(dead.Site)) : null
        );
    }

    private static bool Ends(Statement statement) =>
        statement is Command command
        && (IsJump(command) || (EntityFlow.LeavesLogic(command) && command.Form.Name != "Stop"));

    private static bool IsJump(Command command) => command.Form.Name is "Return" or "Goto" or "Break" or "BreakBlk";
}
