using LogicTools.Core.Diagnostics;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

internal static class IncludeNotFoundRule
{
    public static readonly Rule Rule = new(
        "include-not-found",
        Severity.Warning,
        "An `#include` whose file was not found."
    )
    {
        Why =
            "It could declare anything, so unknown names in the file are reported only when they look like "
            + "misspellings.",
        Example = "#include <site_limits.inc>",
        Remedy = "Add its folder to `includePaths`, or its name to `outsideNames`.",
    };

    /// <summary>A file of QUEST's own. That it is not here is no mistake of the user's.</summary>
    private const string QuestInclude = "bclerr.inc";

    public static void Report(BindingContext context, IncludeLine line, SourceLocation location)
    {
        if (line.IsBroken)
        {
            return;
        }

        var name = Paths.Split(line.Path.Content).LastOrDefault("");
        if (
            name.Equals(QuestInclude, StringComparison.OrdinalIgnoreCase)
            || context.Unit.Project.Settings.OutsideNames.Contains(name)
        )
        {
            return;
        }

        const string Places = "beside this file, in a library's Include folder or under 'includePaths'";
        var finding = Rule.At(location, $"cannot find {Wording.Quote(line.Path.Content)} {Places}");
        context.Report(finding with { OutsideName = name });
    }
}
