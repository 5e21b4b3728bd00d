using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

internal static class CircularDefinitionRule
{
    public static readonly Rule Rule = new("circular-definition", Severity.Error, "A macro that is defined by itself.")
    {
        Why = "It has no text.",
        Example = "macro Size = Size + 1\nvariable Lot: integer = Size",
        Remedy = "Give it a value.",
    };

    /// <param name="name">The macro's name, inside the text that it leads to.</param>
    /// <param name="use">The outermost macro's name, in the logic.</param>
    public static void Report(Findings findings, Token name, Token use, Symbol macro) =>
        findings.Add(
            Rule,
            new Token(name.Kind, name.Text, name.Location, false) { Use = use },
            $"'{macro.Name}' is defined by itself"
        );
}
