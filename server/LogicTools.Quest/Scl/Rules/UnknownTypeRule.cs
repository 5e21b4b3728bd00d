using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

/// <summary><see cref="UnresolvedNameCheck"/> finds the names, and respells them.</summary>
internal static class UnknownTypeRule
{
    public static readonly Rule Rule = new(
        "unknown-type",
        Severity.Warning,
        "A type that is neither a structure nor a known built-in."
    )
    {
        Why = "Variables of the type are not checked.",
        Example = "procedure show( n : Integr )\nBegin\n   write( n )\nEnd",
        Remedy = "Correct the name, include the structure, or list it under `outsideNames`.",
    };

    public static Diagnostic For(UnresolvedName name, string hint) =>
        Rule.At(name.Location, $"'{name.Name}' is not a structure, nor a type that LogicTools knows{hint}");
}
