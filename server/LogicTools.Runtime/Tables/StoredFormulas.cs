using System.Xml;
using System.Xml.Linq;

namespace LogicTools.Runtime.Tables;

/// <param name="HasValue">
/// Whether its result is stored with it. Libraries that do not calculate may leave that out.
/// </param>
internal sealed record StoredFormula(CellAddress Cell, string Text, bool HasValue);

internal static class StoredFormulas
{
    /// <summary>The formulas of a worksheet, which is read a row at a time.</summary>
    public static IEnumerable<StoredFormula> In(WorkbookPackage package, string part)
    {
        using var reader = package.OpenReader(part);
        var rowIndex = -1;
        while (!reader.EOF)
        {
            if (reader is not { NodeType: XmlNodeType.Element, LocalName: "row", Depth: 2 })
            {
                reader.Read();
                continue;
            }

            var row = (XElement)XNode.ReadFrom(reader);
            rowIndex = CellXml.RowOf(row, rowIndex);
            foreach (var (address, cell) in CellXml.CellsOf(row, rowIndex))
            {
                if (CellXml.FormulaOf(cell) is { } formula)
                {
                    yield return new(address, formula.Value, HasValue(cell));
                }
            }
        }
    }

    // A formula whose result is text may have an empty one.
    private static bool HasValue(XElement cell) =>
        (string?)cell.Attribute("t") is "str" or "inlineStr"
        || cell.Element(cell.Name.Namespace + "v") is { Value.Length: > 0 };
}
