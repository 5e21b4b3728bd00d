using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Syntax;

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

    public static void Check(string name, SourceLocation location, Findings findings)
    {
        if (Words.ReservedForLater.Contains(name))
        {
            findings.Add(Rule, location, $"ProModel keeps '{name}' for future use, and may refuse it as a name");
        }
    }
}
