using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

internal sealed class MissingReturnRule : ISclCheck
{
    public IEnumerable<Diagnostic> Check(SclModel model) =>
        from routine in model.Subroutines
        where
            routine.Symbol.Shape.IsRoutine
            && routine.Syntax is { Header.IsBroken: false, End: not null }
            && new ControlFlow(unknownGoesOn: false).CanComplete(routine.Body)
        select SclRules.MissingReturn.At(
            routine.Symbol.Location,
            routine.Nodes.Any(node => node is BoundReturn)
                ? $"routine '{routine.Symbol.Name}' can reach its 'End' without returning a value"
                : $"routine '{routine.Symbol.Name}' never returns a value"
        );
}
