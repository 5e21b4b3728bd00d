namespace LogicTools.Tests.DataFiles;

public class ExportTests
{
    private static TempFolder Model(string sketch) =>
        new(
            Sketch.Model(
                $"macro Staff = 1\nmodel {{; initialization {{; Display \"begun\"; T[1] = Staff;}};}}\n{sketch}"
            ),
            "m.promodel"
        );

    private static string[] Scenarios(params string[] names) =>
        [
            "run",
            "m.promodel",
            .. names.SelectMany((name, index) => new[] { "--scenario", $"{name}: Staff={index + 1}" }),
        ];

    [Theory]
    [InlineData("Night shift operators 2", "Night shift operators 3")]
    [InlineData("Gap 1.5", "Gap 15")]
    [InlineData("fast", "Fast")]
    [InlineData("+", "-")]
    public void Scenarios_with_like_names_keep_their_own_exports(string first, string second)
    {
        using var folder = Model(
            "array T: real[1] {; export: \"t.csv\";}\n"
                + "array W: real[1] {; export: \"w.xlsx\"; export_sheet: \"Crew of the week\";}"
        );
        folder.Run(Scenarios(first, second)).Success();
        var files = Directory.GetFiles(folder.Root, "*.csv");
        Assert.Equal(["1\r\n", "2\r\n"], files.Select(File.ReadAllText).Order());
        Assert.Distinct(files, StringComparer.OrdinalIgnoreCase);
        Assert.Equal(
            2,
            Workbook.PartsOf(File.ReadAllBytes(folder["w.xlsx"])).Keys.Count(part => part.Contains("worksheets/"))
        );
    }

    [Fact]
    public void Names_that_differ_early_stay_short()
    {
        using var folder = Model("array T: real[1] {; export: \"t.csv\";}");
        folder.Run(Scenarios("Day shift operators", "Night shift operators")).Success();
        Assert.Equal("2\r\n", folder.Read("t_Nightshiftopera_1.csv"));
    }

    [Fact]
    public void Arrays_that_share_a_csv_file_keep_its_other_cells_and_its_dialect()
    {
        using var folder = Model("array T: real[1] {; export: \"t.csv\"; export_start: B2;}");
        folder.Write("t.csv", "Mühle;\"a;b\"\r\n2,5\r\n");
        folder.Run("run", "m.promodel", "--set", "Staff=0.25").Success();
        Assert.Equal("Mühle;\"a;b\"\r\n2,5;0,25\r\n", folder.Read("t.csv"));

        using var two = Model(
            "array U: real[2] {; export: \"t.csv\"; export_start: B1;}\narray T: real[1] {; export: \"t.csv\";}"
        );
        two.Run("run", "m.promodel").Success();
        Assert.Equal("1,0\r\n,0\r\n", two.Read("t.csv"));
    }

    [Fact]
    public void A_csv_file_of_one_array_loses_its_old_rows()
    {
        using var folder = Model("array T: real[1] {; export: \"t.csv\";}");
        folder.Write("t.csv", "7\r\n8\r\n");
        folder.Run("run", "m.promodel").Success();
        Assert.Equal("1\r\n", folder.Read("t.csv"));
    }

    [Theory]
    [InlineData("export: \"locked.csv\"", "cannot write 'locked.csv': the file is read-only")]
    [InlineData("export: \"nowhere/t.csv\"", "does not exist")]
    [InlineData("export: \"t.xls\"", "old format")]
    [InlineData("export: \"damaged.xlsx\"", "it is damaged")]
    [InlineData("export: \"t.xlsx\"; export_sheet: \"a/b\"", "cannot name a sheet")]
    public void An_export_that_cannot_be_written_is_found_before_the_run(string export, string message)
    {
        using var folder = Model($"array T: real[1] {{; {export};}}");
        folder.Write("damaged.xlsx", "PK");
        folder.Write("locked.csv", "");
        var locked = new FileInfo(folder["locked.csv"]) { IsReadOnly = true };
        var outcome = folder.Run("run", "m.promodel");
        locked.IsReadOnly = false;
        Assert.Contains(message, outcome.Failure());
        Assert.Empty(outcome.Output);
    }

    [Theory]
    [InlineData("WriteLine Out, 1", 1, "")]
    [InlineData("x = 1", 0, "begun")]
    public void So_is_a_file_that_logic_writes(string termination, int exitCode, string printed)
    {
        var outcome = Sketch.Run(
            "file Out: write = \"nowhere/out.txt\"\n"
                + $"model {{; initialization {{; Display \"begun\";}}; termination {{; {termination};}};}}"
        );
        Assert.Equal((exitCode, printed), (outcome.ExitCode, outcome.Output.Split('\n')[0]));
        Assert.Contains("cannot write 'nowhere/out.txt'", outcome.Error);
    }

    [Theory]
    [InlineData("openpyxl.xlsx", 1, "cell A3 of 'b.xlsx' holds a formula that has never been calculated")]
    [InlineData("xlsxwriter.xlsx", 0, "warning: cell A3 of 'b.xlsx' holds a formula whose result may be out of date")]
    [InlineData("libreoffice.xlsx", 0, "")]
    public void A_formula_without_a_sure_result_is_not_imported_in_silence(string name, int exitCode, string message)
    {
        using var folder = Model("array T: real[3] {; import: \"b.xlsx\";}");
        folder.Write("b.xlsx", Workbook.Fixture(name));
        var outcome = folder.Run("run", "m.promodel");
        Assert.Equal((exitCode, message == ""), (outcome.ExitCode, outcome.Error == ""));
        Assert.Contains(message, outcome.Error);
    }
}
