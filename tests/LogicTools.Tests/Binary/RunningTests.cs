using System.Text;
using LogicTools.Core.Files;
using static LogicTools.Tests.Binary.ModRows;

namespace LogicTools.Tests.Binary;

public class RunningTests
{
    private const string Week = "[Start Date]\r\n8.25.92.0.0\r\n\r\n[Default]\r\n";

    private static ModFixture Reading(
        string path,
        int type = 1,
        string operation = "Read Data, Made\nDisplay Made\nStop"
    )
    {
        var model = Samples.Lathe(operation: operation);
        model.Files.Add(ExternalFile("Data", path, type));
        return model;
    }

    private static string Calendar(string exceptions, params string[] spans) =>
        "\uFEFF<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<Calendar><Shifts><BaseShift><Name>Days</Name>\n"
        + string.Concat(spans.Select(span => $"<Data>{span}</Data>\n"))
        + $"</BaseShift></Shifts><Exceptions>{exceptions}</Exceptions></Calendar>";

    private static string OnShift(string name, string calendar) =>
        $"entity A\nlocation Lathe\nfile Days: shift = \"C:\\Shifts\\{name}\"\nshift {{\ncalendar Days\n"
        + $"location Lathe\n}}\n"
        + $"model {{\nrun_length: 1 wk\n}}\n//- {name.ToUpperInvariant()}\n{calendar}";

    // Gears come at 0, 10, ..., 60, and the six before the end leave after 4 minutes each.
    [Theory]
    [MemberData(nameof(Samples.Stamps), MemberType = typeof(Samples))]
    public void A_model_runs(int stamp)
    {
        using var folder = Samples.Folder(Samples.Lathe(stamp));
        folder.Run("run", "cell.mod", "--results", "r.csv").Success();
        Assert.Contains("entities,Gear,exits,6", folder.Read("r.csv"));
        Assert.Contains("locations,Lathe,utilization_pct,40", folder.Read("r.csv"));
    }

    [Fact]
    public void A_fault_has_its_place_in_ProModel()
    {
        using var folder = Samples.Folder(Samples.Lathe(operation: "Wait 1\nWait 1 / Made"));
        Assert.Contains(
            "error: Process 1 (Gear at Lathe), operation, line 2: ",
            folder.Run("run", "cell.mod").Failure()
        );
    }

    [Fact]
    public void A_file_is_taken_from_a_mapped_folder_or_else_from_beside_the_model()
    {
        using var folder = Samples.Folder(Reading(@"C:\Users\Someone\sizes.txt"));
        folder.Write("SIZES.TXT", "7");
        folder.Write("mapped/Someone/Sizes.txt", "8");
        var beside = folder.Run("run", "cell.mod");
        Assert.StartsWith("7\n", beside.Success());
        Assert.Contains(
            @"'C:\Users\Someone\sizes.txt' is taken to be " + folder["SIZES.TXT"],
            beside.Error,
            StringComparison.OrdinalIgnoreCase
        );
        Assert.StartsWith("8\n", folder.Run("run", "cell.mod", "--map", @"C:\Users=mapped").Success());
    }

    [Fact]
    public void A_file_for_the_authors_folder_is_written_beside_the_model()
    {
        using var folder = Samples.Folder(Reading(@"D:\Results\made.txt", type: 2, "WriteLine Data, 5\nStop"));
        Assert.Contains("made.txt' is taken to be", folder.Run("run", "cell.mod").Error);
        Assert.Equal("5\r\n", folder.Read("made.txt"));
    }

    [Theory]
    [InlineData(@"out\made.txt")]
    [InlineData(@"D:\Results\made.txt")]
    public void A_new_file_does_not_replace_one_of_its_name_beside_the_model(string path)
    {
        using var folder = Samples.Folder(Reading(path, type: 2, "WriteLine Data, 5\nStop"));
        folder.Write("made.txt", "mine");
        folder.Write("out/other.txt", "");
        folder.Run("run", "cell.mod", "--map", @"D:\Results=out").Success();
        Assert.Equal("5\r\n", folder.Read("out/made.txt"));
        Assert.Equal("mine", folder.Read("made.txt"));
    }

    [Theory]
    [InlineData("made.csv")]
    [InlineData("made.xlsx")]
    public void An_export_to_a_mapped_folder_neither_changes_nor_copies_its_namesake_by_the_model(string name)
    {
        using var folder = new TempFolder(
            $"array Made: real[1] {{\nexport: \"D:\\Results\\{name}\"\nexport_start: \"B2\"\n}}",
            ModelSource.Name
        );
        folder.Write(name, "mine");
        folder.Write("out/other.txt", "");

        folder.Run("run", ModelSource.Name, "--map", @"D:\Results=out").Success();

        Assert.Equal("mine", folder.Read(name));
        Assert.DoesNotContain("mine", folder.Read($"out/{name}"));
    }

    [Fact]
    public void A_package_brings_its_data()
    {
        using var folder = new TempFolder();
        folder.Write(
            "cell.pkg",
            ModFixture.Package(
                ("cell.mod", Reading(@"C:\sizes.txt").ToArray()),
                ("SIZES.txt", Encoding.ASCII.GetBytes("9"))
            )
        );
        Assert.StartsWith("9\n", folder.Run("run", "cell.pkg").Success());
    }

    [Theory]
    [InlineData("s:1.8.0-1.17.0 b:1.12.0-1.13.0", 8 * 60)]
    [InlineData("s:1.18.0-2.2.0 b:3.12.0-3.13.0", 8 * 60)]
    [InlineData("s:0.0.0-6.24.0", 7 * 24 * 60)]
    [InlineData("s:6.22.0-0.6.0 s:0.23.30-1.0.30", 9 * 60)]
    public void Both_kinds_of_calendar_give_the_hours_of_their_week(string spans, double minutes)
    {
        var older = Statistics.Of(OnShift("days.sft", Week + spans.Replace(" ", "\r\n")), ModelSource.Name);
        var newer = Statistics.Of(OnShift("days.pmcal", Calendar("", spans.Split(' '))), ModelSource.Name);
        Assert.Equal(minutes, older["Lathe", "scheduled_time"]);
        Assert.Equal(minutes, newer["Lathe", "scheduled_time"]);
    }

    [Fact]
    public void Day_1_of_a_calendar_is_Monday()
    {
        var results = Statistics.Of(
            OnShift("days.sft", Week + "s:1.8.0-1.17.0"),
            ModelSource.Name,
            "--run-length",
            "10 hr"
        );
        Assert.Equal(120, results["Lathe", "scheduled_time"]);
    }

    [Theory]
    [InlineData(Week + "s:1.8.0-1.25.0", "line 5 has 's:1.8.0-1.25.0', and not a span")]
    [InlineData("8 to 5", "no [Default] section")]
    [InlineData("<Calendar>\n<Shifts>", "XML is damaged on line 2")]
    public void A_damaged_calendar_stops_the_run(string calendar, string cause) =>
        Assert.Contains(cause, TempFolder.RunFixture(OnShift("days.sft", calendar), ModelSource.Name).Failure());

    [Fact]
    public void Exceptions_in_a_calendar_draw_a_warning() =>
        Assert.Contains(
            "has exceptions to its week",
            TempFolder
                .RunFixture(OnShift("days.pmcal", Calendar("<Holiday />", "s:1.8.0-1.17.0")), ModelSource.Name)
                .Error
        );

    [Fact]
    public async Task A_debugger_stops_in_the_text_and_can_fetch_it()
    {
        using var folder = Samples.Folder(Samples.Lathe());
        var text = folder.Run("convert", "cell.mod").Success();
        var line = Array.IndexOf(text.Split('\n'), "    Inc Made") + 1;
        using var client = await DapClient.Launch(folder["cell.mod"], line);
        Assert.Equal($"breakpoint Gear at Lathe:{line}", await client.Stop());
        var sourceReference = (int)(await client.Frames())[0]!["source"]!["sourceReference"]!;
        Assert.Equal(text, (string?)(await client.Request("source", new { sourceReference }))["content"]);
    }

    [Fact]
    public async Task A_script_loads_changes_and_saves_a_model()
    {
        static ModFixture Turning(string minutes)
        {
            var model = Samples.Lathe(operation: "Display Turning\nStop");
            model.Macros.Add(Macro("Turning", minutes));
            return model;
        }

        using var folder = Samples.Folder(Turning("4"));
        using var client = await AutomationClient.Load(folder["cell.mod"]);
        await client.Call("SetMacro", "Turning", "6");
        await client.RunOn("Simulate");
        Assert.Equal("6\n", client.Printed);
        await client.Call("Save");
        Assert.Equal(Turning("6").ToArray(), File.ReadAllBytes(folder["cell.mod"]));
    }

    [Fact]
    public async Task An_editor_is_never_sent_to_the_bytes_of_a_model()
    {
        using var folder = Samples.Folder(Samples.Lathe());
        folder.Write("logictools.json", """{ "model": "cell.mod" }""");
        folder.Write("count.pmlogic", "Inc Made");
        using var client = await LspClient.Start(folder);
        var uri = await client.Open(folder, "count.pmlogic", "promodel");
        var definition = await client.Request("textDocument/definition", LspClient.At(uri, 0, 5));
        Assert.Matches($"\"{ModelAddress.Scheme}:[^\"]*cell.mod\"", definition.ToString());
    }
}
