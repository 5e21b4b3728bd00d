using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Bcl;

/// <summary>What a run takes from other files: Extern entries, and QUEST's own constants.</summary>
public class LinkingTests
{
    private static readonly string Files =
        $"//- plan.scl\nExtern\nroutine rate() : Integer\nlimit : Integer\n{Procedure("write( rate() , limit , ' ' )")}"
        + Rates("a_backup.scl", 45)
        + Rates("rates.scl", 60);

    [Fact]
    public void An_extern_reaches_the_file_that_was_compiled_last() =>
        Assert.Equal(
            "6060 4545 ",
            Script(
                    "SCL_COMPILE 'plan.scl' 0\nSCL_COMPILE 'rates.scl' 0\nSCL_EXEC main\n"
                        + $"SCL_COMPILE 'a_backup.scl' 0\nSCL_EXEC main\n{Files}"
                )
                .Success()
        );

    [Fact]
    public void A_file_that_nothing_compiled_is_not_run() =>
        Assert.Contains(
            "plan.scl:6:8: error: no compiled file has 'rate'; it is in a_backup.scl",
            Script($"SCL_COMPILE 'plan.scl' 0\nSCL_EXEC main\n{Files}").Failure()
        );

    [Fact]
    public void A_mistake_in_a_file_that_nothing_compiled_does_not_matter() =>
        Assert.Equal(
            "6060 ",
            Script(
                    "SCL_COMPILE 'rates.scl' 0\nSCL_COMPILE 'plan.scl' 0\nSCL_EXEC main\n"
                        + Files.Replace("return 45", "return (")
                )
                .Success()
        );

    [Fact]
    public void A_macro_that_is_run_alone_says_which_file_it_borrows() =>
        Assert.Contains("'rate' is taken from a_backup.scl", Run(Files).Error);

    // 2 is the engine's own code for a buffer.
    [Theory]
    [InlineData("Const\nMACHINE 103", "Lathe 103")]
    [InlineData("#define MACHINE 2", "Lathe 2")]
    [InlineData("Const\nMACHINE 7\nBUFFER 3\nNULL 0", "Lathe 7")]
    public void A_kind_has_the_number_that_an_include_gives_it(string include, string printed)
    {
        var body =
            "c = first_element_class\nwhile( c <> NULL ) do\n"
            + "if( c->type == MACHINE ) then write( c->name , ' ' , c->type )\nc = c->next_eclass\nendwhile";
        var outcome = Script(
            "SCL_COMPILE 'a.scl' 0\nCREATE BUFFER CLASS 'Rack'\nCREATE MACHINE CLASS 'Lathe'\nSCL_EXEC main\n"
                + $"//- a.scl\n#include <a.inc>\n{Procedure(body, "c : Element_Class")}//- a.inc\n{include}"
        );
        Assert.Equal(printed, outcome.Success());
    }

    [Theory]
    [InlineData("PART_XFER 2", "WAIT UNTIL EVENT PART_XFER", "woke at 15")]
    [InlineData("PART_XFER 2", "WAIT UNTIL EVENT PART_CREATED", "woke at 10")]
    [InlineData("PART_XFER 41", "WAIT UNTIL EVENT 41", "woke at 15")]
    [InlineData("PART_XFER 41\nARRIVED 2", "WAIT UNTIL EVENT ARRIVED", "knows no event 2")]
    [InlineData("ARRIVED 2", "WAIT UNTIL EVENT ARRIVED", "cannot tell which event 2 is")]
    [InlineData("LATHE_KIND 3", "write( celem->type == LATHE_KIND )", "cannot tell which element kind 3 is")]
    [InlineData("SINK 1\nSOURCE 1", "write( celem->type )", "SOURCE and SINK are both defined as 1")]
    public void A_number_means_what_the_include_says_or_is_refused(string constants, string statement, string said)
    {
        var outcome = Script(
            $"""
            CREATE PART CLASS 'P'
            CREATE SOURCE CLASS 'In'
            CREATE SINK CLASS 'Out'
            CONNECT ELEMENT 'In_1' TO ELEMENT 'Out_1'
            SET 'In' START TIME TO 10
            SET 'In' UNLOAD TIME TO 5
            SET 'Out' INIT LOGIC TO 'main' IN 'a.scl'
            RUN 50
            //- a.scl
            #include <a.inc>
            {Procedure($"{statement}\nwrite( 'woke at ' , sim_time , cr )")}
            //- a.inc
            Const
            {constants}
            """
        );
        Assert.Contains(said, outcome.Output + outcome.Error);
    }

    [Theory]
    [InlineData("return bcl( \"SCL_NUMERIC_EXPR( 'cost()' )\" ) + bcl( \"SCL_STRING_EXPR( 'cost()' )\" )", "50 deep")]
    [InlineData("return bcl( 'SCL_EXEC cost' )", "10,000 deep")]
    public void Endless_recursion_through_bcl_is_an_ordinary_error(string body, string message) =>
        Assert.Contains(
            message,
            Script(
                    "SCL_COMPILE 'a.scl' 0\nSCL_NUMERIC_EXPR( 'cost()' )\n"
                        + $"//- a.scl\nroutine cost() : Integer\nBegin\n{body}\nEnd"
                )
                .Failure()
        );

    private static string Rates(string file, int rate) =>
        $"//- {file}\nVar\nlimit : Integer\nroutine rate() : Integer\nBegin\nlimit = {rate}\nreturn {rate}\nEnd\n";

    private static Outcome Script(string fixture) => TempFolder.RunFixture(fixture, "main.bcl");
}
