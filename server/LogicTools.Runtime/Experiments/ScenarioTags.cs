using System.Security.Cryptography;
using System.Text;
using LogicTools.Runtime.Running;

namespace LogicTools.Runtime.Experiments;

/// <summary>The word that stands for a scenario in the names of the files and sheets that it exports.</summary>
public static class ScenarioTags
{
    private const int ShortLength = 15;
    private const int LongLength = 60;

    /// <summary>
    /// Its first letters and digits, or as much more as it takes to tell it from the others. Empty for the baseline.
    /// </summary>
    public static string Of(string name, IEnumerable<string> all)
    {
        if (name == Trial.Baseline)
        {
            return "";
        }

        // Windows and Excel do not tell names apart by letter case.
        var others = all.Where(other => other != name && other != Trial.Baseline).ToList();
        foreach (var length in (int[])[ShortLength, LongLength])
        {
            var tag = Letters(name, length);
            if (
                tag != ""
                && !others.Exists(other => Letters(other, length).Equals(tag, StringComparison.OrdinalIgnoreCase))
            )
            {
                return tag;
            }
        }

        return $"{Letters(name, ShortLength)}-{Digest(name)}";
    }

    /// <summary>Eight characters that stand for a whole name.</summary>
    public static string Digest(string name) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)))[..8];

    private static string Letters(string name, int most) => string.Concat(name.Where(char.IsLetterOrDigit).Take(most));
}
