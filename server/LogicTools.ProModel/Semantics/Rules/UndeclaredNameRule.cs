using LogicTools.Core.Diagnostics;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal static class UndeclaredNameRule
{
    public static readonly Rule Rule = new(
        "undeclared-name",
        Severity.Error,
        "A name that no table and no `Int` or `Real` declares."
    )
    {
        Why = Refused,
        Example = InOperation("Inc Total"),
        Remedy = "Correct the name, or declare it.",
    };
}
