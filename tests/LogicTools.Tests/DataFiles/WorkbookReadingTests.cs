using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Tables;

namespace LogicTools.Tests.DataFiles;

public class WorkbookReadingTests
{
    [Theory]
    [InlineData("xlwt.xls")]
    [InlineData("libreoffice.xls")]
    [InlineData("libreoffice.xlsx")]
    [InlineData("libreoffice.xlsm")]
    [InlineData("xlsxwriter.xlsx")]
    [InlineData("openpyxl.xlsx")]
    public void Each_programs_workbook_gives_the_same_cells(string name)
    {
        var sheet = Sheet.ReadWorkbook(Workbook.Fixture(name), name, "plan");
        Assert.Equal(["1.5", "2", "Mühle"], sheet.Rows[0][..3]);
        Assert.Equal(["3", "4", "0:30:00"], sheet.Rows[1][..3]);
    }

    [Theory]
    [InlineData("xlwt.xls", "first")]
    [InlineData("openpyxl.xlsx", "1.5")]
    public void With_no_name_it_is_the_first_sheet_that_has_cells(string name, string corner) =>
        Assert.Equal(corner, Sheet.ReadWorkbook(Workbook.Fixture(name), name, null).Rows[0][0]);

    [Theory]
    [InlineData("xlwt.xls", "'Notes' or 'Plan'")]
    [InlineData("openpyxl.xlsx", "'Plan'")]
    public void A_missing_sheet_is_told_with_those_there_are(string name, string sheets)
    {
        var error = Assert.Throws<LogicException>(() => Sheet.ReadWorkbook(Workbook.Fixture(name), name, "Costs"));
        Assert.Equal($"'{name}' has no sheet 'Costs'; it has {sheets}", error.Message);
    }

    [Fact]
    public void Cells_need_no_references_and_strings_may_be_inline()
    {
        var bytes = Workbook.Of(
            """
            <row><c><v>1</v></c><c t='inlineStr'><is><r><t>a</t></r><r><t>b</t></r></is></c></row>
            <row r='3'><c r='B3' t='e'><v>#DIV/0!</v></c><c t='b'><v>1</v></c></row>
            <row><c s='0'/></row>
            """
        );
        Assert.Equal(
            [
                ["1", "ab"],
                [],
                ["", "#DIV/0!", "TRUE"],
            ],
            Sheet.ReadWorkbook(bytes, "b.xlsx", null).Rows
        );
    }

    [Theory]
    [InlineData("xlwt.xls")]
    [InlineData("xlsxwriter.xlsx")]
    public void Half_a_workbook_is_called_damaged(string name)
    {
        var bytes = Workbook.Fixture(name);
        var error = Assert.Throws<LogicException>(() => Sheet.ReadWorkbook(bytes[..(bytes.Length / 2)], name, null));
        Assert.Equal($"cannot read '{name}': it is damaged, or is not an Excel workbook", error.Message);
    }
}
