using System.Globalization;
using System.Text;
using LogicTools.Core.Text;

namespace LogicTools.Reports.Html;

/// <summary>
/// HTML or SVG in the making. Every string that is put into it is escaped, and every number is written the same way
/// everywhere.
/// </summary>
internal sealed class Markup(bool hasLinks)
{
    private readonly StringBuilder text = new();

    public void Add(FormattableString piece) =>
        text.AppendFormat(
            CultureInfo.InvariantCulture,
            piece.Format,
            Array.ConvertAll(
                piece.GetArguments(),
                value =>
                    value switch
                    {
                        string words => System.Net.WebUtility.HtmlEncode(words),
                        double number => Math.Round(number, 2),
                        SourceLocation place => hasLinks
                            ? $" data-file=\"{System.Net.WebUtility.HtmlEncode(place.File.Path)}\" data-line=\"{place.LineNumber}\""
                            : "",
                        _ => value,
                    }
            )
        );

    public static string Shorten(string name, int most) =>
        name.Length <= most ? name : name[..(most - (char.IsLowSurrogate(name[most - 1]) ? 2 : 1))] + "…";

    public override string ToString() => text.ToString();
}
