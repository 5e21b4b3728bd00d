using System.Xml.Linq;

namespace LogicTools.Runtime.Tables;

/// <summary>Puts a block of values into a worksheet's XML, and leaves the rest of it alone.</summary>
internal sealed class WorksheetEditor(XElement sheet)
{
    private readonly XNamespace space = sheet.Name.Namespace;

    /// <summary>Whether a value has taken the place of a formula.</summary>
    public bool HasRemovedFormula { get; private set; }

    private XElement Data => sheet.Element(space + "sheetData")!;

    public void Put(CellBlock block)
    {
        var rows = NumberRows();
        RequireWholeFormulas(block.Range);
        var previous = rows.Where(row => row.Key < block.Corner.Row).Select(row => row.Value).LastOrDefault();
        foreach (var (offset, values) in block.Rows.Index())
        {
            var index = block.Corner.Row + offset;
            var row = rows.GetValueOrDefault(index) ?? Insert(Data, previous, new(space + "row", Reference(index + 1)));
            PutRow(row, new(index, block.Corner.Column), values);
            previous = row;
        }

        // Some readers trust the dimension, and pass over cells outside it.
        var dimension = sheet.Element(space + "dimension")?.Attribute("ref");
        if (CellRange.Parse(dimension?.Value) is { } used)
        {
            dimension!.Value = used.Union(block.Range).ToString();
        }
    }

    private static XAttribute Reference(object place) => new("r", place.ToString()!);

    private static XElement Insert(XElement parent, XElement? previous, XElement child)
    {
        if (previous is null)
        {
            parent.AddFirst(child);
        }
        else
        {
            previous.AddAfterSelf(child);
        }

        return child;
    }

    // A row or cell that only follows the one before it would move when another is put between them.
    private SortedDictionary<int, XElement> NumberRows()
    {
        SortedDictionary<int, XElement> rows = [];
        var index = -1;
        foreach (var row in Data.Elements(space + "row"))
        {
            index = CellXml.RowOf(row, index);
            rows[index] = row;
            row.SetAttributeValue("r", index + 1);
            foreach (var (address, cell) in CellXml.CellsOf(row, index))
            {
                cell.SetAttributeValue("r", address.ToString());
            }
        }

        return rows;
    }

    // A formula that fills several cells is stored once, in the first. Excel calls a file damaged if part is missing.
    private void RequireWholeFormulas(CellRange target)
    {
        foreach (var formula in Data.Descendants(space + "f"))
        {
            if (CellRange.Parse((string?)formula.Attribute("ref")) is not { } filled || target.Contains(filled))
            {
                continue;
            }

            var home = CellAddress.Parse((string?)formula.Parent!.Attribute("r") ?? "") ?? filled.First;
            var isShared = (string?)formula.Attribute("t") == "shared";
            if (isShared ? target.Contains(home) : target.Overlaps(filled))
            {
                throw new WorkbookException(
                    $"the cells {target} would cut through the formula that fills {filled}; "
                        + "clear that formula, or export to other cells"
                );
            }
        }
    }

    private void PutRow(XElement row, CellAddress first, object[] values)
    {
        // The span of a row's cells is only a hint, and may no longer be true.
        row.Attribute("spans")?.Remove();
        var cells = CellXml.CellsOf(row, first.Row).ToDictionary(each => each.Address.Column, each => each.Cell);
        var previous = cells.Where(cell => cell.Key < first.Column).Select(cell => cell.Value).LastOrDefault();
        foreach (var (offset, value) in values.Index())
        {
            var address = first with { Column = first.Column + offset };
            var cell = cells.GetValueOrDefault(address.Column) ?? Insert(row, previous, NewCell(row, address));
            HasRemovedFormula |= CellXml.FormulaOf(cell) is not null;
            CellXml.SetValue(cell, value);
            previous = cell;
        }
    }

    // A blank cell shows the style of its row or column, but a stored one shows only its own.
    private XElement NewCell(XElement row, CellAddress address)
    {
        var number = address.Column + 1;
        var column = sheet
            .Elements(space + "cols")
            .Elements()
            .FirstOrDefault(each => (int?)each.Attribute("min") <= number && number <= (int?)each.Attribute("max"));
        var style = (bool?)row.Attribute("customFormat") == true ? row.Attribute("s") : column?.Attribute("style");
        return new(space + "c", Reference(address), style is null ? null : new XAttribute("s", style.Value));
    }
}
