using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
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

    public static void NoBrackets(Findings findings, Token name, BuiltinFunction function) =>
        findings.Add(
            Rule,
            name,
            $"a function is called with brackets, as in '{function.Name}()'",
            meant: $"{name.Text}()"
        );

    /// <param name="sign">It is <c>==</c> or <c>!=</c>.</param>
    public static void ForeignComparison(Findings findings, Token sign)
    {
        var meant = sign.Is("==") ? "=" : "<>";
        findings.Add(Rule, sign, $"'{sign.Text}' is not in ProModel's manual; it is read as '{meant}'", meant: meant);
    }

    public static void ExtraPriority(Findings findings, Token comma) =>
        findings.Add(
            Rule,
            comma,
            "only old versions of ProModel take more than one priority; LogicTools uses the first"
        );
}
