using System.Text.Json.Nodes;
using LogicTools.ProModel.Formats.Binary;
using LogicTools.Tests.Hardening;
using static LogicTools.Tests.Binary.ModRows;

namespace LogicTools.Tests.Binary;

public class ReadingTests
{
    private static string TextOf(ModFixture model) => ModFormat.Instance.ToText(model.ToArray());

    private static string Refusal(byte[] bytes) =>
        Assert.Throws<InvalidDataException>(() => ModFormat.Instance.ToText(bytes)).Message;

    [Fact]
    public Task Every_table_becomes_text() => Verify(TextOf(Samples.Full()));

    [Theory]
    [MemberData(nameof(Samples.Stamps), MemberType = typeof(Samples))]
    public void Every_version_gives_the_same_text_and_no_error(int stamp)
    {
        using var folder = Samples.Folder(Samples.Full(stamp), "CELL.MOD");
        Assert.Equal(TextOf(Samples.Full()), folder.Run("convert", "CELL.MOD").Success());
        Assert.DoesNotContain("error", folder.Run("check", ".").Success());
    }

    [Fact]
    public void Padding_is_found_wherever_it_lies()
    {
        var expected = TextOf(Samples.Full());
        foreach (var first in Enumerable.Range(0, 6))
        {
            foreach (var second in Enumerable.Range(0, 7))
            {
                var model = Samples.Full(second == 0 ? ModFixture.Version2014 : ModFixture.Version2020);
                model.Padding = (first, second);
                Assert.Equal(expected, TextOf(model));
            }
        }
    }

    // Six bytes of padding look like three empty tables, so the row of a file can be taken for a stream. This one goes
    // on as a variable A with an icon, whose 34 bytes cover all that lies before the type of the real variable.
    [Fact]
    public void A_file_that_reads_in_two_ways_is_doubted_and_not_saved_into()
    {
        var model = Samples.Lathe(ModFixture.Version2020, "Wait 4");
        model.Files.Add(NewRow.Zeros(13).Word(1).Text("A", "").Lines("").Word(1, 1));
        model.Variables[0] = NewRow.Text("Seventeen_letters", "0").Lines("").Rows().Word(2).Byte(3, 1);
        using var folder = Samples.Folder(model);
        Assert.Contains("more than one way", folder.Run("check", "cell.mod").Success());
        folder.Write("edited.promodel", folder.Run("convert", "cell.mod").Success().Replace("Wait 4", "Wait 5"));
        Assert.Contains("more than one way", folder.Run("convert", "edited.promodel", "--into", "cell.mod").Failure());
    }

    [Fact]
    public void Units_with_downtimes_of_their_own_keep_them()
    {
        var model = Samples.Lathe();
        ModBytes[] lunch = [ClockDowntime("Wait 30", "0", "")];
        model.Locations[0] = new("Lathe")
        {
            Kind = 2,
            Units = 2,
            Clocks = lunch,
        };
        model.Locations.Add(new("Lathe.1") { Kind = 3 });
        model.Locations.Add(new("Lathe.2") { Kind = 3, Clocks = lunch });
        var results = Statistics.Of(TextOf(model), ModelSource.Name);

        // The downtime is scheduled, so it takes 30 of the 60 minutes from the second unit alone.
        Assert.Equal(60, results["Lathe.1", "scheduled_time"]);
        Assert.Equal(30, results["Lathe.2", "scheduled_time"]);
    }

    [Theory]
    [InlineData("3*168", "3*168 hr")]
    [InlineData("90 min", "90 min")]
    [InlineData("Hours", "Hours hr")]
    [InlineData("Week", "Week")]
    public void A_run_length_is_in_hours_unless_it_names_a_unit(string stored, string shown)
    {
        var model = Samples.Lathe();
        model.Macros.AddRange([Macro("Hours", "8"), Macro("Week", "5 day")]);
        model.RunLength = stored;
        Assert.Contains($"run_length: {shown}\n", TextOf(model));
    }

    [Theory]
    [InlineData("If Made = 0 Then\n{\nWait 1", "line 2: this '{' has no '}'")]
    [InlineData("Wait 1\n}\nWait 2", "line 2: this '}' closes nothing")]
    [InlineData("\n\nWait Slow", "line 3: 'Slow' is not declared")]
    [InlineData("Display \"open\nWait 1", "line 1: this string has no closing quote")]
    [InlineData("Inc Mode /* not\nthis", "line 1: 'Mode' is not declared")]
    public void A_mistake_stays_in_its_logic_and_has_its_line_there(string operation, string finding)
    {
        using var folder = Samples.Folder(Samples.Lathe(operation: operation));
        var line = Assert.Single(folder.Run("check", "cell.mod").Output.Split('\n'), each => each.Contains("error:"));
        Assert.Contains($"error: Process 1 (Gear at Lathe), operation, {finding}", line);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("sarif")]
    [InlineData("github")]
    [InlineData("gitlab")]
    public void Every_format_has_the_place_in_ProModel(string format)
    {
        var model = Samples.Lathe();
        model.Processes.Insert(0, Process(0, 0, ""));
        model.Processes[1] = Process(1, 1, "", model.Routing(1, 0, move: "Move For 1\nInc Mode"));
        using var folder = Samples.Folder(model);
        Assert.Contains(
            "Process 2 (Gear at Lathe), routing 1 (Gear to Exit), move logic, line 2: 'Mode'",
            folder.Run("check", "cell.mod", "--format", format).Output
        );
    }

    [Fact]
    public void Lines_and_columns_are_those_of_the_converted_text()
    {
        using var folder = Samples.Folder(Samples.Lathe(operation: "Wait 4\n\tInc Mode"));
        var finding = JsonNode.Parse(folder.Run("check", "cell.mod", "--format", "json").Output)![0]!;
        var line = folder.Run("convert", "cell.mod").Success().Split('\n')[(int)finding["line"]! - 1];
        Assert.Equal("Mode", line[((int)finding["column"]! - 1)..]);
    }

    [Fact]
    public void A_folder_check_passes_over_other_programs_files_and_over_backups()
    {
        using var folder = Samples.Folder(Samples.Lathe());
        folder.Write("go.mod", "module example\n");
        folder.Write("fortran.mod", [0x1F, 0x8B, 8, 0, 0, 0]);
        folder.Write("ampl.mod", "VAR A >= 0;\n");
        folder.Write("cell.bak", Samples.Lathe(operation: "Inc Mode").ToArray());
        folder.Write(
            "cell.pkg",
            ModFixture.Package(("cell.glb", [1, 2]), ("cell.mod", Samples.Lathe(operation: "Inc Mode").ToArray()))
        );
        Assert.Equal(new(0, "", "Checked 1 file: 0 errors, 0 warnings.\n"), folder.Run("check", "."));
        Assert.Contains("'Mode' is not declared", folder.Run("check", "cell.bak").Output);
        Assert.Contains("'Mode' is not declared", folder.Run("check", "cell.pkg").Output);
        Assert.Contains("no stamp of ProModel's", folder.Run("check", "go.mod").Failure(2));
    }

    [Fact]
    public void An_unknown_version_is_refused_with_the_way_to_a_listing()
    {
        using var folder = Samples.Folder(Samples.Lathe(stamp: 1124030112));
        var message = folder.Run("check", "cell.mod").Failure(2);
        Assert.Contains("in the header, at offset 0, the format's version is 1124030112", message);
        Assert.Contains("View Text", message);
    }

    [Fact]
    public void An_unknown_code_is_refused_with_its_table_and_offset()
    {
        var model = Samples.Lathe();
        var sound = model.ToArray();
        model.Processes[0] = Process(1, 1, "Wait 4\nInc Made", model.Routing(1, 0, rule: 17));
        var offset = sound.AsSpan().CommonPrefixLength(model.ToArray());
        Assert.StartsWith(
            $"in the Processing table, at offset {offset}, the 'rule' of a route has the code 17",
            Refusal(model.ToArray())
        );
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 1)]
    public void An_unknown_shape_loses_the_shifts_and_says_so(bool hasCalendar, int exitCode)
    {
        var model = Samples.Lathe();
        model.Shapes.Add(model.Shape(7).Noise(8));
        model.Files.AddRange(hasCalendar ? [ExternalFile("", "days.sft", 5)] : []);
        using var folder = Samples.Folder(model);
        Assert.Contains(
            "scenarios are missing, because in the background graphics, at offset",
            folder.Run("check", "cell.mod").Success()
        );
        var run = folder.Run("run", "cell.mod");
        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains("shift assignments and scenarios are missing", run.Error);
    }

    [Fact]
    public void Old_parameters_that_differ_from_their_macros_become_a_scenario()
    {
        var model = Samples.Lathe(ModFixture.Version2005, "Display Turning");
        model.Macros.Add(Parameter("Turning", "4", "", "1", "9"));
        model.ModelParameters.Add(Scenario("", 1, "7"));
        using var folder = Samples.Folder(model);
        Assert.Contains("run the scenario 'Old Model Parameters'", folder.Run("run", "cell.mod").Error);
        Assert.StartsWith("7\n", folder.Run("run", "cell.mod", "--scenario", "Old Model Parameters").Success());
    }

    [Theory]
    [MemberData(nameof(Samples.Stamps), MemberType = typeof(Samples))]
    public void No_truncated_file_is_read_in_silence(int stamp)
    {
        var whole = Samples.Full(stamp).ToArray();
        for (var length = stamp % 7; length < whole.Length; length += 29)
        {
            Assert.Matches(@"in the [\w ]+, at offset \d+", TextOrRefusal(whole[..length]));
        }
    }

    [Fact]
    public void Damaged_files_are_read_or_refused_in_little_memory()
    {
        foreach (var seed in Mutator.Seeds(400))
        {
            var random = new Random(seed);
            var bytes = Samples.Full(ModFixture.Stamps[seed % ModFixture.Stamps.Length]).ToArray();
            bytes = seed % 10 == 0 ? ModFixture.Package(("a.mod", bytes)) : bytes;
            byte[] damage = seed % 3 == 0 ? [0xFF, 0xFF, 0xFF, 0x7F] : [(byte)random.Next(seed % 2 == 0 ? 256 : 4)];
            damage.CopyTo(bytes, random.Next(4, bytes.Length - damage.Length));
            var before = GC.GetAllocatedBytesForCurrentThread();
            var text = TextOrRefusal(bytes);
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 30 << 20);

            // What is read must get through the checks too.
            Assert.DoesNotContain(new Fixture(text, ModelSource.Name).Findings, finding => finding.Message.Length == 0);
        }
    }

    [Fact]
    public void The_model_for_the_editor_tests_is_up_to_date()
    {
        var path = Repository.PathOf("tests/editor/lathe.mod");
        if (Environment.GetEnvironmentVariable("LOGICTOOLS_UPDATE") == "1")
        {
            File.WriteAllBytes(path, Samples.Lathe().ToArray());
        }

        Assert.Equal(Samples.Lathe().ToArray(), File.ReadAllBytes(path));
    }

    private static string TextOrRefusal(byte[] bytes)
    {
        try
        {
            return ModFormat.Instance.ToText(bytes);
        }
        catch (InvalidDataException error)
        {
            return error.Message;
        }
    }
}
