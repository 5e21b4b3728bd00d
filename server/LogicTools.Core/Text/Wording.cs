using System.Globalization;

namespace LogicTools.Core.Text;

/// <summary>Small pieces of English for messages.</summary>
public static class Wording
{
    private const int LongestQuote = 60;

    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>The name of an enum's value, as words in lower case.</summary>
    public static string Spaced(Enum value) =>
        string.Concat(
                value
                    .ToString()
                    .Select(letter => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}")
            )
            .TrimStart();

    public static string WithArticle(string noun) => ("AEIOUaeiou".Contains(noun[0]) ? "an " : "a ") + noun;

    /// <summary>"a", "a or b", "a, b or c".</summary>
    public static string OneOf(IEnumerable<string> choices) =>
        choices.ToArray() switch
        {
            [.. var first, var last] when first.Length > 0 => $"{string.Join(", ", first)} or {last}",
            var few => string.Concat(few),
        };

    /// <summary>
    /// Quotes a user's text, cut short and with no control characters, which a terminal would act on.
    /// </summary>
    public static string Quote(string text)
    {
        if (text.Length <= LongestQuote)
        {
            return $"'{Printable(text)}'";
        }

        // The cut must not fall within a character.
        var cut = char.IsLowSurrogate(text[LongestQuote]) ? LongestQuote - 1 : LongestQuote;
        return $"'{Printable(text[..cut])}...'";
    }

    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)) : text;
}
