using LogicTools.Core.Diagnostics;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Lexing;

internal static class SyntaxErrorRule
{
    public static readonly Rule Rule = new(
        "syntax-error",
        Severity.Error,
        "Logic that breaks ProModel's grammar, or a table that is written wrongly."
    )
    {
        Why = Refused,
        Example = InOperation("Wait E(10 sec)"),
        Remedy = "The message says what was expected.",
    };
}
