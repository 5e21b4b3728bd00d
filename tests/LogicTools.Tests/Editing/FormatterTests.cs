using CsCheck;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;

namespace LogicTools.Tests.Editing;

public class FormatterTests
{
    [Theory]
    [InlineData(
        "main.scl",
        "#include <a.inc>\nVar\n   g : Real\n-- head\nprocedure p()\nBegin\n   if( g > 0 ) then\n"
            + "      write( 1 , \\\n         2 )\n      -- last\n   else\n      switch( 1 )\n         case 1 :\n"
            + "            g = 1\n      endswitch\n   endif\n\nEnd\n"
    )]
    [InlineData("main.bcl", "-- note\nRUN \\\n   10\n")]
    [InlineData(
        "a.pmlogic",
        "If x\n  And y Then\n  Wait 1\nElse\n  If z Then\n  Begin\n    Wait 2\n    // last\n  End\nDo\n"
            + "  Inc x\nUntil x > 2\n"
    )]
    [InlineData("m.promodel", "model {\n  initialization {\n    If 1 Then {\n      Display 1\n    }\n  }\n}\n")]
    public void Flat_code_is_indented(string name, string expected) =>
        Assert.Equal(
            expected,
            Format(
                name,
                string.Join('\n', expected.Split('\n').Select(line => line.TrimStart() + (line == "" ? "" : " \t")))
            )
        );

    [Theory]
    [InlineData(
        "main.scl",
        "usual",
        "PROCEDURE If_so()\nbegin\n   delay 1\nEND",
        "procedure If_so()\nBegin\n   DELAY 1\nEnd"
    )]
    [InlineData("main.bcl", "upper", "create sink class 'run'", "CREATE SINK CLASS 'run'")]
    [InlineData(
        "a.pmlogic",
        "lower",
        "IF Stats AND 1 THEN Display \"IF\" // IF",
        "if Stats and 1 then display \"IF\" // IF"
    )]
    public void Keywords_take_the_case_of_the_settings(string name, string style, string before, string after) =>
        Assert.Equal(after, Format(name, before, $"\"keywordCase\": \"{style}\""));

    [Fact]
    public void The_inside_of_a_comment_is_kept() =>
        Assert.Equal(
            "procedure p()\nBegin\n  /* a  \n b */ write( 1 )\n\twrite( 2 )\nEnd",
            Format(
                "main.scl",
                "procedure p()\nBegin\n  /* a  \n b */ write( 1 )\nwrite( 2 )\nEnd",
                "\"indent\": \"tab\""
            )
        );

    [Theory]
    [MemberData(nameof(ExampleTests.Files), MemberType = typeof(ExampleTests))]
    public void Formatting_settles_and_changes_only_spaces(string name)
    {
        var text = Repository.Read($"examples/{name}");
        var lines = Repository.Read($"examples/{name}").Split('\n');
        Gen.Int[0, 9]
            .Select(width => width == 9 ? "\t" : " ".Repeat(width))
            .Array[lines.Length]
            .Check(
                name.EndsWith(".txt", StringComparison.Ordinal) ? 0 : 3,
                margins =>
                {
                    var messy = string.Join('\n', lines.Select((line, index) => margins[index] + line.TrimStart()));
                    var once = Format(name, messy, "\"keywordCase\": \"upper\"");
                    Assert.Equal(once, Format(name, once, "\"keywordCase\": \"upper\""));
                    Assert.Equal(
                        lines.Select(line => line.Trim()),
                        once.Split('\n').Select(line => line.Trim()),
                        StringComparer.OrdinalIgnoreCase
                    );
                }
            );
        Assert.Equal(text, Format(name, text));
    }

    [Theory]
    [MemberData(nameof(Conditions.EncodingsAndLineEnds), MemberType = typeof(Conditions))]
    public void The_command_keeps_encoding_and_line_ends(string encoding, string lineEnds)
    {
        using var folder = new TempFolder();
        folder.Write("a.scl", Conditions.Store("procedure p()\nBegin\nwrite( 'é' )\nEnd\n", encoding, lineEnds));
        Assert.Equal(
            (1, "Would format a.scl\n"),
            (folder.Run("format", "--check", ".").ExitCode, folder.Run("format", "--check", ".").Output)
        );
        folder.Run("format", ".").Success();
        Assert.Equal(
            Conditions.Store("procedure p()\nBegin\n   write( 'é' )\nEnd\n", encoding, lineEnds),
            File.ReadAllBytes(folder["a.scl"])
        );
        folder.Run("format", "--check", ".").Success();
    }

    [Fact]
    public void A_file_with_a_syntax_error_is_left_alone()
    {
        const string Broken = "procedure p()\nBegin\nwrite( 1\nEnd\n";
        using var folder = new TempFolder(Broken);
        Assert.Contains("main.scl is left as it is", folder.Run("format", ".").Failure());
        Assert.Equal(Broken, folder.Read("main.scl"));
    }

    private static string Format(string name, string text, string settings = "")
    {
        var fixture = new Fixture($"//- logictools.json\n{{\"format\": {{{settings}}}}}\n//- {name}\n$0{text}");
        Assert.Null(Formatter.Obstacle(fixture.Document));
        return TextEdit.Apply(
            text,
            Formatter.Format(fixture.Document, fixture.File, fixture.Snapshot.ProjectOf(fixture.File).Settings.Format)
        );
    }
}
