using LogicTools.Core.Diagnostics;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Syntax;

internal static class UnknownSyntaxRule
{
    public static readonly Rule Rule = new(
        "unknown-syntax",
        Severity.Warning,
        "A spelling that is not in ProModel's manual."
    )
    {
        Why = "ProModel may refuse it.",
        Example = InOperation("If Clock() == 0 Then Wait 1"),
        Remedy = "Use the documented form.",
    };
}
