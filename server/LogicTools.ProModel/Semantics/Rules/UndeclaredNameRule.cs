using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Syntax;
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

    /// <param name="noun">What its place needs, as in "an array"; empty for any value.</param>
    public static void Report(Findings findings, Token name, string noun, string? meant, bool isCertain)
    {
        var kind = noun.Length > 0 ? $" as {noun}" : "";
        findings.Add(
            Rule,
            name,
            $"'{name.Text}' is not declared{kind}{Spelling.Hint(meant)}",
            isCertain,
            meant,
            name.Text
        );
    }
}
