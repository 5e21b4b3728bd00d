using LogicTools.Core.Diagnostics;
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
}
