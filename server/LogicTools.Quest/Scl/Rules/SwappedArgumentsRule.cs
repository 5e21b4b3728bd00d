using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>Finds the swaps that the types do not give away.</summary>
internal sealed class SwappedArgumentsRule : ISclCheck
{
    public static readonly Rule Rule = new(
        "swapped-arguments",
        Severity.Warning,
        "Arguments of one type that seem to be in the wrong order."
    )
    {
        Why = "The call compiles, and gives a wrong answer or fails when it runs.",
        Example = RuleExamples.Procedure("", "write( uniform( 60 , 30 ) )"),
        Remedy = "Put them in the order of the signature.",
    };

    public IEnumerable<Diagnostic> Check(SclModel model) =>
        from subroutine in model.Subroutines
        from call in subroutine.Nodes.OfType<BoundCall>()
        where call.Arguments.Count > 1 && call.Callee != subroutine.Symbol
        let message = OutOfOrder(call) ?? DelimiterFirst(call) ?? CrossedNames(call)
        where message is not null
        select Rule.At(call.Location, message);

    private static string? OutOfOrder(BoundCall call)
    {
        if (call.Callee is not BuiltinFunction { Name: "uniform" or "triangular" })
        {
            return null;
        }

        // The order of triangular's mode is our guess, so only its low is known to come before the others.
        var bounds = call.Arguments.Where(argument => argument.Value.Type == SclType.Real).ToList();
        var lower = bounds.Skip(1).FirstOrDefault(other => NumberIn(other) < NumberIn(bounds[0]));
        return lower is null
            ? null
            : $"the {bounds[0].Parameter.Name} of '{call.Callee.Name}' is above its {lower.Parameter.Name}";
    }

    private static double? NumberIn(BoundArgument argument) => argument.Value.Constant as double?;

    private static string? DelimiterFirst(BoundCall call) =>
        call is { Callee: BuiltinFunction { Name: "index" or "parse_str" }, Arguments: [var text, var sought, ..] }
        && text.Value is { Constant: string { Length: 1 } } or BoundCall { Callee: BuiltinFunction { Name: "chr" } }
        && sought.Value.Constant is null
            ? $"'{call.Callee.Name}' takes the text first, but here that is a single character"
            : null;

    private static string? CrossedNames(BoundCall call)
    {
        if (call.Callee is not SubroutineSymbol)
        {
            return null;
        }

        static bool IsNamedAs(BoundArgument argument, BoundArgument other) =>
            argument.Value is BoundVariable variable
            && variable.Symbol.Name.Equals(other.Parameter.Name, StringComparison.OrdinalIgnoreCase);
        foreach (var first in call.Arguments)
        {
            var second = call.Arguments.FirstOrDefault(other => other != first && IsNamedAs(first, other));
            if (second is not null && IsNamedAs(second, first))
            {
                return $"'{call.Callee.Name}' takes '{first.Parameter.Name}' before '{second.Parameter.Name}'";
            }
        }

        return null;
    }
}
