using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

/// <summary><see cref="UnresolvedNameCheck"/> finds the names, and respells them.</summary>
internal static class UnknownFieldRule
{
    public static readonly Rule Rule = new(
        "unknown-field",
        Severity.Warning,
        "A field that the handle or structure is not known to have."
    )
    {
        Why =
            "It is a misspelling, a user attribute that is not declared, or a field that LogicTools does not "
            + "know.",
        Example = RuleExamples.Procedure("", "write( first_process->nmae )"),
        Remedy = "Correct the name, declare it under `User_attrib`, or list it under `outsideNames`.",
    };

    public static Diagnostic For(UnresolvedName name, string hint)
    {
        var message =
            name.Owner is StructureType
                ? $"structure '{name.Owner}' has no field '{name.Name}'"
                : $"'{name.Name}' is not a field of {name.Owner} that LogicTools knows";
        return Rule.At(name.Location, message + hint);
    }
}
