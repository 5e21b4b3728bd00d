using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Semantics;

internal sealed class MissingReturnRule : ISclCheck
{
    public static readonly Rule Rule = new(
        "missing-return",
        Severity.Warning,
        "A routine that can end without returning a value."
    )
    {
        Why = "Its result is undefined. The engine stops there.",
        Example = "routine sign( x : Real ) : Integer\nBegin\n   if( x > 0 ) then\n      return 1\n   endif\nEnd",
        Remedy = "Return a value on every path.",
    };

    public IEnumerable<Diagnostic> Check(SclModel model) =>
        from routine in model.Subroutines
        where
            routine.Symbol.Shape.IsRoutine
            && routine.Syntax is { Header.IsBroken: false, End: not null }
            && new ControlFlow(unknownGoesOn: false).CanComplete(routine.Body)
        select Rule.At(
            routine.Symbol.Location,
            routine.Nodes.Any(node => node is BoundReturn)
                ? $"routine '{routine.Symbol.Name}' can reach its 'End' without returning a value"
                : $"routine '{routine.Symbol.Name}' never returns a value"
        );

    public static Diagnostic BareReturn(SourceLocation location, SubroutineSymbol routine) =>
        Rule.At(location, $"routine '{routine.Name}' must return {Conversions.Describe(routine.Shape.Result)}");
}
