using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Tables;

namespace LogicTools.Tests.DataFiles;

public class WorkbookWritingTests
{
    private static byte[] Write(byte[]? book, string? sheet, string corner, params object[][] rows) =>
        WorkbookWriter.Write(book, "b.xlsx", sheet, new(CellAddress.Parse(corner)!.Value, rows));

    private static IReadOnlyList<string[]> Read(byte[] book, string? sheet = null) =>
        Sheet.ReadWorkbook(book, "b.xlsx", sheet).Rows;

    private static string[] ChangedParts(byte[] before, byte[] after)
    {
        var parts = Workbook.PartsOf(after);
        return
        [
            .. from part in Workbook.PartsOf(before)
            where parts.GetValueOrDefault(part.Key) != part.Value
            orderby part.Key.Length
            select part.Key,
        ];
    }

    [Theory]
    [InlineData("libreoffice.xlsx")]
    [InlineData("libreoffice.xlsm")]
    [InlineData("xlsxwriter.xlsx")]
    [InlineData("openpyxl.xlsx")]
    public void A_new_sheet_changes_only_the_lists_of_parts_and_sheets(string name)
    {
        var before = Workbook.Fixture(name);
        var after = Write(before, "Output", "B2", [7.0, "x"]);
        Assert.Equal(
            ["xl/workbook.xml", "[Content_Types].xml", "xl/_rels/workbook.xml.rels"],
            ChangedParts(before, after)
        );
        Assert.Equal(
            [
                [],
                ["", "7", "x"],
            ],
            Read(after, "Output")
        );
        Assert.Equal(Read(before, "Plan"), Read(after, "Plan"));
    }

    [Fact]
    public void Cells_of_a_sheet_change_alone_and_formulas_keep_their_results()
    {
        var before = Workbook.Fixture("libreoffice.xlsx");
        var after = Write(before, "Plan", "B2", [9.0]);
        Assert.Equal(["xl/workbook.xml", Workbook.SheetPart], ChangedParts(before, after));

        var expected = Read(before);
        expected[1][1] = "9";
        Assert.Equal(expected, Read(after));
        Assert.Equal("3", Read(after)[2][0]);
        Assert.Contains("<drawing r:id=", Workbook.PartsOf(after)[Workbook.SheetPart]);
        Assert.Contains("fullCalcOnLoad=\"1\"", Workbook.PartsOf(after)["xl/workbook.xml"]);
    }

    [Fact]
    public void Cells_without_references_stay_where_they_were()
    {
        var before = Workbook.Of("<row r='2'><c r='C2'><v>1</v></c><c><v>2</v></c></row><row><c><v>3</v></c></row>");
        var after = Write(before, null, "B1", [4.0], [5.0], [6.0], [7.0]);
        Assert.Equal(
            [
                ["", "4"],
                ["", "5", "1", "2"],
                ["3", "6"],
                ["", "7"],
            ],
            Read(after)
        );
        Assert.Equal([Workbook.SheetPart], ChangedParts(before, after));
    }

    [Fact]
    public void A_cell_keeps_its_style_or_takes_that_of_its_column_and_the_dimension_grows()
    {
        var before = Workbook.Of(
            "<row r='1'><c r='A1' s='3' t='s'><v>0</v></c></row>",
            "<dimension ref='A1'/><cols><col min='2' max='2' style='4'/></cols>"
        );
        var xml = Workbook.PartsOf(Write(before, null, "A1", [1.0, 2.0]))[Workbook.SheetPart];
        Assert.Contains("""<c r="A1" s="3"><v>1</v></c><c r="B1" s="4"><v>2</v></c>""", xml);
        Assert.Contains("<dimension ref=\"A1:B1\"", xml);
    }

    [Fact]
    public void A_formula_that_is_written_over_leaves_no_calculation_chain()
    {
        var before = Workbook.Of("<row r='1'><c r='A1'><f>1+1</f><v>2</v></c></row>", hasChain: true);
        Assert.Contains("xl/calcChain.xml", Workbook.PartsOf(Write(before, null, "B1", [5.0])).Keys);

        var after = Write(before, null, "A1", [5.0]);
        Assert.DoesNotContain(Workbook.PartsOf(after), part => (part.Key + part.Value).Contains("calcChain"));
        Assert.Equal(
            [
                ["5"],
            ],
            Read(after)
        );
    }

    [Fact]
    public void Values_come_back_exactly_and_the_same_run_gives_the_same_bytes()
    {
        object[] row = [0.1 + 0.2, "=1+1", "'a", "<&>\u0001_x0041_", "007"];
        var bytes = Write(null, null, "A1", row);
        Assert.Equal(
            [
                ["0.30000000000000004", "=1+1", "'a", "<&>\u0001_x0041_", "007"],
            ],
            Read(bytes, "Sheet1")
        );
        Assert.Equal(bytes, Write(null, null, "A1", row));
    }

    [Theory]
    [InlineData("xlsxwriter.xlsx", "Plan", "E2", "would cut through the formula that fills E1:E2")]
    [InlineData("xlsxwriter.xlsx", "Plan", "B6", "cell B6 is a heading of the table 'Rates'")]
    [InlineData("xlsxwriter.xlsx", "a/b", "A1", "'a/b' cannot name a sheet")]
    [InlineData("xlsxwriter.xlsx", "Plan", "A1048576", "which is too few")]
    [InlineData("openpyxl.xlsx", "Chart", "A1", "the sheet 'Chart' has no cells")]
    [InlineData("xlwt.xls", "Plan", "A1", "it is in Excel's old format, or has a password")]
    public void What_would_damage_the_workbook_is_refused(string name, string sheet, string corner, string cause)
    {
        var error = Assert.Throws<LogicException>(() => Write(Workbook.Fixture(name), sheet, corner, [1.0], [2.0]));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_shared_formula_may_lose_any_cell_but_the_one_that_holds_it()
    {
        var book = Workbook.Of(
            "<row><c><f t='shared' ref='A1:B1' si='0'>C1</f><v>1</v></c><c><f t='shared' si='0'/><v>2</v></c></row>"
        );
        Assert.Equal(
            [
                ["1", "5"],
            ],
            Read(Write(book, null, "B1", [5.0]))
        );
        Assert.Contains("fills A1:B1", Assert.Throws<LogicException>(() => Write(book, null, "A1", [5.0])).Message);
    }

    [Fact]
    public void An_export_to_the_old_format_is_refused_and_leaves_the_file()
    {
        using var folder = new TempFolder(Sketch.Model("array T: real[1] {; export: \"old.xls\";}"), "m.promodel");
        folder.Write("old.xls", Workbook.Fixture("xlwt.xls"));
        Assert.Contains(
            "cannot write 'old.xls': Excel's old format can be read, but not written",
            folder.Run("run", "m.promodel").Failure()
        );
        Assert.Equal(Workbook.Fixture("xlwt.xls"), File.ReadAllBytes(folder["old.xls"]));
    }
}
