using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Rules;

internal static class SiemensSclRule
{
    public static readonly Rule Rule = new("siemens-scl", Severity.Info, "A `.scl` file in Siemens' PLC language.")
    {
        Why = "It shares the extension, but is another language, so it is not checked.",
        Example = "FUNCTION_BLOCK Motor\nVAR_INPUT\n   Start : BOOL;\nEND_VAR\nEND_FUNCTION_BLOCK",
        Remedy = "Nothing, or list the file under `exclude`.",
    };

    public static Diagnostic For(SourceFile file) =>
        Rule.At(file.At(file.LineSpan(0)), "this looks like Siemens PLC code, not QUEST's SCL, so it is not checked");
}
