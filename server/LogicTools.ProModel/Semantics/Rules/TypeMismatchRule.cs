using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal sealed class TypeMismatchRule : IFieldCheck
{
    public static readonly Rule Rule = new("type-mismatch", Severity.Error, "A value used as something that it is not.")
    {
        Why = Refused,
        Example = InOperation("Display \"Lot \" + 5"),
        Remedy = "Join strings with `$`, and give an array one index for each dimension.",
    };

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        foreach (var node in field.Nodes)
        {
            if (
                node is Cell { Symbol: Symbol array } cell
                && model[array.Record!, "dimensions"] is Sequence sizes
                && cell.Indexes.Count != sizes.Items.Count
            )
            {
                var dimensions = Wording.Count(sizes.Items.Count, "dimension");
                findings.Add(Rule, cell, $"'{cell.First.Text}' has {dimensions}, but this names {cell.Indexes.Count}");
            }
        }
    }

    /// <param name="user">What needs the number.</param>
    public static void StringForNumber(Findings findings, Expression value, string user) =>
        findings.Add(Rule, value, $"{user} needs a number, but this is a string");

    /// <param name="hasName">An operand is the name of an entity, a location or a resource.</param>
    public static void StringOperand(Findings findings, TokenRange operation, string sign, bool compares, bool hasName)
    {
        var advice = sign == "+" ? "; '$' joins strings" : "";
        var message = compares ? "a string cannot be compared with a number" : $"'{sign}' needs numbers{advice}";
        findings.Add(Rule, operation, message, certain: !hasName);
    }

    public static void UnusedString(Findings findings, Expression value) =>
        findings.Add(Rule, value, "nothing is done with this string", certain: false);

    public static void NoResult(Findings findings, Expression call) =>
        findings.Add(Rule, call, $"'{call.First.Text}' has no type, so it gives no value");

    public static void UnwantedResult(Findings findings, Expression value, string subroutine) =>
        findings.Add(Rule, value, $"'{subroutine}' has no type, so nothing gets this value", certain: false);

    public static void KeywordForValue(Findings findings, TokenRange word) =>
        findings.Add(Rule, word, $"'{word.First.Text}' is not a value");

    public static void WholeArray(Findings findings, TokenRange use, Symbol array) =>
        findings.Add(Rule, use, $"'{array.Name}' is an array; name a cell, as in '{array.Name}[1]'");

    public static void Unexpected(Findings findings, Expression value, Parameter parameter) =>
        findings.Add(Rule, value, $"expected {parameter.Expectation}");

    public static void LogTitle(Findings findings, Expression title) =>
        findings.Add(Rule, title, "the title of a 'Log' is one string in quotes");
}
