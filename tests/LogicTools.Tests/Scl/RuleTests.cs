using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Scl;

public class RuleTests
{
    private const string Node = "structure node\nnext : @node\nn : Integer\nendstructure\n";
    private const string UserDef =
        "//- USERDEF/LOGICS/text.scl\nroutine twice( s : String ) : String\nBegin\nreturn s + s\nEnd\n";

    public static TheoryData<string, string> Firing =>
        new()
        {
            { Procedure("count = 1"), "3 error undeclared-variable" },
            { Procedure("write( vendor_call( 1 ) + vendor_call( 2 ) )"), "3 warning unknown-name" },
            { Procedure("write( first_process->vendor_field->name )"), "3 warning unknown-field" },
            { Procedure("v->a = v->b + 1", "v : Vendor_Type"), "3 warning unknown-type" },
            { Procedure("ROUTE n TO NOWHERE", "n : Integer"), "5 warning unknown-statement" },
            { Procedure("write( len() )"), "3 error argument-count" },
            { Procedure("write( sqrt( 1 , 2 ) )"), "3 warning argument-count" },
            { Procedure("write( len( 5 ) )"), "3 error argument-type" },
            { "procedure add( Var n : Integer )\nBegin\nadd( n + 1 )\nEnd", "3 error argument-not-variable" },
            { Procedure("s = 1", "s : String"), "5 error type-mismatch" },
            { Procedure("write( first_process.name )"), "3 warning field-operator" },
            { Node + "procedure show( n : node )\nBegin\nwrite( n->n )\nEnd", "7 error field-operator" },
            { Procedure("write( 1 )") + Procedure("write( 2 )"), "5 error duplicate-declaration" },
            { "routine one() : Integer\nBegin\nwrite( 1 )\nEnd", "1 warning missing-return" },
            { Procedure("while( true ) do\nwork 1\nendwhile\nwrite( 2 )"), "6 warning unreachable-code" },
            { Procedure("a[ -1 ] = 0", "a : Array[ 2 ] of Real"), "5 error index-out-of-range" },
            {
                Procedure("OPEN FILE 'a' FOR INPUT AS 1\nif( sim_time > 1 ) then\nreturn\nendif\nclose #1"),
                "3 warning stream-not-closed"
            },
            { Node + Procedure("p = new()\np->n = 1", "p : @node"), "9 warning memory-leak" },
            { Procedure("write( twice( 'a' ) , twice( 'b' ) )") + UserDef, "3 warning missing-extern" },
            {
                "Extern\ntwice : routine( Integer ) : String\n" + Procedure("write( twice( 1 ) )") + UserDef,
                "2 warning extern-mismatch"
            },
            {
                "Var\nready : Integer\n" + Procedure("while( not ready ) do\ndelay 1\nendwhile"),
                "5 warning polling-loop"
            },
            { Procedure("write(\u00A01\u00A0)"), "3 warning pasted-character" },
            { "Const\na b\nb a\n" + Procedure("write( a )"), "2 error circular-definition" },
            { "structure box\ninner : box\nendstructure\n", "2 error circular-definition" },
            {
                "FUNCTION_BLOCK Pump\nVAR\n  Run : BOOL;\nEND_VAR\nBEGIN\n  Run := TRUE;\nEND_FUNCTION_BLOCK\n",
                "1 info siemens-scl"
            },
        };

    public static TheoryData<string> Quiet =>
        [
            "PROCEDURE Main()\nVAR\nTotal : INTEGER\nBEGIN\n"
                + "TOTAL = LEN( \"it's\" + 'C:\\Tmp\\' ) \\\n + 1 /* a\nb */ -- c\nEND",
            "Static\nn : Integer\nBCL_VAR\nbcl_msg : String\nUser_attrib\nweight : Real\n"
                + Procedure("cpart->weight = n + len( bcl_msg )"),
            "#define SIZE 4\n" + Procedure("a[ SIZE - 1 ] = 1", "a : Array[ SIZE ] of Real"),
            Procedure("index = index( 'ab' , 'b' , 1 )", "index : Integer"),
            Procedure("work = 1\ndelay = work", "work , delay : Real"),
            Procedure(
                "WAIT UNTIL EVENT PART_XFER FOR ELEMENT_CLASS first_element_class\nWAIT UNTIL SIGNAL 3\n"
                    + "REQUIRE PART EXACT cpart"
            ),
            "routine sign( x : Real ) : Integer\nBegin\nif( x < 0 ) then\nreturn -1\nelse\nreturn 1\nendif\nEnd",
            "routine forever() : Integer\nBegin\nwhile( true ) do\nwork 1\nendwhile\nEnd",
            "procedure unused_parameter( n : Integer )\nBegin\nwrite( 1 )\nEnd",
            Procedure("OPEN FILE 'a' FOR OUTPUT AS 16"),
            Procedure("OPEN FILE 'a' FOR INPUT AS 1\nif( sim_time > 1 ) then\nclose #1\nreturn\nendif\nclose #1"),
            Node + "routine make() : @node\nVar\np : @node\nBegin\np = new()\nreturn p\nEnd",
            Node + "procedure grow( head : @node )\nVar\np : @node\nBegin\np = new()\nhead->next = p\nEnd",
            Procedure("while( true ) do\nwrite( celem->in_parts[ 0 ] , cr )\ndelay 60\nendwhile"),
            "Extern\nroutine twice( s : String ) : String\n" + Procedure("write( twice( 'a' ) )") + UserDef,
            "Extern\ntwice : routine( String ) : String\n" + Procedure("write( twice( 'a' ) )") + UserDef,
            "Extern\ntwice : routine : String( String )\n" + Procedure("write( twice( 'a' ) )") + UserDef,
            "Extern\nString function twice( String )\n" + Procedure("write( twice( 'a' ) )") + UserDef,
            "#include <bclerr.inc>\n" + Procedure("write( BCL_NO_SUCH_THING )"),
            Procedure("write( 'it\u2019s\u00A0text' ) -- \u201Cquoted\u201D"),
            Procedure("vendor_call( 1 )") + "//- logictools.json\n{ \"outsideNames\": [\"VENDOR_CALL\"] }",
        ];

    [Theory]
    [MemberData(nameof(Firing))]
    public void A_mistake_draws_its_finding_and_no_other(string source, string expected) =>
        Assert.Equal([expected], new Fixture(source).Summary);

    [Theory]
    [MemberData(nameof(Quiet))]
    public void Right_code_draws_nothing(string source) => Assert.Empty(new Fixture(source).Summary);

    [Fact]
    public void A_misspelled_variable_is_named_with_the_one_that_was_meant()
    {
        var fixture = new Fixture(Procedure("totl = 1\nwrite( totl )", "total : Real"));
        Assert.Equal("'totl' is not declared; did you mean 'total'?", Assert.Single(fixture.Findings).Message);
        Assert.Equal(Procedure("total = 1\nwrite( total )", "total : Real"), fixture.Fixed("undeclared-variable"));
    }

    [Theory]
    [InlineData("a , spare : Real", "a : Real")]
    [InlineData("spare , a : Real", "a : Real")]
    [InlineData("spare : String -- old\na : Real", "a : Real")]
    public void An_unused_variable_is_removed(string before, string after) =>
        Assert.Equal(Procedure("a = 1", after), new Fixture(Procedure("a = 1", before)).Fixed("unused-variable"));

    [Fact]
    public void A_stream_is_closed_before_the_last_return() =>
        Assert.Equal(
            Procedure("  OPEN FILE 'a' FOR INPUT AS 2\n  close #2\n  return"),
            new Fixture(Procedure("  OPEN FILE 'a' FOR INPUT AS 2\n  return")).Fixed("stream-not-closed")
        );

    [Theory]
    [InlineData("", "Extern\n   routine twice( s : String ) : String\n\n")]
    [InlineData(
        "//- logictools.json\n{ \"externStyle\": \"result-first\" }",
        "Extern\n   twice : routine : String( String )\n\n"
    )]
    [InlineData(
        "//- other.scl\nExtern\nf : routine( Real ) : Real\n",
        "Extern\n   twice : routine( String ) : String\n\n"
    )]
    public void A_new_extern_entry_takes_the_form_of_the_workspace(string others, string section) =>
        Assert.Equal(
            section + Procedure("write( twice( 'a' ) )"),
            new Fixture(Procedure("write( twice( 'a' ) )") + UserDef + others).Fixed("missing-extern")
        );

    [Fact]
    public void A_stale_extern_entry_is_rewritten_in_its_own_form() =>
        Assert.Equal(
            "Extern\n  twice : routine( String ) : String\n",
            new Fixture("Extern\n  twice : routine( String ; Real ) : Real\n" + UserDef).Fixed("extern-mismatch")
        );
}
