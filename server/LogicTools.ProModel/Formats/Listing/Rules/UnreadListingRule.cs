using LogicTools.Core.Diagnostics;

namespace LogicTools.ProModel.Formats.Listing;

internal static class UnreadListingRule
{
    public static readonly Rule Rule = new(
        "unread-listing",
        Severity.Warning,
        "A section, column or value of a listing that LogicTools does not understand."
    )
    {
        Why = "What is left out is not checked, and the listing is not run without it.",
        Remedy = "Run `logictools convert`, and write that part in the new file.",
    };
}
