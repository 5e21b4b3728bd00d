using System.Text.RegularExpressions;

namespace LogicTools.Runtime.Tables;

/// <summary>Finds what separates the cells of a text that does not say so, from all of its lines.</summary>
/// <param name="Separator">A comma when nothing speaks for another.</param>
/// <param name="IsRare">It is no comma, and at most half of the lines have it.</param>
/// <param name="IsUnused">No line has it, so there is one column.</param>
/// <param name="MayBeOneColumn">It is a comma, but each could as well be a decimal sign in a single column.</param>
internal sealed partial record SeparatorChoice(char Separator, bool IsRare, bool IsUnused, bool MayBeOneColumn)
{
    public static SeparatorChoice Declared(char separator) => new(separator, false, false, false);

    public static SeparatorChoice Of(string text)
    {
        var lines = QuotedOrBracketed()
            .Replace(text, Stub)
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !string.IsNullOrWhiteSpace(line))
            .ToList();
        var withComma = lines.FindAll(line => line.Contains(','));
        foreach (var rival in "\t;|")
        {
            var own = lines.FindAll(line => line.Contains(rival));
            if (own.Count > 0 && BeatsComma(rival, own, withComma.Count))
            {
                return new(rival, IsRare: own.Count * 2 <= lines.Count, false, false);
            }
        }

        // A comma with a space after it may be one in a heading's or a note's prose.
        var mayBeOneColumn = withComma.TrueForAll(line =>
            NumberSpelling.IsNumber(line.Trim()) || (line.Any(char.IsLetter) && !CommaWithoutSpace().IsMatch(line))
        );
        return new(',', false, IsUnused: withComma.Count == 0, mayBeOneColumn);
    }

    // The right separator sets numbers free, while one in a note only cuts its prose.
    private static bool BeatsComma(char rival, List<string> own, int linesWithComma)
    {
        int NumbersBetween(char separator) =>
            own.Sum(line => line.Split(separator, StringSplitOptions.TrimEntries).Count(NumberSpelling.IsNumber));
        var byRival = NumbersBetween(rival);
        var byComma = NumbersBetween(',');
        return byRival + byComma > 0 ? byRival >= byComma : own.Count >= linesWithComma;
    }

    private static string Stub(Match hidden) => NumberSpelling.IsNumber(hidden.Value.Trim('"')) ? "0e0" : "x";

    /// <summary>Where a comma separates no cells: in a quoted cell, and among the arguments of an expression.</summary>
    [GeneratedRegex("""(?<=^|[\t;,|] *)"([^"]|"")*"|\([^()\r\n\t;]*\)""", RegexOptions.Multiline)]
    private static partial Regex QuotedOrBracketed();

    [GeneratedRegex(",(?! )")]
    private static partial Regex CommaWithoutSpace();
}
