using LogicTools.Core.Diagnostics;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal static class ImplicitWaitRule
{
    public static readonly Rule Rule = new(
        "implicit-wait",
        Severity.Warning,
        "A bare time, which old models have for `Wait` or `Move For`."
    )
    {
        Why = "It is easily a value that was meant to be assigned.",
        Example = InOperation("N(5, 1) min"),
        Remedy = "The quick fix writes the statement out.",
    };
}
