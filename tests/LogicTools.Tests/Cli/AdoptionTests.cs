namespace LogicTools.Tests.Cli;

public class AdoptionTests
{
    private static readonly string Old = SclText.Procedure("x = 1\nzap( 1 )");

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_baseline_hides_old_findings_wherever_they_move(bool isOwnFormat)
    {
        using var folder = new TempFolder(Old);
        if (isOwnFormat)
        {
            folder.Run("check", ".", "--baseline", "base.json", "--update-baseline", "--strict").Success();
        }
        else
        {
            folder.Write("base.json", folder.Run("check", ".", "--format", "json").Output);
        }

        folder.Write("main.scl", "-- new\n" + Old.Replace("x = 1", "   x = 1\ny = 2"));
        var outcome = folder.Run("check", ".", "--baseline", "base.json");
        Assert.Equal(
            (1, "main.scl:5:1: error: 'y' is not declared [undeclared-variable]\n"),
            (outcome.ExitCode, outcome.Output)
        );
    }

    [Theory]
    [InlineData(null, "--update-baseline")]
    [InlineData("{", "not a baseline")]
    [InlineData("{\"findings\": [1]}", "not a baseline")]
    [InlineData("{\"version\": 2}", "later LogicTools")]
    public void A_bad_baseline_is_refused(string? text, string message)
    {
        using var folder = new TempFolder(Old + (text is null ? "" : $"//- base.json\n{text}"));
        Assert.Contains(message, folder.Run("check", ".", "--baseline", "base.json").Failure(2));
    }

    [Fact]
    public void Explain_prints_a_rules_page()
    {
        using var folder = new TempFolder();
        Assert.Equal(Repository.Read("docs/rules/never-wakes.md"), folder.Run("explain", "never-wakes").Success());
        Assert.Contains("did you mean 'never-wakes'", folder.Run("explain", "never-wake").Failure(2));
        Assert.Contains("memory-leak", folder.Run("explain").Success());
    }

    [Fact]
    public void Init_finds_libraries_whose_files_extend_the_catalog()
    {
        using var folder = new TempFolder(
            """
            //- work/SCLMACROS/a.scl
            #include <colours.inc>
            procedure main()
            Begin
               set_color( RED )
               set_color( RED , 2 )
            End
            //- quest/QUESTlib/Include/colours.inc
            #define RED 1
            //- work/site.d.scl
            Extern
               procedure set_color( colour : Integer )
            """
        );
        folder.Run("init", "work", "--library", "quest").Success();
        Assert.Contains("\"../quest/QUESTlib\"", folder.Read("work/logictools.json"));
        Assert.Matches(@"^work.SCLMACROS.a\.scl:5:.*\[argument-count\]\n$", folder.Run("check", "work").Output);
        Assert.Contains("exists already", folder.Run("init", "work").Failure(2));
    }
}
