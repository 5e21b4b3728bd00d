using System.Text;
using System.Text.RegularExpressions;

namespace LogicTools.Core.Text;

/// <summary>Puts users' text into Markdown so that it stays text.</summary>
public static partial class Markdown
{
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            if (char.IsAscii(character) && (char.IsPunctuation(character) || char.IsSymbol(character)))
            {
                escaped.Append('\\');
            }

            escaped.Append(character);
        }

        return escaped.ToString();
    }

    public static string CodeBlock(string language, string code)
    {
        var fence = "```";
        while (code.Contains(fence, StringComparison.Ordinal))
        {
            fence += fence;
        }

        return $"{fence}{language}\n{code}\n{fence}";
    }

    /// <summary>Takes the fences and escapes out of what the methods above have made.</summary>
    public static string ToPlainText(string markdown) =>
        BlockOrEscape().Replace(markdown, match => match.Groups["text"].Value);

    [GeneratedRegex(@"(?<fence>`{3,})\w*\n(?<text>.*?)\n\k<fence>|\\(?<text>[\p{P}\p{S}])", RegexOptions.Singleline)]
    private static partial Regex BlockOrEscape();
}
