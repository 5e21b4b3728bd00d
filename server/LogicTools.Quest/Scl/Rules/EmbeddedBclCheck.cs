using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Bcl;
using LogicTools.Quest.Bcl.Semantics;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>The commands in <c>bcl()</c> calls, and what becomes of their results.</summary>
internal sealed class EmbeddedBclCheck : ISclCheck
{
    public IEnumerable<Diagnostic> Check(SclModel model)
    {
        var ignored = model.Subroutines.SelectMany(IgnoredResults).ToList();
        return EmbeddedBcl.Of(model).SelectMany(binder => binder.Diagnostics).Concat(ignored is [] || ReadsStatus(model) ? [] : ignored);
    }

    private static IEnumerable<Diagnostic> IgnoredResults(BoundSubroutine subroutine)
    {
        foreach (var node in subroutine.Nodes)
        {
            var (call, message) = node switch
            {
                BoundCallStatement { Call: var dropped } when dropped.Callee == Functions.Bcl => (dropped, "this result is thrown away"),
                BoundAssignment { Target: BoundVariable { Symbol: { Storage: Storage.Local } variable }, Value: var value }
                    when (value is BoundConversion conversion ? conversion.Operand : value) is BoundCall stored
                        && stored.Callee == Functions.Bcl
                        && !IsRead(subroutine, variable) => (stored, $"nothing reads '{variable.Name}'"),
                _ => default,
            };
            if (call is not null)
            {
                yield return BclRules.IgnoredResult.At(call.Location, $"{message}, so a failed command would go unnoticed");
            }
        }
    }

    private static bool IsRead(BoundSubroutine subroutine, VariableSymbol variable) =>
        subroutine.Nodes.Any(parent =>
            (parent is BoundAssignment { Target: BoundVariable } assignment ? [assignment.Value] : parent.Children).Any(child =>
                child is BoundVariable read && read.Symbol == variable
            )
        );

    private static bool ReadsStatus(SclModel model) =>
        model.Subroutines.Any(each => each.ReadsStatus) || model.Summarized.Any(each => each.ReadsStatus);
}
