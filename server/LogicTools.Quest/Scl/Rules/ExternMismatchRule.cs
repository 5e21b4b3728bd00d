using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

internal sealed class ExternMismatchRule : ISclCheck
{
    public static readonly Rule Rule = new(
        "extern-mismatch",
        Severity.Warning,
        "An `Extern` entry that disagrees with the subroutine that it declares."
    )
    {
        Why = "Calls would pass the wrong things. The entry is usually older than the subroutine.",
        Example =
            "Extern\n   routine half( x : Integer ) : Real\n\nroutine half( x : Real ) : Real\nBegin\n   return"
            + " x / 2\nEnd",
        Remedy = "The quick fix rewrites the entry.",
    };

    public IEnumerable<Diagnostic> Check(SclModel model)
    {
        var unit = model.Unit;
        foreach (var entry in model.Scopes.SelectMany(scope => scope.ExternEntries))
        {
            var definition = unit.Find(entry.Name) is SubroutineSymbol { Syntax: not null } own
                ? own
                : unit.Project.FindDefinition(entry, unit.Root);
            if (definition is { Header.IsBroken: false } && !entry.Shape.AgreesWith(definition.Shape))
            {
                var fix = Fix.Unsafe(
                    "Update the entry",
                    new TextEdit(entry.Header.Span, Externs.Entry(definition, Externs.StyleOf(entry.Header)))
                );
                yield return Disagreement(entry, definition, fix);
            }
        }

        foreach (
            var entry in model
                .Scopes.SelectMany(scope => scope.Names.Values)
                .OfType<VariableSymbol>()
                .Where(variable => variable.Storage == Storage.Extern)
        )
        {
            if (
                unit.Project.FindInUserDef(entry.Name, unit.Root) is VariableSymbol definition
                && !entry.Type.IsSameAs(definition.Type)
            )
            {
                yield return Disagreement(entry, definition, null);
            }
        }
    }

    private static Diagnostic Disagreement(Symbol entry, Symbol definition, Fix? fix) =>
        Rule.At(
            entry.Location,
            $"this entry disagrees with {definition.Location.DescribeFor(entry.Location.File)}: {definition.Signature}",
            fix
        );
}
