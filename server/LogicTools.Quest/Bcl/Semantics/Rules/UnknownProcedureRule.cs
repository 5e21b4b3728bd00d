using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Bcl.Syntax;

namespace LogicTools.Quest.Bcl.Semantics;

internal static class UnknownProcedureRule
{
    public static readonly Rule Rule = new(
        "unknown-procedure",
        Severity.Warning,
        "A procedure that no compiled file has."
    )
    {
        Why = "`SCL_EXEC` and the logic of an element see only USERDEF and the files that `SCL_COMPILE` has named.",
        ExampleLanguage = "bcl",
        Example = "SCL_EXEC build_line",
        Remedy = "Correct the name, or compile its file first.",
    };

    /// <summary>For a procedure that none of the compiled files has. Null when one that we have not seen may.</summary>
    public static BclMistake? Check(CompiledFiles compiled, BclArgument name, bool mayHaveCompiledMore)
    {
        // When other files may be in memory, only what looks like a slip of the keys is worth a word.
        var message = compiled.DescribeMissing(name.Text, out var meant);
        if (mayHaveCompiledMore && meant is null)
        {
            return null;
        }

        return new(Rule, name.Token.ValueSpan, message) { Meant = meant, OutsideName = name.Text };
    }
}
