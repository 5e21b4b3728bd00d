using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Bcl.Syntax;

/// <summary>A parsed BCL file.</summary>
public sealed record BclScript(BclLine[] Lines, LexedText Lexed)
{
    public static BclScript Of(SourceFile file) =>
        file.Derive(source => new BclScript(BclLine.Parse(source.Text, out var lexed), lexed));
}
