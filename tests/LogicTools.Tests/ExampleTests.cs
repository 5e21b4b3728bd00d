using LogicTools.Cli;
using LogicTools.Core.Editing;
using LogicTools.Core.Files;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Tests.Hardening;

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
    public void An_example_has_no_findings(string name) =>
        Assert.Empty(Snapshot.Check(Snapshot.GetFile(Path.Join(Folder, name))!));

    [Theory]
    [MemberData(nameof(Files))]
    public void The_editor_gets_a_sound_answer_at_every_kind_of_place_whole_or_cut_short(string name)
    {
        var whole = Snapshot.GetFile(Path.Join(Folder, name))!;
        var offsets =
            Mutator.Effort > 1 ? Enumerable.Range(0, whole.Text.Length + 1) : CursorPlaces.OfEachKind(whole.Text);
        foreach (var (index, offset) in offsets.Index())
        {
            var cut = new SourceFile(whole.Path, whole.Text[..offset]);
            var shortened = Snapshot.WithDocument(cut).Analyze(cut);
            Ask(Snapshot.Analyze(whole), offset);
            Ask(shortened, offset);
            if (index % 10 == 0)
            {
                AskAboutAll(shortened);
            }
        }

        AskAboutAll(Snapshot.Analyze(whole));
    }

    // 3600 x machines / seconds, from DATA/cycle_times.txt.
    [Fact]
    public void Bottleneck_finds_the_mill() =>
        Assert.Equal(
            "Saw       85.7 parts an hour\nLathe     72.0 parts an hour\nMill      60.8 parts an hour\n"
                + "Wash     120.0 parts an hour\nThe bottleneck is Mill\n",
            Run("SCLMACROS/bottleneck.scl")
        );

    [Theory]
    [InlineData("Shortest first", "Shaft is done at 10\nFlange is done at 30\nHousing is done at 60, late by 25\n")]
    [InlineData("Earliest due date", "Housing is done at 30\nFlange is done at 50\nShaft is done at 60\n")]
    public void Dispatch_orders_jobs_by_the_rule(string rule, string printed) =>
        Assert.Equal(printed, Run("SCLMACROS/dispatch.scl", "--input", rule));

    // Ten parts; the 3rd, 6th and 9th are inspected.
    [Fact]
    public void The_route_logic_sends_every_third_part_to_inspection()
    {
        var results = Statistics.OfExample("BCLMACROS/routing.bcl");
        Assert.Equal(
            (10, 3, 10),
            (results["Lathe_1", "exits"], results["Gauge_1", "entries"], results["Shaft", "exits"])
        );
    }

    // The porter walks 20 s to the press, and from then on 10 s each way; loading takes 4 s, or 12 s for a heavy part.
    [Fact]
    public void The_load_popup_takes_longer_over_heavy_parts() =>
        Assert.StartsWith(
            "24 s: loaded Panel_1 (5 kg)\n82 s: loaded Panel_2 (30 kg)\n134 s: loaded Panel_3 (5 kg)\n",
            Run("BCLMACROS/labor_popup.bcl")
        );

    // A frame is made each 300 s and painted for 200 s.
    [Fact]
    public void An_engine_leaves_the_store_when_its_frame_reaches_the_cell() =>
        Assert.StartsWith(
            "200 s: Frame_4 is in, so Engine_1 leaves\n500 s: Frame_5 is in, so Engine_2 leaves\n",
            Run("BCLMACROS/synchronise.bcl")
        );

    [Fact]
    public void Locations_are_written_and_read_back()
    {
        using var copy = TempFolder.CopyOf("examples");
        Assert.Equal("0,0,0,0,0,0\n120,-40.5,0,90,0,0\n", copy.Run("run", "BCLMACROS/locations.bcl").Success());
        Assert.Contains("Mill_2\t120\t-40.5\t0\t90\t0\t0\r\n", copy.Read("DATA/locations.txt"));
    }

    [Fact]
    public void The_value_stream_is_built_as_its_table_says()
    {
        var results = Statistics.OfExample("SCLMACROS/value_stream.scl");

        // Five days; a blank each half hour and a pin each hour, both ends included.
        Assert.Equal((241, 121), (results["Bracket_raw_A10", "created"], results["Pin_raw_B10", "created"]));
        Assert.Equal(100.0 / 3, results["Press_1", "off_shift_pct"], 6);
        Assert.Equal(200.0 / 3, results["Bench_1", "off_shift_pct"], 6);
        Assert.InRange(results["Press_1", "setup_pct"], 1, 66);
        Assert.InRange(results["Oven_1", "failures"], 3, 30);
        Assert.InRange(results["Paint_A20", "rejected"], 2, 25);
        Assert.InRange(results["A20_transit_1", "avg_time_per_entry"], 6800, 7200);
        Assert.Equal(results["Assemble_A30", "completed"], results["Pin_B10", "consumed"]);
        Assert.Equal(results["Assemble_A30", "completed"], results["Hinge_A30", "exits"]);
        Assert.InRange(results["Hinge_A30", "exits"], 90, 121);
        Assert.True(results["Fitter_1", "times_used"] > 0 && results["Fitter_2", "times_used"] > 0);
    }

    [Fact]
    public void The_box_has_closed_faces()
    {
        using var copy = TempFolder.CopyOf("examples");
        copy.Run("run", "SCLMACROS/box_geometry.scl").Success();
        var rows = copy.Read("DATA/box.pdb")
            .Split("*\r\n")[1]
            .TrimEnd()
            .Split("\r\n")
            .Select(row => row.Split(' ').Select(int.Parse).ToArray())
            .ToArray();
        Assert.Equal([8, 0, 12, 6, 0], new[] { 0, 9, 10, 23, 30 }.Select(index => rows[index].Single()));
        foreach (var face in rows[24..30])
        {
            var edges = face[1..]
                .Select(line =>
                    line > 0
                        ? (From: rows[10 + line][0], To: rows[10 + line][1])
                        : (From: rows[10 - line][1], To: rows[10 - line][0])
                )
                .ToArray();
            Assert.Equal(edges.Select(edge => edge.To), edges.Skip(1).Append(edges[0]).Select(edge => edge.From));
        }
    }

    private static string Run(params string[] arguments)
    {
        using var copy = TempFolder.CopyOf("examples");
        return copy.Run(["run", .. arguments]).Success();
    }

    private static void AskAboutAll(IDocument? document)
    {
        if (document is null)
        {
            return;
        }

        var spans = document.Regions.Select(region => region.Span).Concat(document.Links.Select(link => link.Span));
        Assert.All(spans, span => Assert.True(span.Start <= span.End));
        Assert.All(document.Hints, hint => Assert.NotEmpty(hint.Text));
        Assert.All(document.Layout?.Lines ?? [], line => Assert.True(line.Offset >= 0));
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
