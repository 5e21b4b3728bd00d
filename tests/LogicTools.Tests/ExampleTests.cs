using LogicTools.Cli;
using LogicTools.Core.Files;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;

namespace LogicTools.Tests;

public class ExampleTests
{
    private static readonly string Folder = Repository.PathOf("examples");
    private static readonly WorkspaceSnapshot Snapshot = new(App.Languages, PhysicalFileSystem.Instance);

    public static TheoryData<string> Files =>
        [
            .. FolderScan
                .Whole(Snapshot, [Folder])
                .Files.Where(path => Snapshot.LanguageOf(Snapshot.GetFile(path)!) is not null)
                .Select(path => Path.GetRelativePath(Folder, path)),
        ];

    [Theory]
    [MemberData(nameof(Files))]
    public void An_example_has_no_findings(string name) => Assert.Empty(Snapshot.Check(Snapshot.GetFile(Path.Join(Folder, name))!));

    [Theory]
    [MemberData(nameof(Files))]
    public void The_editor_gets_a_sound_answer_at_every_offset_whole_or_cut_short(string name)
    {
        var whole = Snapshot.GetFile(Path.Join(Folder, name))!;
        for (var offset = 0; offset <= whole.Text.Length; offset++)
        {
            var cut = new SourceFile(whole.Path, whole.Text[..offset]);
            Ask(Snapshot.Analyze(whole), offset);
            Ask(Snapshot.WithDocument(cut).Analyze(cut), offset);
        }
    }

    // 3600 x machines / seconds, from DATA/cycle_times.txt.
    [Fact]
    public void Bottleneck_finds_the_mill() =>
        Assert.Equal(
            "Saw       85.7 parts an hour\nLathe     72.0 parts an hour\nMill      60.8 parts an hour\nWash     120.0 parts an hour\nThe bottleneck is Mill\n",
            Run("SCLMACROS/bottleneck.scl")
        );

    [Theory]
    [InlineData("Shortest first", "Shaft is done at 10\nFlange is done at 30\nHousing is done at 60, late by 25\n")]
    [InlineData("Earliest due date", "Housing is done at 30\nFlange is done at 50\nShaft is done at 60\n")]
    public void Dispatch_orders_jobs_by_the_rule(string rule, string printed) =>
        Assert.Equal(printed, Run("SCLMACROS/dispatch.scl", "--input", rule));

    private static string Run(params string[] arguments)
    {
        using var copy = TempFolder.CopyOf("examples");
        return copy.Run(["run", .. arguments]).Success();
    }

    private static void Ask(IDocument? document, int offset)
    {
        Assert.All(document?.Complete(offset) ?? [], completion => Assert.True(completion.Replaces.Touches(offset)));
        if (document?.OccurrenceAt(offset) is { } occurrence)
        {
            Assert.True(occurrence.Location.Span.Touches(offset));
            Assert.NotEmpty(occurrence.Symbol.Signature + occurrence.Symbol.Documentation);
        }

        if (document?.HelpWithCall(offset) is { } help)
        {
            Assert.All(help.Parameters, span => Assert.InRange(span.End, 1, help.Callee.Signature.Length));
        }
    }
}
