using System.Text.RegularExpressions;

namespace LogicTools.Runtime.Tables;

/// <summary>
/// Numbers as spreadsheets write them in different countries. Most can be read in only one way, but 1.200 and 1,200 are
/// each 1.2 in one country and 1200 in another.
/// </summary>
internal static partial class NumberSpelling
{
    /// <summary>The cell in the plain spelling, if it is a number with this decimal sign; else null.</summary>
    public static string? Read(string cell, char decimalSign)
    {
        var number = (decimalSign == '.' ? WithPoint() : WithComma()).Match(cell);
        if (!number.Success)
        {
            return null;
        }

        var sign = cell[0] is '-' or '\u2212' ? "-" : "";
        var whole = string.Concat(number.Groups["whole"].Value.Where(char.IsAsciiDigit));
        return sign + whole + number.Groups["rest"].Value.Replace(',', '.');
    }

    public static bool IsNumber(string cell) => WithPoint().IsMatch(cell) || WithComma().IsMatch(cell);

    /// <summary>The decimal sign that a cell proves, by being a number with that sign and not with the other.</summary>
    public static char? SignShownBy(string cell)
    {
        if (!cell.AsSpan().ContainsAny('.', ','))
        {
            return null;
        }

        return (WithPoint().IsMatch(cell), WithComma().IsMatch(cell)) switch
        {
            (true, false) => '.',
            (false, true) => ',',
            _ => null,
        };
    }

    // A sign; digits, which may be in groups of three with one kind of mark between them; decimals; an exponent.
    [GeneratedRegex(
        @"^[-+\u2212]?(?=\.?[0-9])"
            + @"(?<whole>[0-9]*|[1-9][0-9]{0,2}(?<mark>[,'\u2019 \u00A0\u202F])[0-9]{3}(\k<mark>[0-9]{3})*)"
            + @"(?<rest>(\.[0-9]+)?([eE][-+]?[0-9]+)?)$"
    )]
    private static partial Regex WithPoint();

    [GeneratedRegex(
        @"^[-+\u2212]?(?=,?[0-9])"
            + @"(?<whole>[0-9]*|[1-9][0-9]{0,2}(?<mark>[.'\u2019 \u00A0\u202F])[0-9]{3}(\k<mark>[0-9]{3})*)"
            + @"(?<rest>(,[0-9]+)?([eE][-+]?[0-9]+)?)$"
    )]
    private static partial Regex WithComma();
}
