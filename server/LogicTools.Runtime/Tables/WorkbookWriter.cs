using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using LogicTools.Core.Text;

namespace LogicTools.Runtime.Tables;

/// <summary>
/// Puts values into a workbook. Libraries that load a whole workbook and save it again drop what they do not know,
/// such as text boxes and the results of formulas. So this edits the one sheet's XML inside the package.
/// </summary>
public static class WorkbookWriter
{
    public const int LongestSheetName = 31;

    private const string OldFormat = "Excel's old format can be read, but not written; use an .xlsx or .csv file";

    /// <summary>Why no workbook can be written under this name, or null when one can.</summary>
    public static string? ExplainRefusal(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".XLS" => OldFormat,
            ".WK1" or ".WKS" => "a Lotus worksheet can be read, but not written; use an .xlsx or .csv file",
            _ => null,
        };

    /// <summary>The bytes of the workbook with the block in it.</summary>
    /// <param name="earlier">The workbook to change; null or empty for a new one.</param>
    /// <param name="name">Of the sheet, which is added if it is missing. Null for the first.</param>
    /// <exception cref="Execution.LogicException">It cannot be done without damage.</exception>
    public static byte[] Write(byte[]? earlier, string path, string? name, CellBlock block) =>
        WorkbookException.Guard("write", path, () => Change(earlier ?? [], path, name, block));

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static byte[] Change(byte[] earlier, string path, string? name, CellBlock block)
    {
        RequireWritable(earlier, path, block);
        using var package = new WorkbookPackage(earlier, ZipArchiveMode.Update);
        var index = earlier is [] ? WorkbookIndex.Create(package, HasExtension(path, ".xlsm")) : new(package);
        if (index.Find(name) is { } sheet)
        {
            Edit(package, index, sheet, block);
        }
        else
        {
            var part = index.AddSheet(RequireSheetName(name ?? "Sheet1"));
            package.Write(part, writer => WriteNewSheet(writer, index.Namespace, block));
        }

        return package.Save();
    }

    private static void RequireWritable(byte[] earlier, string path, CellBlock block)
    {
        if (ExplainRefusal(path) is { } refusal)
        {
            throw new WorkbookException(refusal);
        }

        if (earlier is [0xD0, 0xCF, ..])
        {
            throw new WorkbookException("it is in Excel's old format, or has a password; save it as a plain .xlsx");
        }

        if (block.Range.Last is { Row: >= CellAddress.RowsInSheet } or { Column: >= CellAddress.ColumnsInSheet })
        {
            throw new WorkbookException(
                $"a sheet has {CellAddress.RowsInSheet:N0} rows and {CellAddress.ColumnsInSheet:N0} columns, "
                    + "which is too few; use a .csv file"
            );
        }
    }

    private static string RequireSheetName(string name)
    {
        var hasWrongSign = name.Any(sign => char.IsControl(sign) || @"\/?*[]:".Contains(sign));
        if (name is { Length: 0 or > LongestSheetName } or ['\'', ..] or [.., '\''] || hasWrongSign)
        {
            throw new WorkbookException(
                $"{Wording.Quote(name)} cannot name a sheet: that takes 1 to {LongestSheetName} characters, "
                    + @"with none of \ / ? * [ ] : and no apostrophe at either end"
            );
        }

        return name;
    }

    private static void Edit(WorkbookPackage package, WorkbookIndex index, SheetEntry sheet, CellBlock block)
    {
        var part = sheet.Part ?? throw new WorkbookException($"the sheet {Wording.Quote(sheet.Name)} has no cells");
        foreach (var table in package.RelationshipsOf(part).Where(link => link.Kind == "table"))
        {
            RequireSameHeadings(package.Read(table.Part), block);
        }

        var root = package.Read(part);
        var editor = new WorksheetEditor(root);
        editor.Put(block);
        package.Write(part, root);
        if (editor.HasRemovedFormula)
        {
            index.RemoveCalculationChain();
        }

        // Formulas keep their stored results, but these may rest on cells that have just changed.
        if (index.Sheets.Exists(each => each.Part is not null && StoredFormulas.In(package, each.Part).Any()))
        {
            index.RequestCalculation();
        }
    }

    // Excel calls a file damaged if a table's headings differ from the cells that show them.
    private static void RequireSameHeadings(XElement table, CellBlock block)
    {
        var range = CellRange.Parse((string?)table.Attribute("ref"));
        if (range is not { First: var first } || (int?)table.Attribute("headerRowCount") == 0)
        {
            return;
        }

        foreach (var (offset, column) in table.Descendants(table.Name.Namespace + "tableColumn").Index())
        {
            var cell = first with { Column = first.Column + offset };
            if (block[cell] is { } value && !value.Equals((string?)column.Attribute("name")))
            {
                var name = Wording.Quote((string?)table.Attribute("displayName") ?? "");
                throw new WorkbookException(
                    $"cell {cell} is a heading of the table {name}; export to the rows below it"
                );
            }
        }
    }

    // A row at a time, since results can fill a million.
    private static void WriteNewSheet(XmlWriter writer, XNamespace space, CellBlock block)
    {
        writer.WriteStartElement("worksheet", space.NamespaceName);
        new XElement(space + "dimension", new XAttribute("ref", block.Range.ToString())).WriteTo(writer);
        writer.WriteStartElement("sheetData", space.NamespaceName);
        foreach (var (down, values) in block.Rows.Index())
        {
            var row = new XElement(space + "row", new XAttribute("r", block.Corner.Row + down + 1));
            foreach (var (across, value) in values.Index())
            {
                var address = new CellAddress(block.Corner.Row + down, block.Corner.Column + across);
                var cell = new XElement(space + "c", new XAttribute("r", address.ToString()));
                CellXml.SetValue(cell, value);
                row.Add(cell);
            }

            row.WriteTo(writer);
        }

        writer.WriteEndDocument();
    }
}
