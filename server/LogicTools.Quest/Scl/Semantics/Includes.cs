using LogicTools.Core.Diagnostics;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

internal static class Includes
{
    public const int Deepest = 32;

    /// <summary>A file of QUEST's own. That it is not here is no mistake of the user's.</summary>
    private const string QuestInclude = "bclerr.inc";

    /// <summary>The context inside the file that the line includes; null when there is none to read, with the reason reported.</summary>
    public static BindingContext? Enter(this BindingContext context, IncludeLine line)
    {
        var location = context.File.At(line.Path.Span);
        var file = line.IsBroken ? null : context.Unit.Project.ResolveInclude(context.File, line.Path.Content);
        if (file is null)
        {
            context.Scope.HasUnseenNames = true;
            ReportMissing(context, line, location);
            return null;
        }

        context.Record(line.Path, new IncludedFileSymbol(file));
        var chain = context.IncludedFrom.Add(location);
        if (chain.FindIndex(link => context.Unit.Project.IsSameFile(link.File, file)) is var start and >= 0)
        {
            var names = string.Join(" -> ", chain.Select(link => link.File.Name).Append(file.Name));
            var cause = string.Join('\n', chain.Skip(start).Select(link => link.File.Path).Order(StringComparer.Ordinal));
            context.Report(SclRules.IncludeCycle.At(chain[0], $"'{file.Name}' includes itself: {names}") with { SharedCause = cause });
            return null;
        }

        if (chain.Count > Deepest || (context.Log.Expansions += 100) > ConstantBinder.MostExpansions)
        {
            context.Scope.HasUnseenNames = true;
            context.Report(CommonRules.LimitExceeded.At(chain[0], "this leads to too many includes, or too deep ones, for all to be read"));
            return null;
        }

        return context with
        {
            File = file,
            IncludedFrom = chain,
        };
    }

    private static void ReportMissing(BindingContext context, IncludeLine line, SourceLocation location)
    {
        var name = line.IsBroken ? null : Paths.Split(line.Path.Content).LastOrDefault("");
        if (
            name is not null
            && !name.Equals(QuestInclude, StringComparison.OrdinalIgnoreCase)
            && !context.Unit.Project.Settings.OutsideNames.Contains(name)
        )
        {
            var message =
                $"cannot find {Wording.Quote(line.Path.Content)} beside this file, in a library's Include folder or under 'includePaths'";
            context.Report(SclRules.IncludeNotFound.At(location, message) with { OutsideName = name });
        }
    }
}
