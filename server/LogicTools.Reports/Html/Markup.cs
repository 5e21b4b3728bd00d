using System.Globalization;
using System.Net;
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

    public void Add(params FormattableString[] pieces)
    {
        foreach (var piece in pieces)
        {
            text.AppendFormat(
                CultureInfo.InvariantCulture,
                piece.Format,
                Array.ConvertAll(piece.GetArguments(), Written)
            );
        }
    }

    public static string Shorten(string name, int most) =>
        name.Length <= most ? name : name[..(most - (char.IsLowSurrogate(name[most - 1]) ? 2 : 1))] + "…";

    public override string ToString() => text.ToString();

    private object? Written(object? value) =>
        value switch
        {
            string words => WebUtility.HtmlEncode(words),
            double number => Math.Round(number, 2),
            SourceLocation place when hasLinks =>
                $" data-file=\"{WebUtility.HtmlEncode(place.File.Path)}\" data-line=\"{place.LineNumber}\"",
            SourceLocation => "",
            _ => value,
        };
}
