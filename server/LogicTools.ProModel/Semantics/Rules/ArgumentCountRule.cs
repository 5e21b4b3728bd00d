using LogicTools.Core.Diagnostics;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal static class ArgumentCountRule
{
    public static readonly Rule Rule = new(
        "argument-count",
        Severity.Error,
        "A call with too few or too many arguments."
    )
    {
        Why = Refused,
        Example = InOperation("Wait N(10)"),
        Remedy = "Match the signature.",
    };
}
