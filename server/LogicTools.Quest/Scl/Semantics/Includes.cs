using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

internal static class Includes
{
    public const int Deepest = 32;

    /// <summary>
    /// The context inside the file that the line includes; null when there is none to read, with the reason reported.
    /// </summary>
    public static BindingContext? Enter(this BindingContext context, IncludeLine line)
    {
        var location = context.File.At(line.Path.Span);
        var file = line.IsBroken ? null : context.Unit.Project.ResolveInclude(context.File, line.Path.Content);
        if (file is null)
        {
            context.Scope.HasUnseenNames = true;
            IncludeNotFoundRule.Report(context, line, location);
            return null;
        }

        context.Record(line.Path, new IncludedFileSymbol(file));
        var chain = context.IncludedFrom.Add(location);
        if (IncludeCycleRule.Check(context.Unit.Project, chain, file) is { } cycle)
        {
            context.Report(cycle);
            return null;
        }

        if (chain.Count > Deepest || (context.Log.Expansions += 100) > ConstantBinder.MostExpansions)
        {
            context.Scope.HasUnseenNames = true;
            context.Report(
                CommonRules.LimitExceeded.At(
                    chain[0],
                    "this leads to too many includes, or too deep ones, for all to be read"
                )
            );
            return null;
        }

        return context with
        {
            File = file,
            IncludedFrom = chain,
        };
    }
}
