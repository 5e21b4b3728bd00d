using CsCheck;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Tests.Scl;

public class SyntaxTests
{
    private static readonly string[] Pieces =
    [
        .. Keywords.All.Select(keyword => keyword.Spelling()),
        .. (
            "( ) [ ] , ; : . -> @ # = == <> + - * / \\ ' \" -- /* */ x y main Integer String 1 2.5 'a' "
            + "#include #define <a.inc>"
        ).Split(' '),
        .. (
            "OPEN FILE INPUT AS close write new free WAIT UNTIL EVENT \u00A0 \u2018 \u201D \U0001F527 \u001A " + "\t \r"
        ).Split(' '),
        .. Enumerable.Repeat("\n", 25),
    ];

    private static readonly Gen<string> TokenSoup = Gen.OneOf(Pieces)
        .Array[0, 60]
        .Select(pieces => string.Join(' ', pieces));

    [Fact]
    public void Any_text_prints_back_exactly() =>
        Gen.OneOf(Gen.String, TokenSoup)
            .Check(3000, text => Assert.Equal(text, SyntaxTree.Of(new SourceFile("any.scl", text)).Print()));

    [Fact]
    public void Any_text_is_checked_with_findings_inside_it() =>
        TokenSoup
            .SelectMany(soup =>
                Gen.OneOf(soup, SclText.Procedure(soup, "x , y : Integer"), SclText.Procedure("x = y", soup))
            )
            .Check(
                3000,
                text =>
                    Assert.All(
                        new Fixture(text).Findings,
                        finding => Assert.InRange(finding.Location.Span.End, 0, text.Length)
                    )
            );

    [Fact]
    public void Every_prefix_of_an_example_prints_back_exactly()
    {
        var text = Repository.Read("examples/SCLMACROS/bottleneck.scl");
        Assert.All(
            Enumerable.Range(0, text.Length + 1),
            length => Assert.Equal(text[..length], SyntaxTree.Of(new SourceFile("cut.scl", text[..length])).Print())
        );
    }

    [Theory]
    [InlineData("if( n = 1 ) then\nn = 2\nendif", 5, "'=' assigns; to compare, write '=='")]
    [InlineData("if( n == 1 )\nn = 2\nendif", 5, "expected 'then' after ')'")]
    [InlineData("if( n == 1 ) then\nn = 2", 5, "this 'if' has no 'endif'")]
    [InlineData(
        "while( n < 1 ) do\nn = 2\nendif",
        7,
        "expected 'endwhile' for the 'while' on line 5, but found 'endif'"
    )]
    [InlineData("n = 1\nendwhile", 6, "this 'endwhile' has no 'while' before it")]
    [InlineData("n = ( 1 + 2", 5, "expected ')' after '2'; to continue on the next line, end this one with '\\'")]
    [InlineData("n = 1 +\n2", 5, "expected a value after '+'; to continue on the next line, end this one with '\\'")]
    [InlineData("n := 1", 5, "SCL assigns with '=', not ':='")]
    [InlineData("n = 1;", 5, "an SCL line does not end with ';'")]
    [InlineData("n += 1", 5, "no published SCL has '+='; write 'n = n + ...'")]
    [InlineData("n = len( 'abc )", 5, "this string has no closing ' on its line")]
    [InlineData("n = 1 // one", 5, "a comment starts with '--', not '//'")]
    [InlineData("n = 1\n/* note", 6, "this comment has no closing '*/'")]
    [InlineData("OPEN FILE 'a' FOR INPUT n", 5, "expected 'AS' but found 'n'")]
    public void One_mistake_gives_one_message(string body, int line, string message)
    {
        var finding = Assert.Single(new Fixture(SclText.Procedure(body, "n : Integer")).Findings);
        Assert.Equal(
            (line, "syntax-error", message),
            (finding.Location.LineNumber, finding.Rule.Code, finding.Message)
        );
    }

    [Fact]
    public void Code_after_a_broken_subroutine_is_still_checked() =>
        Assert.Equal(
            ["1 error syntax-error", "7 error undeclared-variable"],
            new Fixture("procedure first()\nBegin\nwrite( 1 )\n\nprocedure second()\nBegin\nn = 1\nEnd\n").Summary
        );

    [Fact]
    public Task Findings_read_well() =>
        Verifier.Verify(
            new Fixture(
                """
                structure pallet
                   parts : Integer
                endstructure

                Const
                   LIMIT = 10

                routine weigh( p : @pallet , scale : Real ) : Real
                Begin
                   return p->parts * scale
                End

                routine fill( Var count : Integer ) : Integer
                Var
                   check_class : Element_Class
                   names : Array[ 3 ] of String
                   p : @pallet
                   spare : Real
                Begin
                   check_eclass = first_element_class
                   names[ 3 ] = count
                   p = new()
                   p.parts = lne( names[ 0 ] )
                   p->prats = fill( 4 )
                   OPEN FILE 'log.txt' FOR OUTPUT AS 1
                   write( #1 , leftstr( ‘text’ ) )
                   if( count != 0 ) then
                      return 1
                      count = 0
                   endif
                End
                """
            ).Annotated()
        );
}
