using LogicTools.Core.Diagnostics;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal static class UnknownNameRule
{
    public static readonly Rule Rule = new(
        "unknown-name",
        Severity.Warning,
        "A call of something that is neither declared nor a known function."
    )
    {
        Why = "A later ProModel may have it. Our engine stops there.",
        Example = InOperation("Wait Forecast()"),
        Remedy = "Correct the name, or list it under `outsideNames`.",
    };

    /// <summary>What the message says after the name.</summary>
    public const string Complaint = "is not declared, nor a function that LogicTools knows";
}
