using LogicTools.Core.Diagnostics;

namespace LogicTools.ProModel.Semantics;

internal static class FutureKeywordRule
{
    public static readonly Rule Rule = new(
        "future-keyword",
        Severity.Info,
        "A name that ProModel keeps for future use."
    )
    {
        Why = "Some versions may refuse it.",
        Example = "location Queue",
        Remedy = "Rename it.",
    };
}
