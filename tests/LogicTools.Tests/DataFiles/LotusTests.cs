using System.Text;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Tables;

namespace LogicTools.Tests.DataFiles;

public class LotusTests
{
    [Fact]
    public void Each_kind_of_cell_gives_its_value()
    {
        var bytes = Worksheet(
            Label(0, 0, "Mühle"),
            Cell(0x0D, 0, 2, BitConverter.GetBytes((short)-7)),
            Cell(0x0E, 2, 0, BitConverter.GetBytes(1.25)),
            Cell(0x10, 2, 1, [.. BitConverter.GetBytes(6.5), 1, 0, 3]),
            Cell(0x10, 2, 2, [.. BitConverter.GetBytes(double.NaN), 1, 0, 3]),
            Cell(0x33, 2, 2, [.. "Saw\0"u8]),
            Cell(0x0E, 2, 3, BitConverter.GetBytes(double.NegativeInfinity)),
            Cell(0x0C, 3, 0, [])
        );

        var rows = Sheet.ReadWorkbook(bytes, "a.wk1", null).Rows;

        Assert.Equal(["Mühle||-7", "", "1.25|6.5|Saw|#N/A"], rows.Select(row => string.Join('|', row)));
    }

    [Fact]
    public void A_worksheet_serves_as_a_file_of_arrivals()
    {
        using var folder = new TempFolder(
            Sketch.Model("location P\nfile F: arrival = \"a.wk1\"\n> A at P / Say"),
            ModelSource.Name
        );
        string[] cells = ["A", "P", "1", "5", "2", "10"];
        folder.Write("a.wk1", Worksheet([.. cells.Select((text, column) => Label(0, column, text))]));

        Assert.StartsWith("A1 P 5\nA2 P 15\nRun ended", folder.Run("run", ModelSource.Name).Success());
    }

    [Fact]
    public void A_worksheet_that_is_cut_short_anywhere_is_refused()
    {
        var bytes = Worksheet(Label(0, 0, "Saw"), Cell(0x0E, 0, 1, BitConverter.GetBytes(1.25)));
        for (var length = 6; length < bytes.Length; length++)
        {
            var error = Assert.Throws<LogicException>(() => Sheet.ReadWorkbook(bytes[..length], "a.wk1", null));
            Assert.Equal("cannot read 'a.wk1': its end is missing", error.Message);
        }
    }

    [Fact]
    public void A_cell_with_too_few_bytes_is_named_by_its_offset()
    {
        var bytes = Worksheet(Cell(0x0E, 0, 0, [1, 2]));
        var error = Assert.Throws<LogicException>(() => Sheet.ReadWorkbook(bytes, "a.wk1", null));
        Assert.Equal("cannot read 'a.wk1': the cell at offset 6 is damaged", error.Message);
    }

    [Fact]
    public void No_other_format_is_written_under_its_name() =>
        Assert.Contains("can be read, but not written", WorkbookWriter.ExplainRefusal("a.WK1"));

    private static byte[] Worksheet(params byte[][] records) =>
        [0, 0, 2, 0, 6, 4, .. records.SelectMany(record => record), 1, 0, 0, 0];

    private static byte[] Label(int row, int column, string text) =>
        Cell(0x0F, row, column, Encoding.Latin1.GetBytes($"'{text}\0"));

    private static byte[] Cell(byte type, int row, int column, byte[] value) =>
        [type, 0, (byte)(5 + value.Length), 0, 0xFF, (byte)column, 0, (byte)row, 0, .. value];
}
