using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

/// <summary><see cref="UnresolvedNameCheck"/> finds the names, and respells them.</summary>
internal static class UndeclaredVariableRule
{
    public static readonly Rule Rule = new(
        "undeclared-variable",
        Severity.Error,
        "An assignment to a name that is not declared."
    )
    {
        Why = "SCL has no implicit variables. It is usually a misspelling.",
        Example = RuleExamples.Procedure("Var\n   total : Real", "totl = 1"),
        Remedy = "Correct the name, or declare it under `Var`.",
    };

    // A name that starts with '$' may be QUEST's own.
    public static Diagnostic For(UnresolvedName name, string hint) =>
        Rule.At(name.Location, $"'{name.Name}' is not declared{hint}").ErrorOnlyIf(!name.Name.StartsWith('$'));
}
