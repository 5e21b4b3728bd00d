using System.Collections.Immutable;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Semantics;

internal static class IncludeCycleRule
{
    public static readonly Rule Rule = new(
        "include-cycle",
        Severity.Warning,
        "A file that includes itself, directly or through others."
    )
    {
        Why = "LogicTools reads each file once, but QUEST may not stop.",
        Remedy = "Move what both need into a third file.",
    };

    /// <summary>Null unless the file is among those whose includes have led to it.</summary>
    /// <param name="chain">Those includes, outermost first.</param>
    public static Diagnostic? Check(SclProject project, ImmutableList<SourceLocation> chain, SourceFile file)
    {
        var start = chain.FindIndex(link => project.IsSameFile(link.File, file));
        if (start < 0)
        {
            return null;
        }

        var names = string.Join(" -> ", chain.Select(link => link.File.Name).Append(file.Name));
        var cause = string.Join('\n', chain.Skip(start).Select(link => link.File.Path).Order(StringComparer.Ordinal));
        return Rule.At(chain[0], $"'{file.Name}' includes itself: {names}") with { SharedCause = cause };
    }
}
