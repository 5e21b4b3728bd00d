using System.Text.RegularExpressions;
using LogicTools.Core.Editing;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.ProModel.Conversion;

namespace LogicTools.Tests.Editing;

public class NavigationTests
{
    public const string Library = """
        //- USERDEF/LOGICS/tools.scl
        procedure Build( size : Integer ; label : String )
        Begin
           write( size , label )
        End
        procedure tidy()
        Begin
        End
        //- SCLMACROS/a.scl
        Extern
           procedure build( size : Integer ; label : String )
        procedure main()
        Var
           total , other : Integer
        Begin
           BUILD( total , 'x' )
           other = bcl( "SCL_EXEC build( '1 , \'x\'' )" )
        End
        //- BCLMACROS/s.bcl
        CREATE SINK CLASS 'Dock'
        LOCATE ELEMENT 'Dock_1' AT 1 , 2 , 3
        SCL_EXEC tidy
        """;

    private static string Marked(string before) =>
        Library
            .Replace("( '1 , \\'x\\'' )", "( '1' )")
            .Insert(
                Library.IndexOf(before, StringComparison.Ordinal)
                    - (before.StartsWith("Dock", StringComparison.Ordinal) ? 8 : 0),
                "$0"
            );

    [Fact]
    public void References_follow_externs_and_bcl_strings()
    {
        var fixture = new Fixture(Marked("BUILD"));
        Assert.Equal(
            ["a.scl:2 declares", "a.scl:7", "a.scl:8", "tools.scl:1 declares"],
            References
                .To(SymbolOf(fixture), fixture.Snapshot, fixture.File)
                .Select(use =>
                    $"{use.Location.File.Name}:{use.Location.LineNumber}{(use.IsDeclaration ? " declares" : "")}"
                )
                .Order()
        );
    }

    [Theory]
    [InlineData("Build(", "main")]
    [InlineData("tidy()", "s.bcl")]
    public void Callers_are_subroutines_or_scripts(string at, string caller)
    {
        var fixture = new Fixture(Marked(at));
        Assert.Equal(
            [caller],
            References
                .Callers(SymbolOf(fixture), fixture.Snapshot, fixture.File)
                .Select(calls => calls.Key.Item?.Name ?? calls.Key.File.Name)
        );
    }

    [Fact]
    public void A_models_subroutines_have_callers_and_callees()
    {
        var fixture = ModelSource.Check(
            ModelSource.Operation("Out$0er()", "subroutine Outer() { Inner() }\nsubroutine Inner() { Wait 1 }")
        );
        Assert.Equal(
            ["Part at Mill"],
            References.Callers(SymbolOf(fixture), fixture.Snapshot, fixture.File).Select(calls => calls.Key.Item!.Name)
        );
        Assert.Equal(
            ["Inner"],
            References
                .Callees(fixture.Document, fixture.Document.Outline().Single(item => item.Name == "Outer").Span)
                .Select(calls => calls.Key.Text)
        );
    }

    [Fact]
    public void Workspace_symbols_span_all_languages() =>
        Assert.Equal(
            ["Dock", "Dryer_rack"],
            References
                .Search(new Fixture($"{Library}\n//- m.promodel\nlocation Dryer_rack").Snapshot, "dck")
                .Select(found => found.Item.Name)
        );

    [Theory]
    [InlineData("BUILD", "make", "a.scl=3 tools.scl=1")]
    [InlineData("tidy()", "sweep", "s.bcl=1 tools.scl=1")]
    [InlineData("Dock'", "Quay", "s.bcl=2")]
    [InlineData("total ,", "TOTAL", "a.scl=2")]
    public void Rename_reaches_every_use(string at, string name, string counts)
    {
        var fixture = new Fixture(Marked(at));
        Assert.Equal(
            counts,
            string.Join(
                ' ',
                Renamer
                    .Rename(fixture.Snapshot, fixture.File, fixture.Offset, name)
                    .Select(each => $"{each.Key.Name}={each.Value.Count}")
                    .Order()
            )
        );
    }

    [Theory]
    [InlineData("total ,", "Other", "already declared")]
    [InlineData("total ,", "while", "cannot be used")]
    [InlineData("total ,", "two words", "cannot be used")]
    [InlineData("total ,", "", "cannot be used")]
    [InlineData("BUILD", "TIDY", "cannot be used")]
    [InlineData("main()", "tidy", "already in USERDEF")]
    [InlineData("write(", "print", "built in")]
    public void Rename_refuses_a_clash(string at, string name, string why) =>
        Assert.Contains(why, Refusal(new(Marked(at)), name));

    [Fact]
    public void Rename_refuses_to_hide_a_global() =>
        Assert.Contains(
            "cannot be used",
            Refusal(new("Var\n   g : Real\nprocedure p()\nVar\n   $0x : Real\nBegin\n   x = g\n   g = x\nEnd\n"), "g")
        );

    [Fact]
    public void Rename_follows_a_models_tables_macros_and_loose_logic()
    {
        var fixture = ModelSource.Check(
            ModelSource.Operation("Wait Cap(MI$0LL) + Room", "macro Room = FreeCap(mill)")
                + "//- logictools.json\n{\"model\": \"main.promodel\"}\n//- a.pmlogic\nDisplay Contents(Mill)"
        );
        Assert.Equal(
            [1, 5],
            Renamer
                .Rename(fixture.Snapshot, fixture.File, fixture.Offset, "Lathe")
                .Values.Select(edits => edits.Count)
                .Order()
        );
        Assert.Contains("already an entity", Refusal(fixture, "part"));
        Assert.Contains("reserved word", Refusal(fixture, "Order"));
    }

    [Theory]
    [InlineData("Wheel ", "Front_wheel_with_its_tyre")]
    [InlineData("Finished ", "F")]
    [InlineData("Packing ", "Packing_and_labelling")]
    public void Rename_keeps_a_listings_columns(string old, string name)
    {
        var listing = Repository.Read("examples/ProModel/assembly_listing.txt");
        var fixture = new Fixture(listing.Insert(listing.IndexOf(old, StringComparison.Ordinal), "$0"), "m.txt");
        var renamed = TextEdit.Apply(
            listing,
            Renamer.Rename(fixture.Snapshot, fixture.File, fixture.Offset, name)[fixture.File]
        );
        static string Model(string text) => ListingConverter.Convert(new("m.txt", text), out _);
        Assert.Equal(Regex.Replace(Model(listing), $@"\b{old.Trim()}\b", name), Model(renamed));
        Assert.Single(
            renamed
                .Split('\n')
                .Select(line => Regex.Match(line, "Rule  |FIRST 1|JOIN 1|LOAD 1"))
                .Where(match => match.Success)
                .Select(match => match.Index)
                .Distinct()
        );
    }

    [Theory]
    [InlineData(
        "main.scl",
        "-- a\n-- b\nprocedure p()\nBegin\nif( 1 ) then\nwrite( 1 )\nelse\nwrite( 2 )\nendif\nEnd",
        "1-2 3-9 5-6 7-8"
    )]
    [InlineData("main.bcl", "RUN \\\n  10\n/* a\n b */", "1-2 3-4")]
    [InlineData("a.pmlogic", "#region A\nIf x Then\nBegin\nWait 1\nEnd\n#endregion", "1-6 3-4")]
    [InlineData(
        "m.promodel",
        "location L {\n  clock_downtime {\n    logic {\n      Wait 1\n    }\n  }\n}",
        "1-6 2-5 3-4"
    )]
    public void Blocks_and_comments_fold(string name, string text, string folds)
    {
        var fixture = new Fixture(text, name);
        Assert.Equal(
            folds,
            string.Join(
                ' ',
                Regions.Folds(fixture.Document, fixture.File).Select(fold => $"{fold.First + 1}-{fold.Last + 1}")
            )
        );
    }

    [Theory]
    [InlineData("main.scl", "procedure p()\nBegin\nwrite( 1 + $02 * 3 )\nEnd", "2|2 * 3|1 + 2 * 3|write( 1 + 2 * 3 )")]
    [InlineData("main.bcl", "RUN $010\nRUN 2", "10|RUN 10")]
    [InlineData("a.pmlogic", "Wait 1 + $02 * 3\nWait 2", "2|2 * 3|1 + 2 * 3|Wait 1 + 2 * 3")]
    public void A_selection_grows_by_syntax(string name, string text, string steps)
    {
        var fixture = new Fixture(text, name);
        Assert.Equal(
            steps.Split('|'),
            Regions
                .Around(fixture.Document, fixture.File, fixture.Offset)
                .Select(fixture.File.TextOf)
                .Reverse()
                .Take(steps.Split('|').Length)
        );
    }

    [Theory]
    [InlineData("main.scl", "procedure p( size : Real ; n : Real )\nBegin\np( size , 2 )\nEnd", "n:")]
    [InlineData("main.bcl", "LOCATE ELEMENT 'A_1' AT 1 , 2 , 3", "x: y: z:")]
    [InlineData("a.pmlogic", "Wait U(9, 1) + Sqrt(2)", "mean: half_range: 8 to 10")]
    public void Hints_name_parameters_and_meanings(string name, string text, string hints) =>
        Assert.Equal(hints, string.Join(' ', new Fixture(text, name).Document.Hints.Select(hint => hint.Text)));

    [Theory]
    [InlineData(
        "main.scl",
        "#include <x.inc>\nprocedure p()\nBegin\nOPEN FILE 'd.csv' FOR TEXT INPUT AS 1\nwrite( 'none.csv' )\nEnd",
        "x.inc d.csv"
    )]
    [InlineData("main.bcl", "SCL_COMPILE 'x.inc' 0", "x.inc")]
    [InlineData("m.promodel", "file F: read = \"d.csv\"\nfile G: read = \"none.csv\"", "d.csv")]
    public void Files_that_exist_are_links(string name, string text, string targets) =>
        Assert.Equal(
            targets,
            string.Join(
                ' ',
                new Fixture($"{text}\n//- x.inc\n\n//- d.csv\n1", name).Document.Links.Select(link =>
                    Path.GetFileName(link.Path)
                )
            )
        );

    private static ISymbol SymbolOf(Fixture fixture) => fixture.Document.OccurrenceAt(fixture.Offset)!.Value.Symbol;

    private static string Refusal(Fixture fixture, string name) =>
        Assert
            .Throws<RenameException>(() => Renamer.Rename(fixture.Snapshot, fixture.File, fixture.Offset, name))
            .Message;
}
