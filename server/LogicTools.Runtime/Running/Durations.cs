using System.Globalization;
using System.Text.RegularExpressions;

namespace LogicTools.Runtime.Running;

/// <summary>Times as a user types them, such as <c>8 hr</c> or <c>1:30:00</c>.</summary>
public static partial class Durations
{
    public static IReadOnlyDictionary<string, double> SecondsPerUnit { get; } =
        new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase)
        {
            ["sec"] = 1,
            ["min"] = 60,
            ["hr"] = 3600,
            ["day"] = 86_400,
            ["wk"] = 604_800,
        };

    /// <summary>Null when the text is no such time.</summary>
    /// <param name="unit">That of a bare number.</param>
    public static double? ToSeconds(string text, string unit)
    {
        if (text.Split(':') is { Length: 2 or 3 } parts)
        {
            return parts.Aggregate(
                (double?)0,
                (sum, part) => (sum * 60) + (part.Trim() == "" ? 0 : ToSeconds(part, "s"))
            );
        }

        var match = NumberAndUnit().Match(text);
        return !match.Success
            ? null
            : double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
                * (match.Groups[2].Length > 0 ? match.Groups[2].Value : unit).ToLowerInvariant() switch
                {
                    "s" => SecondsPerUnit["sec"],
                    "h" => SecondsPerUnit["hr"],
                    var name => SecondsPerUnit.TryGetValue(name, out var seconds) ? seconds : (double?)null,
                };
    }

    [GeneratedRegex(@"^\s*([0-9]{1,15}\.?[0-9]*|\.[0-9]+)\s*([A-Za-z]*)\s*$")]
    private static partial Regex NumberAndUnit();
}
