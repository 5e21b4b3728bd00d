using LogicTools.Core.Diagnostics;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;

namespace LogicTools.Tests.Editing;

public class QuickFixTests
{
    [Theory]
    [InlineData(
        "main.scl",
        "procedure p()\nBegin\n   x = 1\n   x = 0.5\nEnd\n",
        "Declare",
        "procedure p()\nVar\n   x : Real\nBegin\n   x = 1\n   x = 0.5\nEnd\n"
    )]
    [InlineData(
        "main.scl",
        "procedure p()\nVar\n  cost : Real\nBegin\n  cost = 1\n  cast = 'a'\nEnd\n",
        "Declare",
        "procedure p()\nVar\n  cost : Real\n  cast : String\nBegin\n  cost = 1\n  cast = 'a'\nEnd\n"
    )]
    [InlineData(
        "main.scl",
        "procedure p()\nBegin\n   return\n   write( 1 )\nEnd\n",
        "Remove",
        "procedure p()\nBegin\n   return\nEnd\n"
    )]
    [InlineData(
        "main.scl",
        "procedure p()\nBegin\n   write( 1 ) -- logictools-disable-line\nEnd\n",
        "Remove",
        "procedure p()\nBegin\n   write( 1 )\nEnd\n"
    )]
    [InlineData(
        "main.scl",
        "procedure p()\nBegin\n   zap( 1 )\nEnd\n",
        "Suppress",
        "procedure p()\nBegin\n   zap( 1 ) -- logictools-disable-line unknown-name\nEnd\n"
    )]
    [InlineData(
        "main.bcl",
        "  FLY -- why\n",
        "Suppress",
        "  -- logictools-disable-next-line unknown-command\n  FLY -- why\n"
    )]
    [InlineData(
        "a.pmlogic",
        "Wait E(4, 1.5)",
        "Suppress",
        "Wait E(4, 1.5) // logictools-disable-line spread-as-stream"
    )]
    [InlineData(
        "m.promodel",
        "variable a: real\nsubroutine S() { Inc Made }",
        "Declare",
        "variable a: real\nvariable Made: integer\nsubroutine S() { Inc Made }"
    )]
    [InlineData(
        "m.promodel",
        "subroutine S() { Use Crane For 1 }",
        "Declare",
        "subroutine S() { Use Crane For 1 }\nresource Crane\n"
    )]
    [InlineData("a.pmlogic", "Return\nWait 1\n", "Remove", "Return\n")]
    public void A_fix_leaves_no_finding(string name, string before, string title, string after)
    {
        Assert.Equal(after, Apply(new(before, name), title));
        Assert.Empty(new Fixture(after, name).Findings);
    }

    [Fact]
    public void A_finding_in_a_listing_is_suppressed_by_a_note() =>
        Assert.Empty(
            new Fixture(
                Apply(
                    new(
                        Repository.Read("examples/ProModel/assembly_listing.txt").Replace("Wait 7 ", "Wait -7"),
                        "m.txt"
                    ),
                    "Suppress"
                ),
                "m.txt"
            ).Findings
        );

    private static string Apply(Fixture fixture, string title) =>
        TextEdit.Apply(
            fixture.File.Text,
            fixture
                .Findings[0]
                .OtherFixes.Prepend(fixture.Findings[0].Fix)
                .Append(fixture.Document.SuppressionOf(fixture.Findings[0]))
                .OfType<Fix>()
                .First(fix => fix.Title.StartsWith(title, StringComparison.Ordinal))
                .Edits
        );
}
