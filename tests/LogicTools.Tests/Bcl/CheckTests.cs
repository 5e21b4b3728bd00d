using CsCheck;
using LogicTools.Core.Languages;
using LogicTools.Quest.Catalog;
using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Bcl;

public class CheckTests
{
    private const string Mill = "CREATE MACHINE CLASS 'Mill' NUMBER OF ELEMENTS 2\n";
    private const string Macros =
        "\n//- SCLMACROS/macros.scl\nprocedure hello()\nBegin\nEnd\nprocedure greet( name : String )\nBegin\nEnd\n";

    [Theory]
    [InlineData(
        "CREATE MACHINE CLAS 'Mill'",
        "unknown-command: LogicTools knows no BCL command with 'CLAS' here; did you mean 'CLASS'?"
    )]
    [InlineData(
        "PAINT 'Mill'\nRUN 1\nSET 'Mill' CYCLE TIME TO 1",
        "unknown-command: 'PAINT' does not start a BCL command that LogicTools knows"
    )]
    [InlineData(
        Mill + "LOCATE ELEMENT 'Mill_1' AT 1 , 2",
        "unknown-command: this command is not finished; expected ','"
    )]
    [InlineData(
        "CREATE SINK CLASS Dock",
        "unknown-command: LogicTools knows no BCL command with 'Dock' here; expected a class in quotes"
    )]
    [InlineData("CREATE SINK CLASS 'Dock", "syntax-error: this text has no closing quote")]
    [InlineData(
        Mill + "INQ ELEMENT 'Mill' LOCATION",
        "unknown-object: no element 'Mill' has been created; did you mean 'Mill_1'?"
    )]
    [InlineData(
        Mill + "INQ ELEMENT 'Mill_3' LOCATION",
        "unknown-object: there is no element 'Mill_3': its class has 2 elements, counted from 1"
    )]
    [InlineData(Mill + "CLEAR ALL\nSET 'Mill' CYCLE TIME TO 1", "unknown-object: no class 'Mill' has been created")]
    [InlineData(
        "READ MODEL 'a.mdl'\nSET 'Mill' CYCLE TIME TO 1\n" + Mill,
        "unknown-object: the class 'Mill' is not created until line 3"
    )]
    [InlineData(Mill + "CREATE SINK CLASS 'MILL'", "duplicate-object: the class 'MILL' is already created, on line 1")]
    [InlineData(Mill + "SET 'Mill' IAT TO 1", "invalid-argument: in LogicTools, IAT is for a source, not a machine")]
    [InlineData("RUN -5", "invalid-argument: the seconds must be 0 or more, not -5")]
    [InlineData("SCL_NUMERIC_EXPR('1 +')", "invalid-argument: in this SCL expression, expected a value after '+'")]
    [InlineData(
        "SCL_EXEC hello" + Macros,
        "unknown-procedure: no compiled file has a procedure 'hello'; it is in macros.scl, so SCL_COMPILE that first"
    )]
    [InlineData(
        "SCL_COMPILE 'macros.scl' 0\nSCL_EXEC helo" + Macros,
        "unknown-procedure: no compiled file has a procedure 'helo'; did you mean 'hello'?"
    )]
    [InlineData("SCL_COMPILE 'macros.scl' 0\nSCL_EXEC greet" + Macros, "invalid-argument: 'greet' needs arguments")]
    [InlineData("SCL_COMPILE 'none.scl' 0\nSCL_EXEC anything", "file-not-found: cannot find 'none.scl'")]
    [InlineData("EXIT\nRUN 1", "unreachable-code: this can never run")]
    public void A_mistake_in_a_script_draws_one_finding(string script, string expected)
    {
        var finding = Assert.Single(new Fixture(script, "main.bcl").Findings);
        Assert.StartsWith(expected, $"{finding.Rule.Code}: {finding.Message}");
    }

    [Fact]
    public void Every_published_command_is_known()
    {
        string[] kinds =
        [
            "SOURCE",
            "SINK",
            "BUFFER",
            "MACHINE",
            "CONVEYOR",
            "ACCESSORY",
            "AGV_CONTROLLER",
            "LABOR_CONTROLLER",
            "CARRIER",
            "AGV",
            "LABOR",
            "PATH SYSTEM",
        ];
        var script =
            string.Concat(
                kinds.Select(kind => $"create {kind} class \"{kind}\" NUMBER OF ELEMENTS 2 GEO 'C:\\parts\\a'\n")
            )
            + """
                CREATE CYCLE PROCESS 'Turn' -- a comment
                LOCATE ELEMENT 'SOURCE_1' AT 100 , -1.5e2 , \
                   0
                CONNECT ELEMENT 'SOURCE_1' TO ELEMENT 'BUFFER_2'
                DISCONNECT ELEMENT 'BUFFER_2' ALL INPUT
                SET 'AGV' SPEED TO 2
                SET ELEMENT 'AGV_1' LOADED SPEED TO 1
                SET 'LABOR' LOAD TIME TO 3
                SET 'LABOR' UNLOAD TIME TO 3
                SET 'BUFFER' DELAY TIME FOR ANY PART CLASS TO 5
                SET ELEMENT 'SINK_1' ATTRIB 'a' TO 'text'
                INQ ELEMENT 'SINK_1' ATTRIB 'a'
                INQUIRE ELEMENT 'SOURCE_1' LOCATION
                SCL_COMPILE 'macros.scl' 0
                SCL_EXEC hello
                SCL_NUMERIC_EXPR('10+2*(8/4)')
                SCL_STRING_EXPR(''a' + 'b'')
                SET ANIMATION MODE OFF
                SET SIMULATION TIME INTERVAL TO 10
                RUN 10
                CONTINUE FOR 5
                RESET RUN
                CLEAR ALL
                TRANSFER TO MENU
                SYSTEM 'copy a b'
                READ MODEL 'C:\lib\a.mdl'
                SET 'Anything' SPEED TO 1
                EXIT
                """
            + Macros;
        Assert.Empty(new Fixture(script, "main.bcl").Findings);
        Assert.StartsWith(
            "text\n100,-150,0,0,0,0\n14\nab\nRun ended at 15 s.",
            TempFolder.RunFixture(script, "main.bcl").Success()
        );
    }

    [Theory]
    [InlineData("""write( bcl( "LOCATE ELEMNT '" + s + "' AT 1 , 2 , 3" ) )""", "unknown-command ELEMNT")]
    [InlineData("""write( bcl( "CREATE " + s + " CLASS 'a' NUMBR OF ELEMENTS 2" ) )""", "unknown-command NUMBR")]
    [InlineData(
        "s = 'RESET'\ns = s + ' RUM'\nif( sim_time > 0 ) then\nwrite( bcl( s ) )\nendif",
        "unknown-command RUM"
    )]
    [InlineData("say( 'CLEAR AL' )", "unknown-command AL")]
    [InlineData("say( 'CREATE SINK CLASS \"a\"' )\nsay( \"CREATE SINK CLASS 'A'\" )", "duplicate-object A")]
    [InlineData("say( \"SET 'a' IAT TO 1\" )\nsay( \"CREATE SOURCE CLASS 'a'\" )", "unknown-object a")]
    [InlineData("say( 'SCL_EXEC mian' )", "unknown-procedure mian")]
    [InlineData("bcl( 'RUN 1' )", "ignored-bcl-result bcl( 'RUN 1' )")]
    [InlineData("n = bcl( 'RUN 1' )", "ignored-bcl-result bcl( 'RUN 1' )")]
    [InlineData("""say( "SET '" + s + "' SPEED TO " + str( n ) )""", "")]
    [InlineData("""say( "LOCATE ELEMENT '" + s )""", "")]
    [InlineData("""say( s + "' AT 1 , 2 , 3" )""", "")]
    [InlineData("""say( "SCL_NUMERIC_EXPR('" + s + "')" )""", "")]
    [InlineData("say( 'CREATE SINK CLASS ' + chr( 39 ) + s + chr( 39 ) )", "")]
    [InlineData("say( \"SET 'In_the_open_model' IAT TO 1\" )", "")]
    [InlineData("s = 'RESET'\nif( n > 0 ) then\ns = s + ' RUN'\nendif\nsay( s )", "")]
    [InlineData("s = 'RESET'\nread_line( s )\nsay( s )", "")]
    [InlineData(
        "if( n > 0 ) then\nsay( \"CREATE SINK CLASS 'a'\" )\nelse\nsay( \"CREATE SOURCE CLASS 'a'\" )\nendif",
        ""
    )]
    public void Commands_inside_scl_are_checked_around_their_holes(string body, string expected)
    {
        var source =
            Procedure(body + "\nwrite( s )", "s : String\nn : Integer")
            + "procedure say( text : String )\nBegin\nwrite( bcl( text ) )\nEnd\n";
        var findings = new Fixture(source).Findings.Where(finding => finding.Rule.Code != "unused-variable");
        Assert.Equal(
            expected,
            string.Concat(findings.Select(finding => $"{finding.Rule.Code} {finding.Location.Text}"))
        );
    }

    [Theory]
    [InlineData("CREATE $0", "SOURCE PATH PART CYCLE", "CLASS RUN")]
    [InlineData("CREATE PATH SY$0", "SYSTEM", "CLASS")]
    [InlineData(Mill + "LOCATE ELEMENT $0", "'Mill_1' 'Mill_2'", "'Mill' AT")]
    [InlineData(Mill + "SET 'M$0' CAPACITY\nCREATE SINK CLASS 'Later'", "Mill", "Later Mill_1 ELEMENT")]
    [InlineData("SCL_COMPILE 'macros.scl' 0\nSCL_EXEC $0" + Macros, "hello greet", "RUN")]
    [InlineData("RUN 1 -- $0", "", "RUN")]
    public void A_script_is_completed_word_by_word(string script, string offered, string withheld) =>
        new Fixture(script, "main.bcl").AssertOffers(offered, withheld);

    [Theory]
    [InlineData("write( bcl( \"INQUIRE ELEMENT '\" + s + \"' LOC$0\" ) )", "LOCATION ATTRIB", "RUN len")]
    [InlineData("write( bcl( \"INQUIRE ELEMENT '\" + s + \"' $0", "LOCATION", "RUN len")]
    [InlineData("s = 'RESET $0'\nwrite( bcl( s ) )", "RUN", "CREATE")]
    [InlineData(
        "write( bcl( \"CREATE SINK CLASS 'Dock'\" ) )\nwrite( bcl( 'LOCATE ELEMENT $0' ) )",
        "\"Dock_1\"",
        "AT"
    )]
    [InlineData("write( 'RESET $0' )", "", "RUN")]
    public void A_string_is_completed_as_bcl(string body, string offered, string withheld) =>
        new Fixture(Procedure(body, "s : String")).AssertOffers(offered, withheld);

    [Theory]
    [InlineData("SCL_COMPILE 'MAC$0ROS.scl' 0" + Macros, "macros.scl:1")]
    [InlineData("SCL_COMPILE 'macros.scl' 0\nSCL_EXEC gre$0et( 'a' )" + Macros, "macros.scl:4")]
    [InlineData("RUN 1\n" + Mill + "INQ ELEMENT 'Mi$0ll_2' LOCATION", "main.bcl:2")]
    public void A_name_leads_to_its_definition(string script, string place)
    {
        var fixture = new Fixture(script, "main.bcl");
        var definition = fixture.Document.OccurrenceAt(fixture.Offset)!.Value.Symbol.Definition!.Value;
        Assert.Equal(place, $"{definition.File.Name}:{definition.LineNumber}");
    }

    [Fact]
    public void Any_words_are_checked_and_completed()
    {
        string[] pieces =
        [
            .. BclCatalog.Commands.SelectMany(command => command.Phrase.Words).Distinct(),
            .. "'a' 'a_1' '' ' \" 1 -2 1e999 \n \n \n \\ -- \u01C2".Split(' '),
        ];
        var starts = BclCatalog
            .Commands.Select(command => string.Join(' ', command.Signature.Split(' ').Take(4)))
            .ToArray();
        Gen.Select(
                Gen.OneOf(starts),
                Gen.OneOf(pieces).Array[0, 8],
                (start, rest) => $"{start} {string.Join(' ', rest)}"
            )
            .Check(
                1500,
                text =>
                {
                    var fixture = new Fixture(text, "main.bcl");
                    Assert.All(fixture.Findings, finding => Assert.InRange(finding.Location.Span.End, 0, text.Length));
                    Assert.All(
                        fixture.Document.Complete(text.Length),
                        completion => Assert.Equal(text.Length, completion.Replaces.End)
                    );
                }
            );
    }
}
