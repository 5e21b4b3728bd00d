using System.Globalization;
using System.Text.RegularExpressions;

namespace LogicTools.Tests.Hardening;

/// <summary>
/// Damages texts, as slips of the hand and of tools do. <c>LOGICTOOLS_FUZZ=100</c> makes the tests try 100 times as
/// many.
/// </summary>
public sealed partial class Mutator(int seed)
{
    private static readonly string[] Oddities =
    [
        .. (
            "( ) [ ] { } , ; : . -> = \" ' # @ $ - * / \\ /* */ // -- 0 -1 1e308 999999999999 0.0000001 Inf "
            + "All End Begin Then Else NULL “ é 😀"
        ).Split(' '),
        "\n",
        "\r",
        "\t",
        "\0",
        "\u00A0",
        "\uFEFF",
    ];

    private readonly Random random = new(seed);

    /// <summary>How many times as many cases as usual are to be tried.</summary>
    public static int Effort { get; } =
        int.Parse(Environment.GetEnvironmentVariable("LOGICTOOLS_FUZZ") ?? "1", CultureInfo.InvariantCulture);

    public static IEnumerable<int> Seeds(int count) => Enumerable.Range(0, count * Effort);

    public int Below(int count) => random.Next(count);

    public T Pick<T>(IReadOnlyList<T> all) => all[Below(all.Count)];

    /// <param name="donor">Where further words and lines come from.</param>
    public string Mutate(string text, string donor)
    {
        for (var count = 1 + Below(3); count > 0; count--)
        {
            var cut = Below(3) == 0 ? Line() : Word();
            var parts = cut.Matches(text).Select(match => match.Value).DefaultIfEmpty("").ToList();
            var spare = cut.Matches(donor);
            var at = Below(parts.Count);

            // A word in place of one of its own kind mostly still parses, and so gets further.
            var alike = spare
                .Select(match => match.Value)
                .Where(word =>
                    parts[at] is [var first, ..]
                    && char.IsDigit(word[0]) == char.IsDigit(first)
                    && char.IsLetter(word[0]) == char.IsLetter(first)
                )
                .DefaultIfEmpty("")
                .ToList();
            parts[at] = Below(12) switch
            {
                0 or 1 => "",
                2 => parts[at] + parts[at],
                3 => Pick(Oddities),
                4 => parts[at] + Pick(Oddities),
                5 or 6 => parts[at] + Pick(spare).Value,
                _ => Pick(alike),
            };
            text = string.Concat(Below(30) == 0 ? parts.Take(at) : parts);
        }

        return text;
    }

    public byte[] Mutate(byte[] bytes)
    {
        byte[] copy = [.. bytes];
        Enumerable.Range(0, 1 + Below(4)).ToList().ForEach(_ => copy[Below(copy.Length)] = (byte)Below(256));
        return Below(4) == 0 ? copy[..Below(copy.Length)] : copy;
    }

    [GeneratedRegex(@"(\w+|[^\w])[ ]*")]
    private static partial Regex Word();

    [GeneratedRegex(@"[^\n]*\n|[^\n]+")]
    private static partial Regex Line();
}
