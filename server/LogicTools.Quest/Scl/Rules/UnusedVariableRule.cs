using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

/// <summary><see cref="UnusedDeclarationCheck"/> finds the variables.</summary>
internal static class UnusedVariableRule
{
    public static readonly Rule Rule = new("unused-variable", Severity.Warning, "A variable that nothing mentions.")
    {
        Why =
            "It is left over, or another name was used by mistake. Parameters, and variables that other files "
            + "can see, are passed over.",
        Example = RuleExamples.Procedure("Var\n   spare : Integer", "write( 'hello' , cr )"),
        Remedy = "Remove it.",
        MarksUnneededCode = true,
    };

    // The fix is not safe: the declaration may be all that says what was meant, and its comment goes with it.
    public static Diagnostic For(VariableSymbol variable)
    {
        var fix = Fix.Unsafe($"Remove '{variable.Name}'", Removal(variable));
        return Rule.At(variable.Location, $"'{variable.Name}' is never used", fix);
    }

    private static TextEdit Removal(VariableSymbol variable)
    {
        var names = variable.Line!.Names.Items;
        if (names.Length <= 1)
        {
            return LineRemoval.Of(variable.Location.File, variable.Line);
        }

        // The first of several names goes with the comma after it, and any other with the comma before it.
        var span = variable.Location.Span;
        var index = Array.FindIndex(names, name => name.Span == span);
        return TextEdit.Delete(
            index == 0 ? span with { End = names[1].Span.Start } : span with { Start = names[index - 1].Span.End }
        );
    }
}
