using System.Text.Json.Nodes;
using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Cli;

public class CheckTests
{
    private static readonly string OneError = Procedure("  totl = 1", "total : Real");
    private static readonly string OneWarning = Procedure("", "spare : Real");

    [Fact]
    public void Text_is_one_line_a_finding_with_the_totals_on_standard_error()
    {
        using var folder = new TempFolder(OneError);
        Assert.Equal(
            new(
                1,
                "main.scl:5:3: error: 'totl' is not declared; did you mean 'total'? [undeclared-variable]\n",
                "Checked 1 file: 1 error, 0 warnings.\n"
            ),
            folder.Run("check", ".")
        );
    }

    [Fact]
    public void Json_has_the_promised_fields()
    {
        using var folder = new TempFolder(OneWarning);
        Assert.Equal(
            """[{"file":"main.scl","line":3,"column":1,"endLine":3,"endColumn":6,"""
                + "\"code\":\"unused-variable\",\"severity\":\"warning\","
                + "\"message\":\"\\u0027spare\\u0027 is never used\"}]",
            JsonNode.Parse(folder.Run("check", "main.scl", "--format", "json").Success())!.ToJsonString()
        );
    }

    [Fact]
    public void Sarif_places_each_result_and_has_an_empty_list_when_clean()
    {
        using var folder = new TempFolder($"//- a b.scl\n{OneError}//- clean.scl\n{Procedure("")}");
        JsonNode Sarif(string name) =>
            JsonNode.Parse(folder.Run("check", name, "--format", "sarif").Output)!["runs"]![0]!;
        Assert.Empty(Sarif("clean.scl")["results"]!.AsArray());

        var run = Sarif("a b.scl");
        var result = Assert.Single(run["results"]!.AsArray())!;
        Assert.Equal(
            "undeclared-variable",
            (string?)run["tool"]!["driver"]!["rules"]![(int)result["ruleIndex"]!]!["id"]
        );
        Assert.Equal(
            """{"artifactLocation":{"uri":"a%20b.scl","uriBaseId":"SRCROOT"},"region":"""
                + """{"startLine":5,"startColumn":3,"endLine":5,"endColumn":7}}""",
            result["locations"]![0]!["physicalLocation"]!.ToJsonString()
        );
    }

    [Fact]
    public void A_github_annotation_keeps_names_and_messages_as_text()
    {
        using var folder = new TempFolder("//- a,b.scl\n#include <100%0A.inc>\n");
        Assert.StartsWith(
            "::warning file=a%2Cb.scl,line=1,endLine=1,col=10,endColumn=22,title=include-not-found::cannot "
                + "find '100%250A.inc'",
            folder.Run("check", ".", "--format", "github").Success()
        );
    }

    [Fact]
    public void Warnings_fail_only_a_strict_check()
    {
        using var folder = new TempFolder(OneWarning);
        Assert.Equal((0, 1), (folder.Run("check", ".").ExitCode, folder.Run("check", ".", "--strict").ExitCode));
    }

    [Theory]
    [InlineData("check empty", "found no logic in empty")]
    [InlineData("check missing.scl", "there is no file or folder missing.scl")]
    [InlineData("check binary.scl", "cannot read binary.scl: it holds binary data")]
    [InlineData("check main.scl --format xml", "'xml' not recognized")]
    [InlineData("check main.scl --stirct", "there is no option --stirct")]
    [InlineData("check", "'PATH' missing")]
    [InlineData("run missing.scl", "there is no such file")]
    [InlineData("run blank.promodel", "the file is empty")]
    [InlineData("lint", "Unrecognized command")]
    public void Wrong_usage_exits_with_2(string command, string message)
    {
        using var folder = new TempFolder(OneWarning);
        Directory.CreateDirectory(folder["empty"]);
        folder.Write("binary.scl", [1, 0, 0, 2, 3]);
        folder.Write("blank.promodel", [13, 10]);
        var outcome = folder.Run(command.Split(' '));
        Assert.Contains(message, outcome.Failure(2));
        Assert.Equal("", outcome.Output);
    }

    [Theory]
    [MemberData(nameof(Conditions.EncodingsAndLineEnds), MemberType = typeof(Conditions))]
    public void Findings_and_fixes_do_not_depend_on_how_a_file_was_saved(string encoding, string lineEnds)
    {
        using var folder = new TempFolder();
        folder.Write("main.scl", Conditions.Store(Procedure("write( 'é' ,\u00A0\u2018ü\u2019 )"), encoding, lineEnds));
        Assert.Equal(
            ["main.scl:3:13:", "main.scl:3:14:"],
            folder.Run("check", ".").Output.TrimEnd().Split('\n').Select(line => line.Split(' ')[0])
        );

        Assert.Equal("", folder.Run("check", ".", "--fix").Success());
        Assert.Equal(
            Conditions.Store(Procedure("write( 'é' , 'ü' )"), encoding, lineEnds),
            File.ReadAllBytes(folder["main.scl"])
        );
    }

    [Fact]
    public void An_unsafe_fix_is_left_to_the_user()
    {
        using var folder = new TempFolder(OneError);
        folder.Run("check", ".", "--fix").Failure();
        Assert.Equal(OneError, folder.Read("main.scl"));
    }

    [Fact]
    public void A_folder_gives_its_logic_and_not_its_notes_or_what_is_excluded()
    {
        using var folder = new TempFolder(
            $"//- a.SCL\n{Procedure("")}//- b.scl.src\n{Procedure("")}//- LOGICS/c.txt\n"
                + $"{Procedure("")}//- LOGICS/notes.txt\nCall Ana.\n//- d.txt\n{OneError}"
                + $"//- old/e.scl\n{OneError}//- logictools.json\n{{ \"exclude\": [\"old\"] }}"
        );
        Assert.Equal(new(0, "", "Checked 3 files: 0 errors, 0 warnings.\n"), folder.Run("check", "."));
    }

    [Fact]
    public void Externs_lists_every_subroutine_and_says_what_it_left_out()
    {
        using var folder = new TempFolder(
            "//- a.scl\nroutine cut( s : String ; Var out : Array[ 9 ] of String ) : Integer\nBegin\nEnd\n"
                + "//- b.scl\nprocedure go()\nBegin\nEnd\n"
        );
        Assert.Equal(
            "Extern\n   routine cut( s : String ; Var out : Array[ 9 ] of String ) : Integer\n   procedure go()\n",
            folder.Run("externs", ".").Success()
        );
        folder.Write("c.scl", "procedure broken( x : )\nBegin\nEnd");
        Assert.StartsWith("c.scl:1:23: error: expected a type", folder.Run("externs", ".").Failure());
    }
}
