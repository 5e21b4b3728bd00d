using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class UnusedVariableRule : IFieldCheck
{
    public static readonly Rule Rule = new(
        "unused-variable",
        Severity.Warning,
        "A local variable that nothing mentions."
    )
    {
        Why = "It is left over, or another name was used by mistake.",
        Example = InOperation("Int Spare"),
        Remedy = "Remove it.",
        MarksUnneededCode = true,
    };

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        if (field.Node is not Block logic || field.Locals.Count == 0)
        {
            return;
        }

        // A macro that we cannot see may use any of them.
        if (
            field.Nodes.Exists(node =>
                node is UnknownStatement or Unreadable or Call { Symbol: null } or NameUse { Symbol: null }
            )
        )
        {
            return;
        }

        var used = field.Nodes.OfType<NameUse>().Select(use => use.Symbol).ToHashSet();
        foreach (var declaration in field.Nodes.OfType<Declaration>())
        {
            foreach (var (name, value) in declaration.Locals)
            {
                if (used.Contains(name.Symbol) || name.First.Use is not null)
                {
                    continue;
                }

                var isRemovable =
                    declaration.Locals.Count == 1
                    && value is null or { Constant: not null }
                    && logic.Statements.Contains(declaration);
                var fix = isRemovable
                    ? Fix.Unsafe($"Remove '{name.First.Text}'", Removal(model, declaration.Site))
                    : null;
                findings.Add(Rule, name, $"'{name.First.Text}' is never used", fix: fix);
            }
        }
    }

    private static TextEdit Removal(BoundModel model, SourceLocation place)
    {
        // A listing is read by its columns, which must not shift.
        if (model.Text.IsListing)
        {
            return new(place.Span, new(' ', place.Span.Length));
        }

        var lines = place.File.WholeLines(place.Span);
        var standsAlone = place.File.TextOf(lines).Trim() == place.Text;
        return TextEdit.Delete(standsAlone ? lines : place.Span);
    }
}
