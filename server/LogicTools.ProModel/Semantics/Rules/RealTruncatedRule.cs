using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Syntax;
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

    // Rand() into an integer is the manual's own way to draw a whole number.
    public static void Check(Findings findings, DataType wanted, string holder, Expression value)
    {
        if (
            wanted == DataType.Integer
            && value.Type == DataType.Real
            && !(value.Constant is { } number && double.IsInteger(number))
            && !value.Descendants().Any(node => node is Call { Symbol: BuiltinFunction { Name: "Rand" or "Variable" } })
        )
        {
            var span = value.Site.Span;
            var fix =
                value.First.Use is null && value.Last.Use is null
                    ? Fix.Unsafe("Round it", TextEdit.Insert(span.Start, "Round("), TextEdit.Insert(span.End, ")"))
                    : null;
            findings.Add(
                MakesFraction(value) ? Rule : Rule with { Severity = Severity.Info },
                value,
                $"{holder} is an integer, so this loses its fraction; use Round() or Trunc(), or make it real",
                fix: fix
            );
        }
    }

    // A real that is only looked up, in a variable, an array or a table function, is often a whole number.
    private static bool MakesFraction(Expression value) =>
        value
            .Descendants()
            .Any(node =>
                node is Binary { Operator: "/" or "**" }
                || node is Literal { Type: DataType.Real }
                || node is Expression { Type: DataType.Real, Symbol: BuiltinFunction }
                || node is Expression { Type: DataType.Real, Symbol: Symbol { Is: NameKind.Distribution } }
            );
}
