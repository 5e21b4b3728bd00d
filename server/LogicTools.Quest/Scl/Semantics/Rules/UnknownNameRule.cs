using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>
/// <c>UnresolvedNameCheck</c> finds the names that are used, and the binder those in a BCL_VAR section.
/// </summary>
internal static class UnknownNameRule
{
    public static readonly Rule Rule = new(
        "unknown-name",
        Severity.Warning,
        "A name that is neither declared nor a known built-in."
    )
    {
        Why =
            "It is a misspelling, or one of the QUEST built-ins that LogicTools does not know. The engine stops"
            + " there.",
        Example = RuleExamples.Procedure("", "write( lne( 'abc' ) )"),
        Remedy = "Correct the name, or list it under `outsideNames` in the settings.",
    };

    public static Diagnostic For(UnresolvedName name, string hint) =>
        Rule.At(name.Location, $"'{name.Name}' is not declared, nor a built-in that LogicTools knows{hint}");

    public static Diagnostic UndeclaredBclVariable(UnresolvedName name, BuiltinValue builtin) =>
        Rule.At(name.Location, $"'{name.Name}' is not declared; add '{builtin.Signature}' to a BCL_VAR section");

    public static Diagnostic NoSuchBclVariable(VariableSymbol variable)
    {
        var meant = Spelling.Closest(variable.Name, Values.BclVariables.Select(known => known.Name));
        var hint = meant is null ? "; those are bcl_msg and bcl_status" : Spelling.Hint(meant);
        var fix = Fix.Respell(meant, variable.Location.Span);
        return Rule.At(variable.Location, $"'{variable.Name}' is not a BCL variable{hint}", fix);
    }
}
