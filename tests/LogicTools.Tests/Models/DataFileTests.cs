namespace LogicTools.Tests.Models;

public class DataFileTests
{
    private const string ReadTwice =
        "file F: read = \"d.csv\"\nmodel {; initialization {; Read F, x; Read F, n; Display x $ \" \" $ n;};}";

    private static Outcome Run(string sketch, string data) =>
        TempFolder.RunFixture($"{Sketch.Model(sketch)}\n//- d.csv\n{data}", ModelSource.Name);

    [Theory]
    [InlineData("1,2,3\n4.5 6 # a comment; 1,5;", "")]
    [InlineData("1;2\n1,5;2", "on line 2 of 'd.csv', '1,5' is read as two numbers")]
    [InlineData("7,\"1,200.5\"", "'1,200.5' is read as two numbers")]
    [InlineData("1\u00A0200", "is read as two numbers")]
    [InlineData("1,,3", "an empty cell is passed over")]
    [InlineData("1,#DIV/0!,3", "'#DIV/0!' is passed over")]
    public void Read_says_when_its_numbers_are_not_the_spreadsheets(string data, string warning)
    {
        var outcome = Run("file F: read = \"d.csv\"\nmodel {; initialization {; Read F, x;};}", data);
        Assert.Equal((0, warning == ""), (outcome.ExitCode, outcome.Error == ""));
        Assert.Contains(warning, outcome.Error);
    }

    [Theory]
    [InlineData("Dept.,8,9", "8 9")]
    [InlineData("8 . 9", "8 0")]
    [InlineData("Q4,Lathe_2\n8,Bay7 9", "8 9")]
    [InlineData("N(8,9)", "8 9")]
    public void Digits_and_points_count_unless_they_are_part_of_a_word(string data, string printed) =>
        Assert.StartsWith($"{printed}\n", Run(ReadTwice, data).Success());

    [Fact]
    public void A_file_that_runs_out_starts_again_with_one_warning()
    {
        var fixture = $"{Sketch.Model(ReadTwice)}\n//- d.csv\n1 2 3";
        var outcome = TempFolder.RunFixture(fixture, ModelSource.Name, "--replications", "4");

        Assert.StartsWith("1 2\n3 1\n2 3\n1 2\n", outcome.Success());
        Assert.Equal(
            "warning: 'd.csv' has no more numbers at 0 min of replication 2, so it is read from its start again\n",
            outcome.Error
        );
    }

    [Fact]
    public void A_file_with_no_numbers_stops_the_run() =>
        Assert.Contains("'d.csv' has no numbers", Run(ReadTwice, "Times // 5").Failure());

    [Theory]
    [InlineData("1,5;2\r\n3;4\r\n", "1.5 4\n", "")]
    [InlineData("sep=|\n1.5|2\n3|4", "1.5 4\n", "")]
    [InlineData("1.5,2", "1.5 0\n", "cell A2 of 'd.csv' is empty, as are others")]
    [InlineData("1.5,2\n\n3,4", "", "cell A2 of 'd.csv' starts an empty row, and row 3 is left over")]
    [InlineData("Times\n1.5,2\n3,4", "", "cell A1 of 'd.csv' holds 'Times'")]
    public void An_import_gives_the_cells_or_names_the_cause(string data, string printed, string message)
    {
        var outcome = Run(
            "array G: real[2, 2] {; import: \"d.csv\";}\n"
                + "model {; initialization {; Display G[1, 1] $ \" \" $ G[2, 2];};}",
            data
        );
        Assert.Equal((printed, message == ""), (outcome.Output.Split("Run ended")[0], outcome.Error == ""));
        Assert.Contains(message, outcome.Error);
    }
}
