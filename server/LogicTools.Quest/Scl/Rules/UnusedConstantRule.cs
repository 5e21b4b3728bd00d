using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

/// <summary><see cref="UnusedDeclarationCheck"/> finds the constants.</summary>
internal static class UnusedConstantRule
{
    public static readonly Rule Rule = new("unused-constant", Severity.Warning, "A constant that nothing mentions.")
    {
        Why = "Its value may have been typed out somewhere instead. Constants of included files are passed over.",
        Example = RuleExamples.Procedure("Const\n   offset 32", "write( 97 - 32 )"),
        Remedy = "Use it or remove it.",
        MarksUnneededCode = true,
    };

    // The fix is not safe: the declaration may be all that says what was meant, and its comment goes with it.
    public static Diagnostic For(ConstantSymbol constant)
    {
        var fix = Fix.Unsafe($"Remove '{constant.Name}'", LineRemoval.Of(constant.Location.File, constant.Line));
        return Rule.At(constant.Location, $"'{constant.Name}' is never used", fix);
    }
}
