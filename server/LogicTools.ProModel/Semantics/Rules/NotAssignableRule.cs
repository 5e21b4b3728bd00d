using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal static class NotAssignableRule
{
    public static readonly Rule Rule = new(
        "not-assignable",
        Severity.Error,
        "An assignment to something that holds no value, or `Variable()` in `Inc`, `Dec`, `Read` or `Prompt`."
    )
    {
        Why = Refused,
        Example = InOperation("Inc Variable(1)"),
        Remedy = "Write `Variable(n) = Variable(n) + 1`.",
    };

    public static void Check(Findings findings, Expression target, bool takesVariableCall)
    {
        var problem = (target, target.Symbol) switch
        {
            (Call, BuiltinFunction { Name: "Variable" }) => takesVariableCall
                ? null
                : "Variable() can be assigned only with '='",
            (NameUse or Cell, null)
            or (
                NameUse
                    or Cell,
                Symbol { Is: NameKind.Variable or NameKind.Attribute or NameKind.Local or NameKind.Array }
            ) => null,
            (_, Symbol other) => $"'{other.Name}' is {Wording.WithArticle(other.Is.Noun())}, so it cannot be assigned",
            _ => "this is not a variable, an attribute or an array's cell, so it cannot be assigned",
        };
        if (problem is not null)
        {
            findings.Add(Rule, target, problem);
        }
    }
}
