using System.Text;

namespace LogicTools.Tests.DataFiles;

public class CsvImportTests
{
    private static Outcome Import(string array, string cells, string data, int codePage = 65001)
    {
        var model = $"array G: {array} {{; import: \"d.csv\";}}\nmodel {{; initialization {{; Display {cells};}};}}";
        using var folder = new TempFolder(Sketch.Model(model), "m.promodel");
        folder.Write(
            "d.csv",
            (CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8).GetBytes(data)
        );
        return folder.Run("run", "m.promodel");
    }

    private static Outcome FirstRow(string data) => Import("real[2, 2]", "G[1, 1] $ \" \" $ G[1, 2]", data);

    private static Outcome FirstColumn(string data) => Import("real[2]", "G[1] $ \" \" $ G[2]", data);

    [Theory]
    [InlineData("1,5;1.200\n2,5;950", "1.5 1200")]
    [InlineData("1,200;1.200,5\n2;3", "1.2 1200.5")]
    [InlineData("1.200;1,200\n2.5;3", "1.2 1200")]
    [InlineData("\"1,200\"\t5.5\n950\t6.5", "1200 5.5")]
    [InlineData("\"1,200\",\"1,234,567.5\"\n1,2", "1200 1234567.5")]
    [InlineData("1.200,2.125\n3,4", "1.2 2.125")]
    [InlineData("\"1,5\",\"-2,25\"\n3,4", "1.5 -2.25")]
    [InlineData("1\u00A0200,5;\u22123\n1;2", "1200.5 -3")]
    [InlineData("1'200.5;1 000\n1;2", "1200.5 1000")]
    [InlineData("3,25\n4,75\ncounted in May; not checked,", "3 25")]
    [InlineData("3,25,a;b\n4,75,c\td", "3 25")]
    [InlineData("1,5;2,5;cut, drilled, 5\" pipe\n3;4", "1.5 2.5")]
    [InlineData("1.5|2\r3|4\r", "1.5 2")]
    [InlineData("1;2;1.200\n3;4", "1 2")]
    public void The_whole_file_decides_its_dialect(string data, string cells)
    {
        var outcome = FirstRow(data);
        Assert.Equal((cells, ""), (outcome.Success().Split('\n')[0], outcome.Error));
    }

    [Theory]
    [InlineData("1;1.200\n2;950", "cell B1 of 'd.csv' holds '1.200', which may have decimals or thousands")]
    [InlineData("1\t1,200\n2\t950", "write 1,2000 or 1200")]
    [InlineData("1,\"1,200\"\n2,950", "cell B1 of 'd.csv' holds '1,200'")]
    [InlineData("1,5;2.5\n1.200;4", "cell A2 of 'd.csv' holds '1.200'")]
    [InlineData("\"1,5\",1.200\n3,4", "cell B1 of 'd.csv' holds '1.200'")]
    [InlineData("3,25\n4,75\nweek; 4", "cell A1 of 'd.csv' holds '3,25', which may be one number or two")]
    [InlineData("1,2\n3,4,\"note\n5,6", "a quoted cell in row 2 has no closing quote")]
    [InlineData("1;12.34,5\n2;3", "holds '12.34,5', which is not a number")]
    public void A_cell_with_two_readings_stops_the_run(string data, string message) =>
        Assert.Contains(message, FirstRow(data).Failure());

    [Theory]
    [InlineData("3,25\n4,75", "cell A1 of 'd.csv' may be 3 or 3,25")]
    [InlineData("3\n4,75\nminutes, measured", "cell A2 of 'd.csv' may be 4 or 4,75")]
    [InlineData("1.200\n950", "cell A1 of 'd.csv' holds '1.200'")]
    public void So_does_a_single_column_that_may_be_german(string data, string message) =>
        Assert.Contains(message, FirstColumn(data).Failure());

    [Theory]
    [InlineData("sep=;\n3,25\n4,75", "3.25 4.75")]
    [InlineData("sep=,\n3,25\n4,75", "3 4")]
    [InlineData("3,25,1\n4,75,2", "3 4")]
    [InlineData("\"3,25\"\n\"4,75\"", "3.25 4.75")]
    [InlineData("1.125\n2", "1.125 2")]
    [InlineData("3,25\n\n", "3 25")]
    public void A_single_column_is_read_where_it_is_clear(string data, string cells) =>
        Assert.StartsWith(cells + "\n", FirstColumn(data).Success());

    [Fact]
    public void Text_keeps_its_spelling() =>
        Assert.StartsWith("1,5 1.200\n", Import("string[2]", "G[1] $ \" \" $ G[2]", "1,5;1.200").Success());

    [Fact]
    public void Text_in_a_code_page_is_read_if_it_is_western_and_else_refused()
    {
        Assert.StartsWith("Größe ação\n", Import("string[1]", "G[1]", "Größe ação", 1252).Success());
        Assert.Contains("cell A1 of 'd.csv' reads as", Import("string[1]", "G[1]", "Станок", 1251).Failure());
        Assert.StartsWith("5\n", Import("real[1]", "G[1]", "5,Станок", 1251).Success());
    }

    [Fact]
    public void Commas_among_arguments_separate_no_cells() =>
        Assert.StartsWith("5\n", Import("expression[2]", "G[1] + G[2]", "T(2,2,2);T(3,3,3)").Success());

    [Theory]
    [InlineData("1\t\t3\r\n4\t5\t6", 1)]
    [InlineData("1,2,3\n4,5,\n7,8,9", 2)]
    [InlineData("1\t2\n\t4", 2)]
    [InlineData("1.5, ,3", 1)]
    [InlineData("1,\"\",3", 1)]
    [InlineData("1,2\n,\n3,4", 2)]
    [InlineData("1\r\r3\r", 2)]
    [InlineData("1,2,\n3,4,\n", null)]
    [InlineData(",Part1,Part2\nPart1,0,10", null)]
    [InlineData("a,b,\n1,\t2\n\n3,\t4\t# last\n\n", null)]
    [InlineData("1\n# a comment\n2\n\n", null)]
    public void Read_names_the_line_of_an_empty_cell(string data, int? line)
    {
        var model = Sketch.Model("file F: read = \"d.csv\"\nmodel {; initialization {; Read F, x;};}");
        using var folder = new TempFolder(model, "m.promodel");
        folder.Write("d.csv", data);
        var warning =
            $"warning: on line {line} of 'd.csv', an empty cell is passed over, so the later numbers move up\n";
        Assert.Equal(line is null ? "" : warning, folder.Run("run", "m.promodel").Error);
    }
}
