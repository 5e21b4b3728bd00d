using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Syntax;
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

    /// <param name="form">The statement that the time stands for.</param>
    public static void Report(Findings findings, Duration time, StatementForm form, LogicKind place)
    {
        var fix = Fix.Safe($"Write '{form.Name}'", TextEdit.Insert(time.Site.Span.Start, $"{form.Name} "));
        findings.Add(
            Rule,
            time,
            $"a bare time is an implicit '{form.Name}'; write it out, or assign the value",
            fix: time.First.Use is null ? fix with { IsSafe = place != LogicKind.AnyLogic } : null
        );
    }
}
