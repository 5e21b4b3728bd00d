using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Formats.Text;

/// <summary>Logic as lines that can be indented. A string of several lines keeps them together as one.</summary>
public static class LogicLines
{
    /// <summary>Without blank lines at the ends, and without the indentation that all its lines share.</summary>
    public static List<string> Of(string logic) => [.. Unindented(Split(logic)).SkipWhile(line => line.Length == 0)];

    /// <summary>As they are written, with line feeds inside strings.</summary>
    public static List<string> Split(string logic)
    {
        var text = logic.Replace("\r\n", "\n").Replace('\r', '\n');
        var strings = text.Contains('"')
            ? Lexer.Lex(FieldValue.Of(text)).Tokens.FindAll(token => token.Text.Contains('\n'))
            : [];
        List<string> lines = [];
        var start = 0;
        for (var end = text.IndexOf('\n'); end >= 0; end = text.IndexOf('\n', end + 1))
        {
            if (!strings.Exists(token => token.Location.Span.Start < end && end < token.Location.Span.End))
            {
                lines.Add(text[start..end]);
                start = end + 1;
            }
        }

        lines.Add(text[start..]);
        return lines;
    }

    /// <summary>The indentation of the line that has least.</summary>
    public static string MarginOf(IEnumerable<string> lines) =>
        lines
            .Where(line => !string.IsNullOrWhiteSpace(line))
            .Select(line => line[..IndentOf(line)])
            .MinBy(indent => indent.Length)
        ?? "";

    /// <summary>Also without spaces at the ends of lines, and without blank lines at the end.</summary>
    /// <param name="margin">How much to take off; null for all that the lines share.</param>
    public static List<string> Unindented(List<string> lines, int? margin = null)
    {
        var most = margin ?? MarginOf(lines).Length;
        return
        [
            .. lines
                .Take(lines.FindLastIndex(line => !string.IsNullOrWhiteSpace(line)) + 1)
                .Select(line => line[Math.Min(most, IndentOf(line))..].TrimEnd()),
        ];
    }

    private static int IndentOf(string line) => line.Length - line.AsSpan().TrimStart().Length;
}
