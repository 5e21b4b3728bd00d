using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Scl;

public class IncludeTests
{
    [Fact]
    public void An_include_is_found_in_any_case_with_either_slash()
    {
        var source =
            "#include <LIB\\Common.INC>\n" + Procedure("write( LI$0MIT )") + "//- lib/common.inc\nConst\nLIMIT 7\n";
        var fixture = new Fixture(source);
        Assert.Empty(fixture.Summary);
        Assert.Equal("common.inc", fixture.Document.OccurrenceAt(fixture.Offset)?.Symbol.Definition?.File.Name);
        Assert.Equal("7", Run(source.Replace("$0", "")).Success());
    }

    [Theory]
    [InlineData("//- a.inc\n#include <a.inc>\n", "'a.inc' includes itself: a.inc -> a.inc")]
    [InlineData(
        "//- a.inc\n#include <b.inc>\n//- b.inc\n#include <a.inc>\n",
        "'a.inc' includes itself: a.inc -> b.inc -> a.inc"
    )]
    public void A_cycle_gives_one_message_with_the_chain(string files, string message)
    {
        Assert.Equal(message, Assert.Single(new Fixture(files).Findings).Message);
        using var folder = new TempFolder(files);
        Assert.Equal($"a.inc:1:10: warning: {message} [include-cycle]\n", folder.Run("check", ".").Output);
    }

    [Fact]
    public void A_diamond_is_no_mistake() =>
        Assert.Empty(
            new Fixture(
                "#include <a.inc>\n#include <b.inc>\n"
                    + Procedure("write( LIMIT )")
                    + "//- a.inc\n#include <base.inc>\n//- b.inc\n#include <base.inc>\n//- base.inc\nConst\nLIMIT 7\n"
            ).Summary
        );

    [Fact]
    public void A_fragment_is_understood_through_its_includer()
    {
        var includer = "//- main.scl\n" + Procedure("#include <steps.inc>", "total : Integer");
        Assert.Empty(new Fixture("//- steps.inc\ntotal = total + 1\n" + includer).Summary);
        Assert.Equal(
            ["1 error undeclared-variable"],
            new Fixture("//- steps.inc\ntotl = total + 1\n" + includer).Summary
        );
    }

    [Fact]
    public void A_fragment_with_no_includer_in_sight_is_trusted() =>
        Assert.Empty(new Fixture("//- steps.inc\ntotal = total + step\n").Summary);

    [Fact]
    public void A_missing_include_is_one_finding_whatever_it_declares() =>
        Assert.Equal(
            ["1 warning include-not-found"],
            new Fixture("#include <site.inc>\n" + Procedure("shifts = SITE_SHIFTS")).Summary
        );

    [Fact]
    public void Types_are_checked_across_files() =>
        Assert.Equal(
            ["5 error argument-type"],
            new Fixture(
                "Extern\nprocedure log( s : String )\n"
                    + Procedure("log( 1 )")
                    + "//- logictools.json\n{ \"libraries\": [\"../site\"] }\n//- ../site/USERDEF/log.scl\n"
                    + "procedure log( s : String )\nBegin\nEnd"
            ).Summary
        );
}
