using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Bcl.Syntax;

/// <summary>QUEST ignores extensions, so a script is often a .txt file, among notes and tables of data.</summary>
internal static class BclTextFiles
{
    private const int CharactersLookedAt = 2000;

    public static bool IsText(string path) => path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase);

    /// <summary>In BCLMACROS one known command near the top is enough. Elsewhere half of them must be known.</summary>
    public static bool HoldsCommands(SourceFile file)
    {
        var top = file.Text[..Math.Min(file.Text.Length, CharactersLookedAt)];
        if (!top.Split('\r', '\n').Any(BclGrammar.StartsLikeCommand))
        {
            return false;
        }

        var lines = BclLine.Parse(top, out _);
        var known = lines.Count(line => line.Command is not null);
        var isAmongMacros = Paths.Split(file.Path).Contains("BCLMACROS", StringComparer.OrdinalIgnoreCase);
        return known > 0 && (isAmongMacros || 2 * known >= lines.Length);
    }
}
