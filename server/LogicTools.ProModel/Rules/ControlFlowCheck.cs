using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>Code that cannot run, subroutines that can end with no result, and local variables that nothing mentions.</summary>
internal sealed class ControlFlowCheck : IFieldCheck
{
    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        if (field.Node is not Block logic)
        {
            return;
        }

        foreach (var statements in field.Nodes.OfType<Block>().Select(block => block.Statements))
        {
            if (
                statements
                    .SkipWhile(statement => !EndsHere(statement))
                    .TakeWhile(statement => statement is not (LabelMark or UnknownStatement))
                    .ToList()
                    is [Command last, var first, ..] dead
                && !first.Descendants().Any(node => node is LabelMark)
            )
            {
                var why = last.Form.Name is "Return" or "Goto" or "Break" or "BreakBlk"
                    ? "nothing gets past"
                    : "the entity goes to another process at";
                findings.Add(
                    ProModelRules.UnreachableCode,
                    new Unreadable([first.First, dead[^1].Last]),
                    $"this can never run: {why} the '{last.Form.Name}' on line {last.Site.LineNumber}",
                    fix: first.First.Use is null && dead[^1].Last.Use is null && !model.Text.IsListing
                        ? Fix.Unsafe("Remove it", Fix.Removal(new Unreadable([first.First, dead[^1].Last]).Site))
                        : null
                );
            }
        }

        var walker = new PathWalker<bool>(model, (command, _) =>
            command.Form.Name == "Stop" || (command.Form.Name == "Return" && field.Commands.Contains(command)) ? null : true
        );
        if (
            field.Record is { Table.Name: "subroutine" } subroutine
            && ModelNames.TypeOf(subroutine) != DataType.None
            && walker.Walk(logic, true).Count > 0
            && !walker.IsUnsure
        )
        {
            findings.Add(
                ProModelRules.MissingReturn,
                subroutine.LocationOf("name"),
                $"'{subroutine.Name}' can end without returning a value, and then gives 0"
            );
        }

        // A macro that we cannot see may use any of them.
        if (field.Nodes.Any(node => node is UnknownStatement or Unreadable or Call { Symbol: null } or NameUse { Symbol: null }))
        {
            return;
        }

        var used = field.Nodes.OfType<NameUse>().Select(use => use.Symbol).ToHashSet();
        foreach (var declaration in field.Nodes.OfType<Declaration>())
        {
            foreach (
                var (name, value) in declaration.Locals.Where(local => !used.Contains(local.Name.Symbol) && local.Name.First.Use is null)
            )
            {
                var isRemovable =
                    declaration.Locals.Count == 1 && value is null or { Constant: not null } && logic.Statements.Contains(declaration);
                findings.Add(
                    ProModelRules.UnusedVariable,
                    name,
                    $"'{name.First.Text}' is never used",
                    fix: isRemovable ? Fix.Unsafe($"Remove '{name.First.Text}'", Removal(declaration.Site, model.Text.IsListing)) : null
                );
            }
        }
    }

    private static bool EndsHere(Statement statement) =>
        statement is Command command
        && (
            command.Form.Name is "Return" or "Goto" or "Break" or "BreakBlk"
            || (EntityFlow.LeavesLogic(command) && command.Form.Name != "Stop")
        );

    private static TextEdit Removal(SourceLocation place, bool keepsColumns) =>
        keepsColumns
            ? new(place.Span, new(' ', place.Span.Length))
            : TextEdit.Delete(
                place.File.WholeLines(place.Span) is var lines && place.File.TextOf(lines).Trim() == place.Text ? lines : place.Span
            );
}
