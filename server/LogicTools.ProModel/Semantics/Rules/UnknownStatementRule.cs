using LogicTools.Core.Diagnostics;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal static class UnknownStatementRule
{
    public static readonly Rule Rule = new(
        "unknown-statement",
        Severity.Warning,
        "A line that is no statement that LogicTools knows."
    )
    {
        Why = "A later ProModel may have it. Our engine stops there.",
        Example = InOperation("Teleport 5"),
        Remedy = "Correct it, or list its first word under `outsideNames`.",
    };

    /// <summary>What the message says after the word.</summary>
    public const string Complaint = "is not declared, and starts no statement that LogicTools knows";
}
