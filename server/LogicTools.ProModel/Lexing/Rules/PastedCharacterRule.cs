using LogicTools.Core.Diagnostics;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Lexing;

internal static class PastedCharacterRule
{
    public static readonly Rule Rule = new(
        "pasted-character",
        Severity.Warning,
        "No-break spaces, invisible characters or curly quotes in logic."
    )
    {
        Why = "Web pages and word processors put them in.",
        Example = InOperation("Display \u201Cdone\u201D"),
        Remedy = "The quick fix, or `check --fix`, replaces them all.",
    };
}
