using System.IO.Compression;
using System.Text;

namespace LogicTools.Tests.DataFiles;

/// <summary>Workbooks for tests: those that other programs wrote, and ones whose XML a test gives.</summary>
internal static class Workbook
{
    public const string SheetPart = "xl/worksheets/sheet1.xml";

    public static byte[] Fixture(string name) =>
        File.ReadAllBytes(Repository.PathOf($"tests/fixtures/workbooks/{name}"));

    /// <summary>The least that is a workbook: one sheet, Plan, with no styles and no shared strings.</summary>
    /// <param name="hasChain">Whether it has a calculation chain, which lists A1.</param>
    public static byte[] Of(string rows, string beforeRows = "", bool hasChain = false)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        const string Package = "http://schemas.openxmlformats.org/package/2006";
        const string Type = "application/vnd.openxmlformats-officedocument.spreadsheetml";
        var chainType = hasChain ? $"<Override PartName='/xl/calcChain.xml' ContentType='{Type}.calcChain+xml'/>" : "";
        var chainLink = hasChain ? $"<Relationship Id='rId2' Type='{Office}/calcChain' Target='calcChain.xml'/>" : "";
        Dictionary<string, string> parts = new()
        {
            ["[Content_Types].xml"] = $"""
                <Types xmlns='{Package}/content-types'>
                <Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>
                <Override PartName='/xl/workbook.xml' ContentType='{Type}.sheet.main+xml'/>
                <Override PartName='/{SheetPart}' ContentType='{Type}.worksheet+xml'/>{chainType}</Types>
                """,
            ["_rels/.rels"] = $"""
                <Relationships xmlns='{Package}/relationships'>
                <Relationship Id='rId1' Type='{Office}/officeDocument' Target='xl/workbook.xml'/></Relationships>
                """,
            ["xl/workbook.xml"] = $"""
                <workbook xmlns='{Main}' xmlns:r='{Office}'>
                <sheets><sheet name='Plan' sheetId='1' r:id='rId1'/></sheets></workbook>
                """,
            ["xl/_rels/workbook.xml.rels"] = $"""
                <Relationships xmlns='{Package}/relationships'>
                <Relationship Id='rId1' Type='{Office}/worksheet' Target='/{SheetPart}'/>{chainLink}</Relationships>
                """,
            [SheetPart] = $"<worksheet xmlns='{Main}'>{beforeRows}<sheetData>{rows}</sheetData></worksheet>",
        };
        if (hasChain)
        {
            parts["xl/calcChain.xml"] = $"<calcChain xmlns='{Main}'><c r='A1' i='1'/></calcChain>";
        }

        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                using var part = zip.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    /// <summary>The bytes of each part, one character for each.</summary>
    public static Dictionary<string, string> PartsOf(byte[] workbook)
    {
        using var zip = new ZipArchive(new MemoryStream(workbook));
        return zip.Entries.ToDictionary(
            entry => entry.FullName,
            entry =>
                new StreamReader(entry.Open(), Encoding.Latin1, detectEncodingFromByteOrderMarks: false).ReadToEnd()
        );
    }
}
