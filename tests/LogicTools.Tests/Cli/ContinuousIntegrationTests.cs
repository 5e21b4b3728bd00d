using System.Text.Json.Nodes;

namespace LogicTools.Tests.Cli;

public class ContinuousIntegrationTests
{
    private const string Broken = "procedure main()\nBegin\nmissing = 1\nEnd\n";
    private const string Repository = "//- .git/HEAD\nref: refs/heads/main\n";

    private const string Including = """
        #include <count.inc>
        Var
           total : Integer
        procedure main()
        Begin
           count_one()
           write( total , STEP_SIZE )
        End
        //- count.inc
        Const
           STEP_SIZE 1
        procedure count_one()
        Var
           spare : Real
        Begin
           total = total + 1
        End
        """;

    [Theory]
    [InlineData("github", "file=plant/logic/main.scl,")]
    [InlineData("sarif", "\"uri\": \"plant/logic/main.scl\"")]
    [InlineData("gitlab", "\"path\": \"plant/logic/main.scl\"")]
    public void Services_get_paths_from_the_repositorys_root(string format, string expected)
    {
        using var folder = new TempFolder($"{Broken}{Repository}//- other/notes.txt\n", "plant/logic/main.scl");
        Assert.Contains(expected, folder.RunIn("plant", "check", ".", "--format", format).Output);
        Assert.Contains(expected, folder.RunIn("other", "check", "../plant", "--format", format).Output);
    }

    [Fact]
    public void Sarif_doubles_braces()
    {
        using var folder = new TempFolder("location Mill {\n", "m.promodel");
        Assert.Matches("'[{}]'", folder.Run("check", ".").Output);
        Assert.Matches("'({{|}})'", folder.Run("check", ".", "--format", "sarif").Output);
    }

    [Fact]
    public void GitLab_fingerprints_differ_and_stay_when_lines_move()
    {
        const string Twice =
            "procedure a()\nVar\nspare : Real\nBegin\nEnd\nprocedure b()\nVar\nspare : Real\nBegin\nEnd\n";
        using var folder = new TempFolder(Twice);
        List<JsonNode> Report() =>
            [.. JsonNode.Parse(folder.Run("check", ".", "--format", "gitlab").Output)!.AsArray().OfType<JsonNode>()];

        var before = Report();
        folder.Write("main.scl", "-- A comment.\n" + Twice.Replace("spare", "   spare"));
        var after = Report();
        Assert.Equal([4, 9], after.Select(each => (int)each["location"]!["lines"]!["begin"]!));
        Assert.Equal(
            before.Select(each => (string?)each["fingerprint"]),
            after.Select(each => (string?)each["fingerprint"])
        );
        Assert.NotEqual((string?)after[0]["fingerprint"], (string?)after[1]["fingerprint"]);
        Assert.Equal(("unused-variable", "minor"), ((string?)after[0]["check_name"], (string?)after[0]["severity"]));
    }

    [Theory]
    [InlineData("--baseline known.json --update-baseline")]
    [InlineData("--format json")]
    public void A_baseline_from_windows_serves_whatever_its_slashes_and_letter_case(string options)
    {
        using var folder = new TempFolder(Broken, "Logic/Main.scl");
        var output = folder.Run(["check", ".", .. options.Split(' ')]).Output;
        var known = output == "" ? folder.Read("known.json") : output;
        Assert.Contains("Logic/Main.scl", known);
        folder.Write("known.json", known.Replace("Logic/Main.scl", @"LOGIC\\main.SCL"));
        Assert.Empty(folder.Run("check", ".", "--baseline", "known.json").Success());
    }

    [Fact]
    public void An_excluded_file_is_left_alone_when_it_is_named()
    {
        using var folder = new TempFolder(
            $"{Broken}//- logictools.json\n{{ \"exclude\": [\"vendor\"] }}",
            "vendor/a.scl"
        );
        var check = folder.Run("check", "vendor/a.scl", "--fix", "--format", "json");
        Assert.Equal("[]\n", check.Success());
        Assert.Contains("the settings exclude it", check.Error);
        folder.Run("format", "vendor/a.scl").Success();
        Assert.Equal(Broken.Trim(), folder.Read("vendor/a.scl").Trim());

        folder.Run("check", "vendor/a.scl", "--no-exclude").Failure();
        folder.Run("format", "vendor/a.scl", "--no-exclude", "--check").Failure();
    }

    [Fact]
    public void A_named_file_finds_its_includes_and_includers_as_the_whole_repository_does()
    {
        var fixture = Including.Replace("count.inc", "shared/count.inc");
        using var folder = new TempFolder($"{fixture}\n{Repository}", "logic/main.scl");
        Assert.Empty(folder.Run("check", "logic/main.scl", "--strict").Success());
        Assert.Equal(folder.Run("check", ".").Success(), folder.Run("check", "shared/count.inc").Success());
    }

    [Theory]
    [InlineData("main.scl", "   total : Integer", "   sum : Integer", "count.inc:7")]
    [InlineData("count.inc", "total + 1", "total + 1\nEnd\nprocedure main()\nBegin", "main.scl:4")]
    public void A_change_that_breaks_a_file_compiled_with_it_fails(
        string name,
        string old,
        string changed,
        string place
    )
    {
        using var folder = new TempFolder(Including);
        folder.Write(name, folder.Read(name).Replace(old, changed));
        var outcome = folder.Run("check", name);
        outcome.Failure();
        Assert.Matches($@"{place}:\d+: error", outcome.Output);
    }

    [Fact]
    public void A_change_to_a_model_that_breaks_its_loose_logic_fails()
    {
        using var folder = new TempFolder("variable Made: integer", "cell.promodel");
        folder.Write("logictools.json", """{ "model": "cell.promodel" }""");
        folder.Write("logic/count.pmlogic", "Inc Made");
        folder.Write("other.promodel", "entity Part");
        folder.Run("check", "cell.promodel").Success();

        folder.Write("cell.promodel", "variable Total: integer");

        var outcome = folder.Run("check", "cell.promodel");
        outcome.Failure();
        Assert.Contains("count.pmlogic:1:5: error: 'Made' is not declared", outcome.Output);
        folder.Run("check", "other.promodel").Success();
    }
}
