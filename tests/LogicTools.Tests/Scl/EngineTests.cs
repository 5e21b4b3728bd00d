using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Scl;

public class EngineTests
{
    private const string Node = "structure node\nnext : @node\nn : Integer\nendstructure\n";

    [Theory]
    [InlineData("10 + 2 * ( 8 / 4 )", "14")]
    [InlineData("seven / 2 , ' ' , seven div 2 , ' ' , seven mod 4 , ' ' , -seven % 4", "3.5 3 3 -3")]
    [InlineData("2 ^ 3 ^ 2 , ' ' , -2 ^ 2 , ' ' , seven - 2 - 1", "512 -4 4")]
    [InlineData("0.1 + 0.2 , ' ' , 1e20 , ' ' , 18.5", "0.3 1e+20 18.5")]
    [InlineData("not seven == 8 , seven > 6 and seven < 7 , seven == 7 or 1 / ( seven - 7 ) > 0", "101")]
    [InlineData("'a' == 'A' , 'a' < 'b' , 'ab' + 'c'", "01abc")]
    [InlineData(
        "substr( 'factory' , 2 , 3 ) , leftstr( 'ab' , 9 ) , rightstr( 'factory' , 4 ) , substr( 'a' , 5 , 1 )",
        "actabtory"
    )]
    [InlineData("index( 'banana' , 'an' , 3 ) , index( 'banana' , 'x' , 1 ) , len( '' )", "400")]
    [InlineData("chr( asc( 'a' ) - 32 ) , val( ' 2.5 ' ) * 2", "A5")]
    [InlineData("str( '%05.1f|%-3d|%s|%e' , 2.26 , seven , 'x' , 1500.0 )", "002.3|7  |x|1.500000e+03")]
    [InlineData("round( 2.5 ) , round( -2.5 ) , int( -2.9 ) , floor( -2.1 ) , ceil( 2.1 )", "3-3-2-33")]
    [InlineData("max( 1 , seven , 3 ) , min( 1.5 , 2 ) , abs( -4 ) , sqrt( 81 ) , pow( 2 , 10 )", "71.5491024")]
    public void Expressions_give_what_a_hand_calculation_does(string values, string printed) =>
        Assert.Equal(printed, Run(Procedure($"seven = 7\nwrite( {values} )", "seven : Integer")).Success());

    [Theory]
    [InlineData("for i = 1 to 3 do\nwrite( i )\nendfor", "123")]
    [InlineData("for i = 5 to 1 by -2 do\nwrite( i )\nendfor", "531")]
    [InlineData("for i = 1 to 0 do\nwrite( i )\nendfor", "")]
    [InlineData("repeat\ni = i + 1\nwrite( i )\nuntil( i >= 2 )", "12")]
    [InlineData(
        "while( true ) do\ni = i + 1\nif( i == 2 ) then\ncontinue\nelseif( i > 3 ) then\nbreak\nendif\n"
            + "write( i )\nendwhile",
        "13"
    )]
    [InlineData(
        "for i = 1 to 4 do\nswitch( i )\ncase 1 , 3 :\nwrite( 'odd' )\nbreak\ncase 2 :\nwrite( 2 )\n"
            + "default :\nwrite( '?' )\nendswitch\nendfor",
        "odd2odd?"
    )]
    [InlineData("i = 2.9\nwrite( i )", "2")]
    public void Statements_run_in_their_order(string body, string printed) =>
        Assert.Equal(printed, Run(Procedure(body, "i : Integer")).Success());

    [Fact]
    public void Only_var_parameters_reach_the_caller() =>
        Assert.Equal(
            "0 2 0 4 5",
            Run(
                    Node
                        + """
                        procedure change( a : Integer ; Var b : Integer ; c : node ; \
                           Var d : Array[] of Integer ; Var e : Integer )
                        Begin
                           a = 1
                           b = 2
                           c.n = 3
                           d[ 1 ] = 4
                           e = 5
                        End

                        """
                        + Procedure(
                            "change( a , b , c , d , d[ 0 ] )\n"
                                + "write( a , ' ' , b , ' ' , c.n , ' ' , d[ 1 ] , ' ' , d[ 0 ] )",
                            "a , b : Integer\nc : node\nd : Array[ 2 ] of Integer"
                        )
                )
                .Success()
        );

    [Fact]
    public void Locals_start_at_zero_in_each_call_and_statics_keep_their_values() =>
        Assert.Equal(
            "11 12 55",
            Run(
                    """
                    Static
                       calls : Integer
                    procedure count()
                    Var
                       mine : Array[ 1 ] of Integer
                    Begin
                       mine[ 0 ] = mine[ 0 ] + 1
                       calls = calls + 1
                       write( mine[ 0 ] , calls , ' ' )
                    End
                    routine fibonacci( n : Integer ) : Integer
                    Begin
                       if( n < 2 ) then
                          return n
                       endif
                       return fibonacci( n - 1 ) + fibonacci( n - 2 )
                    End

                    """ + Procedure("count()\ncount()\nwrite( fibonacci( 10 ) )")
                )
                .Success()
        );

    [Fact]
    public void A_library_shares_its_routines_and_globals() =>
        Assert.Equal(
            "2",
            Run(
                    "Extern\nmade : Integer\nprocedure make()\n"
                        + Procedure("make()\nmake()\nwrite( made )")
                        + "//- USERDEF/LOGICS/a.scl\nVar\nmade : Integer\nprocedure make()\nBegin\nmade = made + 1\nEnd"
                )
                .Success()
        );

    [Fact]
    public void Parse_str_converts_each_piece_and_keeps_empty_cells() =>
        Assert.Equal(
            "4|Saw||3|1.5",
            Run(
                    Procedure(
                        "write( parse_str( 'Saw;;3;1.5;extra' , ';' , name , note , n , x ) , '|' , name , "
                            + "'|' , note , '|' , n , '|' , x )",
                        "name , note : String\nn : Integer\nx : Real"
                    )
                )
                .Success()
        );

    [Theory]
    [InlineData("write( p->n )", "main.scl:11:8: error: 'p' is NULL")]
    [InlineData("i = 2\na[ i ] = 1", "main.scl:12:1: error: index 2 is out of range for 'a', whose indexes are 0 to 1")]
    [InlineData("p = new()\nfree( p )\np->n = 1", "main.scl:13:1: error: 'p' is used after it was freed on line 12")]
    [InlineData("p = new()\nfree( p )\nfree( p )", "main.scl:13:7: error: 'p' is used after it was freed on line 12")]
    [InlineData(
        "OPEN FILE 'none.txt' FOR INPUT AS 16",
        "main.scl:11:1: error: cannot read 'none.txt': the file does not exist"
    )]
    [InlineData(
        "OPEN FILE 'none.txt' FOR APPEND AS 16",
        "main.scl:11:1: error: cannot append to 'none.txt': the file does not exist"
    )]
    [InlineData("main()", "main.scl:11:1: error: calls are nested more than 10,000 deep")]
    [InlineData("write( 1 / i )", "main.scl:11:8: error: division by zero in '1 / i'")]
    [InlineData("i = 2147483647\ni = i + 1", "main.scl:12:5: error: 2147483648 does not fit in an Integer")]
    [InlineData("write( val( '1,5' ) )", "main.scl:11:8: error: '1,5' is not a number; write it with a decimal point")]
    [InlineData("write( #3 , 1 )", "main.scl:11:1: error: stream 3 is not open")]
    [InlineData(
        "vendor_call( 1 )",
        "main.scl:11:1: error: 'vendor_call' is not declared, nor a built-in that LogicTools knows"
    )]
    public void A_run_time_error_names_its_place_and_cause(string body, string message) =>
        Assert.StartsWith(
            message,
            Run(Node + Procedure(body, "p : @node\ni : Integer\na : Array[ 2 ] of Real")).Failure()
        );

    [Fact]
    public void Code_with_an_error_is_not_started()
    {
        var outcome = Run(Procedure("write( 'started' )\nn = 1"));
        Assert.Contains("main.scl:4:1: error: 'n' is not declared", outcome.Failure());
        Assert.Equal("", outcome.Output);
    }

    [Theory]
    [InlineData("Mill", "1 1")]
    [InlineData("saw", "1 0")]
    [InlineData("2", "1 1")]
    [InlineData("", "0 -1")]
    public void A_pop_up_is_answered_by_name_or_number(string answer, string printed)
    {
        using var folder = new TempFolder(
            Procedure(
                "items[ 0 ] = 'Saw'\nitems[ 1 ] = 'Mill'\nn = -1\n"
                    + "write( item_pop_up( 'Which?' , items , n ) , ' ' )\nwrite( n )",
                "items : Array[ 5 ] of String\nn : Integer"
            )
        );
        Assert.Equal(printed, folder.Run("run", "main.scl", "--input", answer).Success());
        Assert.Equal(
            new(0, printed, "Which?\n  1. Saw\n  2. Mill\n"),
            folder.RunWithInput(answer + "\n", "run", "main.scl")
        );
        Assert.Contains("there is no answer to 'Which?'", folder.Run("run", "main.scl").Failure());
    }

    [Fact]
    public void A_file_is_picked_from_the_folders_of_the_libraries() =>
        Assert.Equal(
            "second",
            Run(
                    "//- SCLMACROS/main.scl\n"
                        + Procedure(
                            "inquire_config_path( 'DATA$LIB' , folders , n )\nfile_pop_up( folders , s )\n"
                                + "OPEN FILE s FOR INPUT AS 1\nread_line( #1 , s )\nclose #1\nwrite( s )",
                            "folders : Array[ 4 ] of String\nn : Integer\ns : String"
                        )
                        + "//- DATA/a.txt\nfirst\n//- DATA/b.txt\nsecond\n",
                    "--input",
                    "b.txt"
                )
                .Success()
        );

    [Fact]
    public void The_entry_is_chosen_or_asked_for()
    {
        const string Source =
            "procedure a()\nBegin\nEnd\nprocedure b()\nBegin\nEnd\nprocedure half( x : Real )\nBegin\n"
            + "write( x / 2 )\nEnd";
        Assert.Contains("choose 'a', 'b' or 'half' as the entry", Run(Source).Failure(2));
        Assert.Equal("2.5", Run(Source, "--entry", "HALF", "--input", "5").Success());
    }

    [Fact]
    public void The_trace_lists_statements_on_standard_error() =>
        Assert.Equal(
            new(0, "1", "main.scl:5: n = 1\nmain.scl:6: if( n > 0 ) then\nmain.scl:7: write( n )\n"),
            Run(Procedure("n = 1\nif( n > 0 ) then\nwrite( n )\nendif", "n : Integer"), "--trace")
        );

    // Each mean is the textbook one, and 3% is more than four standard errors of 20,000 draws.
    [Theory]
    [InlineData("uniform( 2 , 6 )", 4)]
    [InlineData("exponential( 5 )", 5)]
    [InlineData("normal( 10 , 2 )", 10)]
    [InlineData("lognormal( 10 , 3 )", 10)]
    [InlineData("triangular( 1 , 2 , 6 )", 3)]
    [InlineData("weibull( 2 , 10 )", 8.862)]
    [InlineData("gamma( 2 , 3 )", 6)]
    [InlineData("erlang( 6 , 3 )", 6)]
    [InlineData("beta( 2 , 6 )", 0.25)]
    [InlineData("poisson( 4 )", 4)]
    public void A_distribution_has_its_mean(string draw, double mean)
    {
        var printed = Run(
                Procedure(
                    $"for i = 1 to 20000 do\nsum = sum + {draw}\nendfor\nwrite( sum / 20000 )",
                    "i : Integer\nsum : Real"
                )
            )
            .Success();
        Assert.InRange(
            double.Parse(printed, System.Globalization.CultureInfo.InvariantCulture),
            mean * 0.97,
            mean * 1.03
        );
    }

    [Fact]
    public void The_seed_alone_decides_the_draws()
    {
        var source = Procedure("write( uniform( 0 , 1 ) )");
        Assert.Equal(Run(source, "--seed", "4").Success(), Run(source, "--seed", "4").Success());
        Assert.NotEqual(Run(source, "--seed", "4").Success(), Run(source, "--seed", "5").Success());
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_locale_changes_nothing(string culture) =>
        Assert.Equal(
            "18.5 37 -1.50 2",
            Conditions
                .InCulture(
                    culture,
                    () =>
                        Run(
                            Procedure(
                                "IF( 18.5 > 18 ) THEN\nWRITE( 18.5 , ' ' , val( '18.5' ) * 2 , str( ' %.2f ' "
                                    + ", -1.5 ) , INDEX( 'Ii' , 'i' , 1 ) )\nENDIF"
                            )
                        )
                )
                .Success()
        );
}
