namespace LogicTools.Tests.Cli;

public class InstallationTests
{
    private const string Installation = """
        //- quest/QUESTlib/Include/codes.inc
        Const
           MACHINE 103
           MOVE_KIND -2
        #define RED 'red'
        structure route_leg
           stop : Element
        endstructure
        Extern
           leg_length : routine : Real( @route_leg )
        //- quest/QUESTlib/SYSDEF/LOGICS/agv.scl.src
        #include <codes.inc>
        #include <not_shipped.inc>
        procedure default_move( cmd : Agv_Cmd )
        Var
           point : Dec_Pt
        Begin
           point = cmd->dest_point
           claim point
           set_color( celem , RED )
           pass( cpart , 2 )
           celem->state = reserve next point
           if( bcl( "ZOOM TO 2" ) ) then return
        End
        //- quest/QUESTlib/BCLMACROS/view.bcl
        SET VIEW TO 'Top'
        CONNECT 'a' TO 'b'
        LOCATE ELEMENT 'Demo_1' AT 0 , 0 , 0

        """;

    private const string Logic = """
        procedure my_move( cmd : Agv_Cmd ; leg : @route_leg )
        Var
           point : Dec_Pt
        Begin
           point = cmd->dest_point
           claim point
           set_color( celem , RED )
           pass( cpart , MOVE_KIND )
           write( leg_length( leg ) , MACHINE )
           default_move( cmd )
           point = reserve next point
        End

        """;

    private const string Script = "ZOOM TO 3\nSET VIEW TO 'Side'\nCONNECT 'x' TO 'y'\n";

    [Fact]
    public void Code_like_the_installations_is_quiet_even_where_that_is_absent()
    {
        using var folder = new TempFolder($"{Installation}//- work/a.scl\n{Logic}//- work/a.bcl\n{Script}");
        folder.Run("check", "work", "--strict").Failure();
        Assert.Contains("3 constants", folder.Run("init", "work", "--library", "quest").Error);
        Assert.Equal("", folder.Run("check", "work").Success());

        Directory.Delete(folder["quest"], recursive: true);
        Assert.Equal("", folder.Run("check", "work").Success());
        Assert.Contains("my_move : procedure(", folder.Run("externs", "work").Success());
        Assert.DoesNotContain("Demo_1", folder.Read("work/logictools.json"));

        folder.Write("work/a.scl", Logic.Replace("set_color", "set_colr").Replace("MOVE_KIND", "MOVE_KNID"));
        Assert.Contains("'set_colr' is not declared", folder.Run("check", "work").Output);
    }

    [Fact]
    public void An_installation_inside_the_workspace_is_learned_and_the_users_own_code_is_not()
    {
        using var folder = new TempFolder($"{Installation}//- Mine/LOGICS/a.scl\n{SclText.Procedure("zap( RED )")}");
        folder.Run("init").Success();
        Assert.Matches(@"^.*'zap' is not declared.*\n$", folder.Run("check", "Mine").Output);
    }

    [Theory]
    [InlineData("")]
    [InlineData("{ // ours\n\"outsideNames\": [\"old\"] }")]
    public void All_unknown_names_are_adopted_at_once_but_for_likely_slips(string settings)
    {
        using var folder = new TempFolder($"{SclText.Procedure("zap()\nclaim celem")}//- a.bcl\n{Script}");
        folder.Write("b.scl", SclText.Procedure("write( lne( 'a' ) )\ncount = 1"));
        if (settings.Length > 0)
        {
            folder.Write("logictools.json", settings);
        }

        Assert.Contains("Listed 5 names under outsideNames. Left out 2", folder.Run("init", "--adopt").Error);
        Assert.Matches(@"^b\.scl:3:.*\nb\.scl:4:.*\n$", folder.Run("check", ".").Output);
    }

    [Fact]
    public async Task The_editor_adopts_the_names_of_files_that_are_not_open()
    {
        using var folder = new TempFolder($"{SclText.Procedure("zap()")}//- a.bcl\nZOOM 1\n//- logictools.json\n{{}}");
        using var client = await LspClient.Start(folder);
        var start = new { line = 0, character = 0 };
        var actions = await client.Request(
            "textDocument/codeAction",
            new
            {
                textDocument = new { uri = await client.Open(folder, "main.scl") },
                range = new { start, end = start },
                context = new { diagnostics = Array.Empty<object>(), only = (string[])["source"] },
            }
        );
        Assert.Contains("[\"zap\", \"ZOOM\"]", (string?)Assert.Single(actions).SelectToken("..newText"));
    }

    [Fact]
    public void Generated_externs_say_that_their_form_is_a_guess()
    {
        const string Library = "//- USERDEF/a.scl\nprocedure zap()\nBegin\nEnd\n";
        using var folder = new TempFolder(Library);
        Assert.Contains("is a guess", folder.Run("externs", ".").Error);
        var finding = Assert.Single(new Fixture(SclText.Procedure("zap()") + Library).Findings);
        Assert.EndsWith("(the form is a guess)", finding.Fix!.Title);
    }
}
