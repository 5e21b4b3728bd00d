using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class SpreadAsStreamRule : IFieldCheck
{
    public static readonly Rule Rule = new(
        "spread-as-stream",
        Severity.Warning,
        "A distribution whose stream is not a whole number."
    )
    {
        Why = "It was meant as a parameter. `E(4.34, 3.57)` has no spread: it draws from stream 3.",
        Example = InOperation("Wait E(4.34, 3.57)"),
        Remedy = "Remove it, or choose a distribution that has a spread.",
    };

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        foreach (var node in field.Nodes)
        {
            if (node is not Call { Symbol: BuiltinFunction { IsRandom: true } function } call)
            {
                continue;
            }

            var argument = call
                .Arguments.Zip(function.Parameters)
                .FirstOrDefault(pair => pair.Second.Kind == ParameterKind.Stream)
                .First;
            if (argument is { Constant: >= 1 and <= 100 and var stream } && !double.IsInteger(stream))
            {
                var message =
                    $"this is a stream, not a parameter: {function.Signature} draws from stream {(int)stream}";
                findings.Add(Rule, argument, message);
            }
        }
    }
}
