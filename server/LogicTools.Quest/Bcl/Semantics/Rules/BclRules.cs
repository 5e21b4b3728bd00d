using LogicTools.Core.Diagnostics;

namespace LogicTools.Quest.Bcl.Semantics;

/// <summary>
/// Findings in BCL, in a script or inside SCL. All are warnings, since a script may run in a model that is already
/// open. <see cref="BclBinder"/> follows the commands, and asks each rule where it applies.
/// </summary>
internal static class BclRules
{
    public static IReadOnlyList<Rule> OfCommands { get; } =
    [
        UnknownCommandRule.Rule,
        UnknownObjectRule.Rule,
        DuplicateObjectRule.Rule,
        InvalidArgumentRule.Rule,
        UnknownProcedureRule.Rule,
        FileNotFoundRule.Rule,
    ];
}
