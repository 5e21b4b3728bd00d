using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

internal static class FieldOperatorRule
{
    public static readonly Rule Rule = new(
        "field-operator",
        Severity.Error,
        "`.` on a pointer or handle, or `->` on a structure."
    )
    {
        Why =
            "`->` goes through a pointer or handle, and `.` into a structure variable. On a handle, `.` is a "
            + "warning.",
        Example = $"{RuleExamples.Point}\nprocedure show( p : @point )\nBegin\n   write( p.x )\nEnd",
        Remedy = "Use the other operator.",
    };

    public static void Check(BindingContext context, FieldExpression syntax, BoundExpression target)
    {
        var right = target.Type.IsReference ? "->" : ".";
        if (syntax.Operator.Text == right)
        {
            return;
        }

        var what = target.Type switch
        {
            PointerType => "a pointer",
            HandleType => "a handle",
            _ => "a structure, not a pointer",
        };
        var message = $"{Wording.Quote(target.Location.Text)} is {what}; use '{right}', not '{syntax.Operator.Text}'";
        var fix = Fix.Safe($"Change to '{right}'", new TextEdit(syntax.Operator.Span, right));
        context.Report(Rule.At(context.At(syntax.Operator), message, fix).ErrorOnlyIf(target.Type is not HandleType));
    }
}
