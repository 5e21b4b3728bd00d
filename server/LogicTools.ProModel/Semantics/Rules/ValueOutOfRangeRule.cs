using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal sealed class ValueOutOfRangeRule : IFieldCheck
{
    public static readonly Rule Rule = new(
        "value-out-of-range",
        Severity.Error,
        "A priority outside 0 to 999, a negative quantity, or another constant that its place does not take."
    )
    {
        Why = Stops,
        Example = InOperation("Wait U(5, 0)"),
        Remedy = "The message gives the range.",
    };

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        foreach (var node in field.Nodes)
        {
            if (node is not Call { Symbol: BuiltinFunction { Needs: { } needs } function } call)
            {
                continue;
            }

            var constants = call
                .Arguments.Zip(function.Parameters)
                .Where(pair => !pair.Second.IsOptional)
                .Select(pair => pair.First.Constant)
                .OfType<double>()
                .ToArray();
            var areAllKnown = constants.Length == function.Parameters.Count(parameter => !parameter.IsOptional);
            if (areAllKnown && !needs.IsMet(constants))
            {
                findings.Add(
                    Rule,
                    call,
                    $"{function.Name}() needs {needs.Words}",
                    certain: function.Name is "U" or "T"
                );
            }
        }
    }

    public static void CheckArgument(Findings findings, Parameter parameter, Expression value)
    {
        if (value.Constant is { } number && parameter.ProblemWith(number) is { } problem)
        {
            findings.Add(Rule, value, problem, certain: number < 0 || parameter.Kind != ParameterKind.Count);
        }
    }

    public static void NegativeTime(Findings findings, TokenRange time) =>
        findings.Add(Rule, time, "a negative time counts as 0", certain: false);

    public static void DivisionByZero(Findings findings, TokenRange division) =>
        findings.Add(Rule, division, "this divides by zero", certain: false);
}
