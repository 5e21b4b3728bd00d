using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace LogicTools.Runtime.Tables;

/// <summary>The <c>row</c> and <c>c</c> elements of a worksheet.</summary>
internal static partial class CellXml
{
    private const int LongestText = 32_767;

    /// <summary>Counted from 0. A row without a number follows the one before it.</summary>
    public static int RowOf(XElement row, int previous) => ((int?)row.Attribute("r") - 1) ?? previous + 1;

    /// <summary>The cells of a row. A cell without a reference follows the one before it.</summary>
    public static IEnumerable<(CellAddress Address, XElement Cell)> CellsOf(XElement row, int rowIndex)
    {
        var column = -1;
        foreach (var cell in row.Elements(row.Name.Namespace + "c"))
        {
            column = CellAddress.Parse((string?)cell.Attribute("r") ?? "")?.Column ?? column + 1;
            yield return (new(rowIndex, column), cell);
        }
    }

    public static XElement? FormulaOf(XElement cell) => cell.Element(cell.Name.Namespace + "f");

    /// <summary>Gives a cell a double or a string, in place of its value and its formula. It keeps its style.</summary>
    public static void SetValue(XElement cell, object value)
    {
        var space = cell.Name.Namespace;
        cell.RemoveNodes();
        cell.Attributes().Where(attribute => attribute.Name.LocalName is "t" or "cm" or "vm").Remove();
        switch (value)
        {
            case double number when double.IsFinite(number):
                cell.Add(new XElement(space + "v", number.ToString("R", CultureInfo.InvariantCulture)));
                break;
            case double:
                cell.Add(new XAttribute("t", "e"), new XElement(space + "v", "#NUM!"));
                break;
            case string { Length: > LongestText }:
                throw new WorkbookException($"a cell holds at most {LongestText:N0} characters");
            case string { Length: > 0 } text:
                // An inline string is never taken for a formula, and leaves the shared strings alone.
                var escaped = NeedsEscape().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");
                var content = new XElement(space + "t", new XAttribute(XNamespace.Xml + "space", "preserve"), escaped);
                cell.Add(new XAttribute("t", "inlineStr"), new XElement(space + "is", content));
                break;
        }
    }

    /// <summary>
    /// A character that XML cannot hold, or an underscore that would be read as the start of an escape.
    /// </summary>
    [GeneratedRegex(
        @"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)"
            + @"|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]"
    )]
    private static partial Regex NeedsEscape();
}
