using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

internal sealed class IgnoredBclResultRule : ISclCheck
{
    public static readonly Rule Rule = new(
        "ignored-bcl-result",
        Severity.Warning,
        "A `bcl()` whose result nothing looks at."
    )
    {
        Why = "A command that fails does not stop the macro, which goes on with a model that is wrong.",
        Example = "procedure main()\nBegin\n   bcl( 'RUN 3600' )\nEnd",
        Remedy = "Test the result, or `bcl_status`, for 0. One procedure can do that for every command.",
    };

    public IEnumerable<Diagnostic> Check(SclModel model)
    {
        var ignored = model.Subroutines.SelectMany(IgnoredResults).ToList();
        return ignored is [] || ReadsStatus(model) ? [] : ignored;
    }

    private static IEnumerable<Diagnostic> IgnoredResults(BoundSubroutine subroutine)
    {
        foreach (var node in subroutine.Nodes)
        {
            var (call, message) = node switch
            {
                BoundCallStatement { Call: var dropped } when dropped.Callee == Functions.Bcl => (
                    dropped,
                    "this result is thrown away"
                ),
                BoundAssignment
                {
                    Target: BoundVariable { Symbol: { Storage: Storage.Local } variable },
                    Value: var value
                }
                    when (value is BoundConversion conversion ? conversion.Operand : value) is BoundCall stored
                        && stored.Callee == Functions.Bcl
                        && !IsRead(subroutine, variable) => (stored, $"nothing reads '{variable.Name}'"),
                _ => default,
            };
            if (call is not null)
            {
                yield return Rule.At(call.Location, $"{message}, so a failed command would go unnoticed");
            }
        }
    }

    private static bool IsRead(BoundSubroutine subroutine, VariableSymbol variable) =>
        subroutine.Nodes.Any(parent =>
            (parent is BoundAssignment { Target: BoundVariable } assignment ? [assignment.Value] : parent.Children).Any(
                child => child is BoundVariable read && read.Symbol == variable
            )
        );

    private static bool ReadsStatus(SclModel model) =>
        model.Subroutines.Any(each => each.ReadsStatus) || model.Summarized.Any(each => each.ReadsStatus);
}
