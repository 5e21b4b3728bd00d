using System.Text;

namespace LogicTools.Core.Text;

/// <summary>Puts users' text into Markdown so that it stays text.</summary>
public static class Markdown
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
}
