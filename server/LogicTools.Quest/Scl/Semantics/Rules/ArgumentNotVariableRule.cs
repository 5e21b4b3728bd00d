using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Semantics;

internal static class ArgumentNotVariableRule
{
    public static readonly Rule Rule = new(
        "argument-not-variable",
        Severity.Error,
        "A `Var` parameter given something that is not a variable."
    )
    {
        Why = "The subroutine has nowhere to store its result.",
        Example = RuleExamples.Procedure("", "read_line( #16 , 'text' )"),
        Remedy = "Pass a variable, an array element or a field.",
    };

    /// <summary>Null when the argument of a <c>Var</c> parameter is a variable.</summary>
    /// <param name="subject">Names the parameter.</param>
    public static Diagnostic? Check(ICallable callee, BoundExpression value, Func<string> subject)
    {
        if (value.IsVariable)
        {
            return null;
        }

        // Whatever else a documented built-in may accept, it has been seen to store its result here.
        var storesResult = callee.IsCertain || callee is BuiltinFunction { IsDocumented: true };
        var message = $"{subject()} is passed by reference, so it needs a variable to store into";
        return Rule.At(value.Location, message)
            .ErrorOnlyIf(storesResult && value is not (BoundHandleField or BoundElement));
    }
}
