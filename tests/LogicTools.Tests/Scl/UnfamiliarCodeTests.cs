using LogicTools.Core.Diagnostics;
using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Scl;

public class UnfamiliarCodeTests
{
    private const string Variables = "n , m : Integer";

    [Theory]
    [InlineData("if( n == 0 ) then n = 1\nm = 2", "12")]
    [InlineData("if( n == 1 ) then n = 3\nm = 2", "02")]
    [InlineData("if( n == 1 ) then n = 3 else m = 4", "04")]
    [InlineData("if( n == 1 ) then n = 3 elseif( m == 0 ) then n = 5 else m = 4 endif", "50")]
    [InlineData("if( n == 1 ) then n = 3\nelse m = 4\nn = 7", "74")]
    [InlineData("if( n == 0 ) then if( m == 1 ) then n = 1 else n = 2", "20")]
    [InlineData("if( n == 1 ) then n = 3\nm = 2\nendif", "00")]
    [InlineData("if( n == 1 ) then\n  if( m == 0 ) then n = 3\n  m = 2\nendif", "00")]
    [InlineData("if( n == 0 ) then\n  if( m == 1 ) then n = 3\nelse\n  m = 2\nendif", "00")]
    [InlineData("if( n == 1 ) then n = 3\n  if( m == 1 ) then n = 4\n  m = 2\nendif", "00")]
    [InlineData("while( n < 3 ) do n = n + 1", "30")]
    [InlineData("for n = 1 to 3 do m = m + n endfor", "46")]
    [InlineData("while( true ) do\nn = n + 1\nif( n == 2 ) then break\nendwhile", "20")]
    [InlineData("switch( n )\ncase 0 : m = 1\ndefault : m = 2\nendswitch", "01")]
    [InlineData("switch( n )\ncase 0 :\ncase 1 :\nm = 1\nbreak\ndefault :\nm = 2\nendswitch", "01")]
    [InlineData("switch( n )\ncase 1 :\nm = 1\ncase 0 :\ndefault :\nm = 2\nendswitch", "02")]
    [InlineData("$status = 4\nn = $status\nm = 1", "41")]
    [InlineData("write( 2.5:6:2 , 'a':3 , 7:2 , '|' )", "  2.50  a 7|00")]
    public void A_plausible_form_is_quiet_and_runs(string body, string printed)
    {
        var source = Procedure($"{body}\nwrite( n , m )", Variables);
        Assert.Empty(new Fixture(source).Summary);
        Assert.Equal(printed, Run(source).Success());
    }

    [Fact]
    public void An_array_may_have_a_pair_of_brackets_for_each_dimension()
    {
        const string Table = "t : Array[ 3 ][ 4 ] of Real";
        Assert.Equal("2.5", Run(Procedure("t[ 2 ][ 3 ] = 2.5\nwrite( t[ 2 , 3 ] )", Table)).Success());
        Assert.Equal(["5 error index-out-of-range"], new Fixture(Procedure("t[ 3 ][ 0 ] = 1", Table)).Summary);
    }

    [Fact]
    public void A_file_that_is_open_for_update_is_read_from_its_start_and_written_at_its_end()
    {
        var body = "open file 'a.dat' for update as 1\nread_line( #1 , s )\nwrite( #1 , s , 2 )\nclose #1";
        using var folder = new TempFolder(Procedure(body, "s : String") + "//- a.dat\nold\n");
        folder.Run("run", "main.scl").Success();
        Assert.Equal("old\nold2", folder.Read("a.dat"));
    }

    [Theory]
    [InlineData("n = select output with room")]
    [InlineData("n = m ? 1 : 2")]
    [InlineData("n = m shl 2")]
    [InlineData("n = m << 2")]
    [InlineData("n = { 1 , 2 }")]
    [InlineData("n += 1")]
    [InlineData("n++")]
    [InlineData("n = 1;")]
    [InlineData("n = len( 'it''s' )")]
    [InlineData("write( n width 8 )")]
    [InlineData("open file 'a' for random as 1")]
    [InlineData("open file 'a' for input as 1 shared")]
    [InlineData("if( n in ( 1 , 2 ) ) then\nn = 1\nendif")]
    [InlineData("for each p in celem->in_parts do\nn = 1\nendfor")]
    [InlineData("do\nn = n + 1\nwhile( n < 3 )")]
    [InlineData("route part cpart to output n priority 2")]
    [InlineData("wait until n = 3")]
    [InlineData("if( n == 0 ) then begin\nn = 1\nend")]
    [InlineData("begin\nn = 1\nend")]
    [InlineData("with celem\nn = 1\nend with")]
    [InlineData("for( n = 0 ; n < 3 ; n = n + 1 ) do\nm = 1\nendfor")]
    [InlineData("write( 'a' || 'b' )")]
    [InlineData("$table[ 1 ] = 2")]
    public void An_unknown_form_is_one_warning_and_the_rest_is_still_checked(string body)
    {
        var findings = new Fixture(Procedure($"{body}\n\nm = n\nm = 'text'", Variables)).Findings;
        Assert.Equal([Severity.Warning, Severity.Error], findings.Select(finding => finding.Severity));
        Assert.Equal("type-mismatch", findings[1].Rule.Code);
    }

    [Theory]
    [InlineData("t : List of Part")]
    [InlineData("t : Array[ 1..4 ] of Real")]
    [InlineData("t : Real = 2.5")]
    [InlineData("t[ 4 ] : Real")]
    [InlineData("Real t")]
    [InlineData("t : Pointer to Real")]
    [InlineData("t : Real ; u : Real")]
    public void An_unknown_declaration_is_one_warning_and_still_declares(string entry) =>
        Assert.Equal(Severity.Warning, Assert.Single(new Fixture(Procedure("t = 1", entry)).Findings).Severity);

    [Theory]
    [InlineData("procedure f( In a : Integer ; Out b : Real )\nBegin\nb = a\nEnd")]
    [InlineData("procedure f( Const a : String )\nBegin\nwrite( a )\nEnd")]
    [InlineData("Const\nLOW 1 , HIGH 2")]
    [InlineData("enum colour\nred\nendenum")]
    public void An_unknown_head_or_section_is_one_warning(string source) =>
        Assert.Equal(Severity.Warning, Assert.Single(new Fixture(source).Findings).Severity);

    [Theory]
    [InlineData("write( 'a' n )")]
    [InlineData("write( 'a' cr )")]
    [InlineData("write( n , )")]
    [InlineData("write( n ; m )")]
    [InlineData("n = m 1")]
    [InlineData("n = 2,5")]
    [InlineData("n = m + * 2")]
    [InlineData("n = ( m + 1 ) )")]
    [InlineData("n = m shl ( 2")]
    [InlineData("n = 1 ; m = 2")]
    [InlineData("n = 1 m = 2")]
    [InlineData("if( n == 1 ) m = 2\nendif")]
    [InlineData("if( n == 1 ) than\nendif")]
    [InlineData("if( n == 1 and ) then\nendif")]
    [InlineData("if( n = 1 ) then m = 2")]
    [InlineData("if( n == 1 ) then m = 2\nif( m == 1 ) then\nn = 2")]
    [InlineData("open file 'a' for ouput as 1")]
    [InlineData("work 5 +")]
    [InlineData("for n = to 3 do\nendfor")]
    [InlineData("delay ( 5 + n")]
    [InlineData("route part to 'Lathe")]
    public void A_typo_is_still_an_error(string body)
    {
        var findings = new Fixture(Procedure($"n = m\n{body}", Variables)).Findings;
        Assert.Equal("syntax-error", Assert.Single(findings, each => each.Severity == Severity.Error).Rule.Code);
    }

    [Fact]
    public void An_unknown_name_is_reported_once_in_a_file_and_respelled_everywhere()
    {
        var source = Procedure("write( lne( 'a' ) )") + Procedure("write( lne( 'b' ) )").Replace("main", "other");
        Assert.Equal(["3 warning unknown-name"], new Fixture(source).Summary);
        Assert.Equal(source.Replace("lne", "len"), new Fixture(source).Fixed("unknown-name"));
    }

    [Fact]
    public void An_unknown_command_is_reported_once_in_a_script() =>
        Assert.Equal(
            ["1 warning unknown-command", "3 warning unknown-command"],
            new Fixture("ZOOM TO 2\nZOOM TO 3\nSET VIEW TO 'Top'\nSET VIEW TO 'Side'", "main.bcl").Summary
        );

    [Theory]
    [InlineData("while( n < 3 ) do\nn = n + 1\nendwhile")]
    [InlineData("while( celem->num_parts == 0 ) do\nrequire part ANY\nendwhile")]
    [InlineData("while( celem->num_parts > 0 ) do\ndestroy( celem->in_parts[ 0 ] )\nendwhile")]
    [InlineData("while( celem->num_parts == 0 ) do\nmain()\nendwhile")]
    [InlineData("while( uniform( 0 , 1 ) < 0.5 ) do\nn = 1\nendwhile")]
    [InlineData("n = true\nwhile( n ) do\nwork 1\nendwhile")]
    [InlineData("repeat\nparse_str( '1' , ',' , n )\nuntil( n > 0 )")]
    [InlineData("while( n == 0 ) do\nif( sim_time > 1 ) then return\nendwhile")]
    public void A_loop_that_can_end_or_that_waits_for_ever_is_quiet(string body) =>
        Assert.Empty(new Fixture(Procedure($"m = n\n{body}", Variables)).Summary);
}
