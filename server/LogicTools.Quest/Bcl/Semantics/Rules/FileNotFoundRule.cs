using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Syntax;

namespace LogicTools.Quest.Bcl.Semantics;

internal static class FileNotFoundRule
{
    public static readonly Rule Rule = new(
        "file-not-found",
        Severity.Warning,
        "An `SCL_COMPILE` whose file was not found."
    )
    {
        Why = "The command will fail, unless the file is in a library that LogicTools cannot see.",
        ExampleLanguage = "bcl",
        Example = "SCL_COMPILE 'site_macros.scl' 0",
        Remedy = "Add its library to `libraries`, or its name to `outsideNames`.",
    };

    public static BclMistake For(BclArgument file)
    {
        var message = $"cannot find {Wording.Quote(file.Text)} beside this file or in a library";
        return new(Rule, file.Token.ValueSpan, message) { OutsideName = file.Text };
    }
}
