using LogicTools.Core.Diagnostics;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal static class RealTruncatedRule
{
    public static readonly Rule Rule = new(
        "real-truncated",
        Severity.Warning,
        "A real value that is stored in an integer."
    )
    {
        Why = "ProModel drops the fraction without a word, so 3.9 becomes 3.",
        Example = $"attribute Started: integer\n{InOperation("Started = Clock()")}",
        Remedy = "Make it real, or say what is meant with `Round()` or `Trunc()`.",
    };
}
