using LogicTools.Core.Editing;
using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Scl;

public class EditingTests
{
    private const string Job = "structure job\nnext : @job\ndue : Real\nendstructure\n";

    public static TheoryData<string, string, string> Completions =>
        new()
        {
            { Procedure("read_l$0", "line : String"), "read_line line if", "len Integer then" },
            { Procedure("line = le$0", "line : String"), "len leftstr line cr", "read_line while" },
            { Procedure("write( first_process->$0"), "name next", "write next_eclass" },
            { Job + Procedure("if( jobs[ 0 ]->next->d$0", "jobs : Array[ 2 ] of @job"), "due next", "jobs name" },
            { Job + Procedure("", "p : $0"), "Integer Element job Array", "write p" },
            { Procedure("while( true ) do\n$0"), "endwhile break", "endif End" },
            { Procedure("OPEN FILE 'a' FOR $0"), "INPUT OUTPUT APPEND", "write AS" },
            { Procedure("if( true ) $0"), "then and", "do write" },
            { "procedure first()\nVar\nmine : Real\nBegin\nEnd\n" + Procedure("write( $0"), "len", "mine" },
            { "BCL_VAR\n$0", "bcl_msg procedure", "write" },
        };

    [Theory]
    [MemberData(nameof(Completions))]
    public void Completion_knows_its_place(string source, string offered, string withheld) =>
        new Fixture(source).AssertOffers(offered, withheld);

    [Theory]
    [InlineData("-- rea$0")]
    [InlineData("write( 'rea$0' )")]
    [InlineData("write( 1.$0")]
    public void Nothing_is_offered_in_text(string line) => Assert.Empty(Complete(Procedure(line)));

    [Fact]
    public void A_built_in_comes_with_its_parameters() =>
        Assert.Equal(
            "read_line( #${1:stream} , ${2:line} )",
            Complete(Procedure("read$0")).Single(item => item.Label == "read_line").Snippet
        );

    [Fact]
    public void A_userdef_routine_brings_its_extern_entry()
    {
        var offer = Complete(
            "-- Says hello.\n"
                + Procedure("write( tw$0")
                + "//- USERDEF/a.scl\nroutine twice( n : Real ) : Real\nBegin\nreturn n\nEnd"
        );
        Assert.Equal(
            new(default, "Extern\n   routine twice( n : Real ) : Real\n\n"),
            offer.Single(item => item.Label == "twice").AlsoEdits!.Value
        );
    }

    [Theory]
    [InlineData("write( '\U0001F527工場' , co$0unt )", "count : Integer", 3)]
    [InlineData(
        "count = sub$0str( 'a' , 1",
        "routine substr( text : String ; start : Integer ; length : Integer ) : String",
        null
    )]
    [InlineData("write( first_process->na$0me )", "Process->name : String", null)]
    public void A_name_leads_to_its_meaning(string line, string signature, int? declaredOn)
    {
        var symbol = SymbolAt(Procedure(line, "count : Integer"));
        Assert.Equal((signature, declaredOn), (symbol.Signature, symbol.Definition?.LineNumber));
    }

    [Fact]
    public void Hover_gives_the_head_comment_as_text() =>
        Assert.Equal(
            @"Doubles \<b\>it\<\/b\>\.",
            SymbolAt("-- Doubles <b>it</b>.\nprocedure twice()\nBegin\ntw$0ice()\nEnd").Documentation
        );

    [Fact]
    public void Hover_says_what_is_inferred()
    {
        Assert.Contains("Inferred", SymbolAt(Procedure("write( sq$0rt( 4 ) )")).Documentation);
        Assert.DoesNotContain("Inferred", SymbolAt(Procedure("write( l$0en( '' ) )")).Documentation);
    }

    [Fact]
    public void An_extern_entry_leads_on_to_the_routine() =>
        Assert.Equal(
            "a.scl",
            SymbolAt("Extern\nprocedure lo$0g()\n//- USERDEF/a.scl\nprocedure log()\nBegin\nEnd").Definition?.File.Name
        );

    [Theory]
    [InlineData("write( substr( 'a,b' , len( 'c' ) , $0", "length : Integer")]
    [InlineData("write( substr( 'a' , len( $0 ) , 1 ) )", "text : String")]
    [InlineData("write( #1 , 1 , 2 , $0", "value : Printable ...")]
    [InlineData("read_line( #1 , \\\n$0", "Var line : String")]
    public void Signature_help_follows_the_argument(string line, string parameter)
    {
        var fixture = new Fixture(Procedure(line));
        var help = fixture.Document.HelpWithCall(fixture.Offset)!;
        Assert.Equal(
            parameter,
            help.Callee.Signature[help.Parameters[help.Active].Start..help.Parameters[help.Active].End]
        );
    }

    [Fact]
    public void The_outline_nests_what_is_declared() =>
        Assert.Equal(
            ["Type job: next due", "Constant MOST: ", "Function main: a b"],
            new Fixture(Job + "Const\nMOST 3\n" + Procedure("", "a , b : Real"))
                .Document.Outline()
                .Select(item =>
                    $"{item.Kind} {item.Name}: {string.Join(' ', item.Children.Select(child => child.Name))}"
                )
        );

    private static IReadOnlyList<Completion> Complete(string source)
    {
        var fixture = new Fixture(source);
        return fixture.Document.Complete(fixture.Offset);
    }

    private static ISymbol SymbolAt(string source)
    {
        var fixture = new Fixture(source);
        return fixture.Document.OccurrenceAt(fixture.Offset)!.Value.Symbol;
    }
}
