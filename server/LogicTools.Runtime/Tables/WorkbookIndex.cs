using System.Xml.Linq;

namespace LogicTools.Runtime.Tables;

/// <param name="Part">Null for a sheet that has no cells, such as a chart sheet.</param>
internal sealed record SheetEntry(string Name, string? Part);

/// <summary>The main part of a package, which lists its sheets and says how they are calculated.</summary>
internal sealed class WorkbookIndex
{
    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string StrictRelationships = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private const string SpreadsheetType = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    // The schema fixes the order of a workbook's children. These are the ones that come before calcPr.
    private static readonly string[] BeforeCalculation =
    [
        "sheets",
        "functionGroups",
        "externalReferences",
        "definedNames",
    ];

    private readonly WorkbookPackage package;
    private readonly string part;
    private readonly XElement root;

    public WorkbookIndex(WorkbookPackage package)
    {
        this.package = package;
        part = package.RelationshipsOf("").First(link => link.Kind == "officeDocument").Part;
        root = package.Read(part);
        var links = package.RelationshipsOf(part);
        foreach (var sheet in SheetList.Elements(Namespace + "sheet"))
        {
            var id = sheet.Attributes().First(attribute => attribute.Name.LocalName == "id").Value;
            var link = links.Find(link => link.Id == id && link.Kind == "worksheet");
            Sheets.Add(new((string)sheet.Attribute("name")!, link?.Part));
        }
    }

    public List<SheetEntry> Sheets { get; } = [];

    public XNamespace Namespace => root.Name.Namespace;

    /// <summary>Whether the program that saved it left the calculating of its formulas to the next one.</summary>
    public bool AwaitsCalculation =>
        (string?)root.Element(Namespace + "calcPr")?.Attribute("fullCalcOnLoad") is "1" or "true";

    private XElement SheetList => root.Element(Namespace + "sheets")!;

    /// <summary>Makes an empty package into a workbook that has no sheet yet.</summary>
    public static WorkbookIndex Create(WorkbookPackage package, bool allowsMacros)
    {
        const string Part = "xl/workbook.xml";
        XNamespace space = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        var type = allowsMacros ? "application/vnd.ms-excel.sheet.macroEnabled" : $"{SpreadsheetType}.sheet";
        package.Register("", Part, $"{Relationships}/officeDocument", $"{type}.main+xml");
        var prefix = new XAttribute(XNamespace.Xmlns + "r", Relationships);
        package.Write(Part, new XElement(space + "workbook", prefix, new XElement(space + "sheets")));

        // Some readers take a workbook without a default style for a damaged one.
        package.Register(Part, "styles.xml", $"{Relationships}/styles", $"{SpreadsheetType}.styles+xml");
        package.Write(
            "xl/styles.xml",
            XElement.Parse(
                $"""
                <styleSheet xmlns="{space}">
                  <fonts><font><sz val="11"/><name val="Calibri"/></font></fonts>
                  <fills>
                    <fill><patternFill patternType="none"/></fill>
                    <fill><patternFill patternType="gray125"/></fill>
                  </fills>
                  <borders><border/></borders>
                  <cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
                  <cellXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>
                  <cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
                </styleSheet>
                """
            )
        );
        return new(package);
    }

    /// <param name="name">Null for the first sheet that has cells.</param>
    public SheetEntry? Find(string? name) =>
        Sheets.Find(sheet =>
            name is null ? sheet.Part is not null : sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>Lists a new last sheet. Returns the name of its part, which is yet to be written.</summary>
    public string AddSheet(string name)
    {
        var target = Enumerable
            .Range(Sheets.Count + 1, int.MaxValue / 2)
            .Select(number => $"worksheets/sheet{number}.xml")
            .First(target => !package.Has(WorkbookPackage.Resolve(part, target)));
        var isStrict = Namespace.NamespaceName.Contains("purl.oclc.org", StringComparison.Ordinal);
        XNamespace links = isStrict ? StrictRelationships : Relationships;
        var id = package.Register(part, target, $"{links}/worksheet", $"{SpreadsheetType}.worksheet+xml");
        var lastNumber = SheetList.Elements().Max(sheet => (long?)sheet.Attribute("sheetId")) ?? 0;
        SheetList.Add(
            new XElement(
                Namespace + "sheet",
                new XAttribute("name", name),
                new XAttribute("sheetId", lastNumber + 1),
                new XAttribute(links + "id", id)
            )
        );
        package.Write(part, root);
        return WorkbookPackage.Resolve(part, target);
    }

    /// <summary>Asks the next spreadsheet program that opens it to calculate every formula again.</summary>
    public void RequestCalculation()
    {
        if (AwaitsCalculation)
        {
            return;
        }

        var calculation = root.Element(Namespace + "calcPr");
        if (calculation is null)
        {
            calculation = new(Namespace + "calcPr");
            root.Elements().Last(child => BeforeCalculation.Contains(child.Name.LocalName)).AddAfterSelf(calculation);
        }

        calculation.SetAttributeValue("fullCalcOnLoad", "1");
        package.Write(part, root);
    }

    /// <summary>The chain may not list a cell that has no formula. Excel makes a missing chain again.</summary>
    public void RemoveCalculationChain()
    {
        if (package.RelationshipsOf(part).Find(link => link.Kind == "calcChain") is { } chain)
        {
            package.Remove(part, chain);
        }
    }
}
