using LogicTools.Core.Diagnostics;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal static class InvalidNameRule
{
    public static readonly Rule Rule = new(
        "invalid-name",
        Severity.Error,
        "A name that is a reserved word, is too long, or has other characters than letters, digits and `_`."
    )
    {
        Why = Refused,
        Example = "entity Order",
        Remedy = "Rename it.",
    };
}
