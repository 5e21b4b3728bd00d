using LogicTools.Cli;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Files;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Quest.Scl.Rules;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Tests.Hardening;

namespace LogicTools.Tests.Editing;

public class RecheckTests
{
    private const string Source = """
        Const
           LIMIT 3
        Var
           shared : Integer
        BCL_VAR
           bcl_status : Real
        procedure send( command : String )
        Begin
           write( command )
        End
        procedure relay()
        Begin
           idle()
        End
        procedure idle()
        Begin
           write( bcl( 'RUN 1' ) )
        End
        procedure build()
        Var
           failed : Integer
        Begin
           failed = bcl( "CLEAR ALL" )
           relay()
           failed = bcl( "SET 'Lathe' CYCLE TIME TO 5" )
           write( failed )
        End
        procedure misspell()
        Begin
           send( "CREAT PART CLASS 'A'" )
        End
        procedure drop()
        Begin
           bcl( "CLEAR ALL" )
        End
        procedure count()
        Begin
           shared = LIMIT
           write( bcl_status )
        End

        """;

    [Theory]
    [InlineData("shared = LIMIT", "write( 2 )", "unused-constant unused-variable")]
    [InlineData("write( bcl_status )", "write( 2 )", "ignored-bcl-result")]
    [InlineData("write( command )", "write( bcl( command ) )", "unknown-command")]
    [InlineData("procedure idle()", "procedure idle( n : Integer )", "argument-count")]
    [InlineData("bcl( 'RUN 1' )", "2", "unknown-object")]
    public void An_edit_of_one_subroutine_brings_findings_elsewhere(string old, string replacement, string codes)
    {
        var (snapshot, file) = Edit(new Fixture(Source).Snapshot, Source);
        Assert.Empty(Codes(snapshot, file));
        (snapshot, file) = Edit(snapshot, Source.Replace(old, replacement));
        Assert.Equal(codes.Split(' '), Codes(snapshot, file));
    }

    [Fact]
    public void Only_the_edited_subroutine_is_examined_again()
    {
        var (snapshot, file) = Edit(new Fixture(Source).Snapshot, Source);
        snapshot.Check(file);
        (snapshot, file) = Edit(snapshot, Source.Replace("write( command )", "write( command , cr )\n\n"));
        Assert.Equal(
            ["send"],
            SclModel.Of(snapshot, file).Checked().Examined.Subroutines.Select(each => each.Symbol.Name)
        );
    }

    [Fact]
    public void Kept_findings_move_with_their_subroutine_and_suggestions_end_where_they_would()
    {
        static string Misspelling(int number) =>
            $"procedure step{number}()\nVar\n   total , spare : Real\nBegin\n   totl = 1\n   write( sparr )\nEnd\n";

        var crowded = Source + string.Concat(Enumerable.Range(0, 101).Select(Misspelling));
        var (snapshot, file) = Edit(new Fixture(Source).Snapshot, crowded);
        snapshot.Check(file);
        foreach (var count in (int[])[1, 2, 3, 0])
        {
            var added = string.Concat(Enumerable.Range(0, count).Select(number => $"\n   write( shard{number} )"));
            (snapshot, file) = Edit(snapshot, crowded.Replace("write( command )", $"write( command ){added}"));

            Assert.Equal(Describe(snapshot.WithFolders([]).Check(file)), Describe(snapshot.Check(file)));
            Assert.InRange(SclModel.Of(snapshot, file).Checked().Examined.Subroutines.Count, 1, 8);
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData("SCLMACROS/dispatch.scl")]
    [InlineData("LOGICS/routing.scl")]
    [InlineData("SCLMACROS/value_stream.scl")]
    public void After_any_edits_the_findings_are_those_of_a_fresh_check(string? example)
    {
        using var folder = TempFolder.CopyOf("examples");
        var path = folder[example ?? "main.scl"];
        var original = example is null ? Source : folder.Read(example);
        var snapshot = new WorkspaceSnapshot(App.Languages, PhysicalFileSystem.Instance);
        var donor = $"{original}\n   write( bcl( command ) )\n   write( bcl( 'RUN 1' ) )\n   drop()\n#ifdef x\n";
        var text = original;
        foreach (var mutator in Mutator.Seeds(150).Select(seed => new Mutator(seed)))
        {
            text = mutator.Below(4) == 0 ? original : mutator.Mutate(mutator.Below(3) == 0 ? original : text, donor);
            var file = new SourceFile(path, text);
            snapshot = snapshot.WithDocument(file);
            Assert.Equal(Describe(snapshot.WithFolders([]).Check(file)), Describe(snapshot.Check(file)));
        }
    }

    private static (WorkspaceSnapshot, SourceFile) Edit(WorkspaceSnapshot snapshot, string text)
    {
        var file = new SourceFile(Fixture.PathOf("main.scl"), text);
        return (snapshot.WithDocument(file), file);
    }

    private static IEnumerable<string> Codes(WorkspaceSnapshot snapshot, SourceFile file) =>
        snapshot.Check(file).Select(finding => finding.Rule.Code);

    private static IEnumerable<string> Describe(IEnumerable<Diagnostic> findings) =>
        findings.Select(each =>
            $"{each.Location.Span} {each.Severity} {each.Message} "
            + string.Join(' ', each.OtherFixes.Prepend(each.Fix).SelectMany(fix => fix?.Edits ?? []))
        );
}
