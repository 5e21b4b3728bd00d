using LogicTools.Core.Diagnostics;

namespace LogicTools.ProModel.Semantics;

internal static class CircularDefinitionRule
{
    public static readonly Rule Rule = new("circular-definition", Severity.Error, "A macro that is defined by itself.")
    {
        Why = "It has no text.",
        Example = "macro Size = Size + 1\nvariable Lot: integer = Size",
        Remedy = "Give it a value.",
    };
}
