using LogicTools.Core.Diagnostics;

namespace LogicTools.ProModel.Records;

internal static class DuplicateDeclarationRule
{
    public static readonly Rule Rule = new("duplicate-declaration", Severity.Error, "A name that is declared twice.")
    {
        Why = "Names ignore case, and are unique across all of a model's tables.",
        Example = "entity Pallet\nlocation PALLET",
        Remedy = "Rename one.",
    };
}
