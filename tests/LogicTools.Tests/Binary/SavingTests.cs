using LogicTools.ProModel.Formats.Binary;
using static LogicTools.Tests.Binary.ModRows;

namespace LogicTools.Tests.Binary;

public class SavingTests
{
    private static byte[] Edit(ModFixture model, string old, string replacement)
    {
        var bytes = model.ToArray();
        var text = ModFormat.Instance.ToText(bytes);
        Assert.Contains(old, text);
        return ModFormat.Instance.WithText(bytes, text.Replace(old, replacement));
    }

    /// <summary>
    /// The file with each whole stored string replaced, as the test's own writer would have written it.
    /// </summary>
    private static byte[] WithStrings(byte[] file, params (string Old, string New)[] changes)
    {
        var latin = System.Text.Encoding.Latin1;
        string Stored(string text) => latin.GetString(NewRow.Text(text).ToArray());
        return latin.GetBytes(
            changes.Aggregate(
                latin.GetString(file),
                (bytes, change) => bytes.Replace(Stored(change.Old), Stored(change.New))
            )
        );
    }

    [Theory]
    [MemberData(nameof(Samples.Stamps), MemberType = typeof(Samples))]
    public void Another_layout_of_the_same_text_changes_no_byte(int stamp) =>
        Assert.Equal(Samples.Full(stamp).ToArray(), Edit(Samples.Full(stamp), "\n", "\r\n"));

    [Theory]
    [MemberData(nameof(Samples.Stamps), MemberType = typeof(Samples))]
    public void An_edit_of_logic_changes_its_line_alone(int stamp) =>
        Assert.Equal(
            WithStrings(Samples.Full(stamp).ToArray(), ("  Count", "  Wait 0 Count")),
            Edit(Samples.Full(stamp), "    Count\n", "    Wait 0 Count\n")
        );

    [Theory]
    [InlineData(
        "\tWait 4  \n\n\tInc Made\n\n",
        "    Inc Made",
        "    Wait 1\n    Inc Made",
        "\tWait 4  \n\n\tWait 1\n\tInc Made\n\n"
    )]
    [InlineData("Wait 4\nInc Made ", "    Wait 4\n", "Wait 1\n    Wait 4\n", "Wait 1\nWait 4\nInc Made ")]
    [InlineData(
        "Wait 4\nInc Made\t\nWait 5",
        "4\n    Inc Made\n    Wait 5",
        "6\n    Inc Made\n    Wait 7",
        "Wait 6\nInc Made\t\nWait 7"
    )]
    [InlineData("Wait 4", "  operation {\n    Wait 4\n  }\n", "", "")]
    [InlineData("", "  routing {", "  operation {\n    Wait 2\n  }\n  routing {", "Wait 2")]
    [InlineData("Display \"a\n b\"", "\n b", "\n  c", "Display \"a\n  c\"")]
    public void Lines_are_added_and_removed_around_the_old_ones(
        string before,
        string old,
        string replacement,
        string after
    ) =>
        Assert.Equal(
            Samples.Lathe(operation: after).ToArray(),
            Edit(Samples.Lathe(operation: before), old, replacement)
        );

    [Theory]
    [InlineData("frequency: E(60)", "frequency: 2 hours", "E(60)", "2 hr")]
    [InlineData("cost_rate: 18", "cost_rate: $0.50/min", "18", "30")]
    [InlineData("distance: 12.5", "distance: 3.048 m", "12.5", "10")]
    [InlineData("length: 12.5", "length: 14.25 ft", "12,5", "14,25")]
    [InlineData("probability 0.75", "probability 70%", "0.750000", "0.700000")]
    [InlineData("Inc Made, 0", "Inc Made, 1", "Inc Made, 0", "Inc Made, 1")]
    [InlineData("\"Good gears\"", "\"Gears at £5\"", "Good gears", "Gears at £5")]
    [InlineData("Diámetro > 2", "Diámetro > 3", "Diámetro > 2", "Diámetro > 3")]
    [InlineData("Wait 30", "Wait 45", "Wait 30", "Wait 45")]
    public void A_field_is_saved_in_the_spelling_of_ProModel(
        string old,
        string replacement,
        string storedOld,
        string storedNew
    ) =>
        Assert.Equal(
            WithStrings(Samples.Full().ToArray(), (storedOld, storedNew)),
            Edit(Samples.Full(), old, replacement)
        );

    [Fact]
    public void An_old_version_gets_its_probability_as_a_double()
    {
        var saved = Edit(Samples.Full(ModFixture.Version2005), "probability 0.75", "probability 0.7");
        Assert.Contains("probability 0.7\n", ModFormat.Instance.ToText(saved));
        Assert.Equal(Samples.Full(ModFixture.Version2005).ToArray().Length, saved.Length);
    }

    [Theory]
    [InlineData("run_length: 2 hr", "2")]
    [InlineData("run_length: 90", "90 min")]
    public void A_run_length_keeps_its_meaning(string edited, string stored)
    {
        var expected = Samples.Lathe();
        expected.RunLength = stored;
        Assert.Equal(expected.ToArray(), Edit(Samples.Lathe(), "run_length: 1 hr", edited));
    }

    [Theory]
    [InlineData("E(10)", "E(12)", "E(12)", "")]
    [InlineData("frequency: E(10)", "frequency: 5", "5", "E(10)")]
    [InlineData("  first_time: E(10)\n", "", "E(10)", "0")]
    public void A_blank_first_time_stays_blank_while_it_is_one_interval(
        string old,
        string replacement,
        string frequency,
        string first
    )
    {
        var expected = Samples.Full();
        expected.Arrivals[0] = Arrival(1, 1, frequency, "INF", first);
        Assert.Equal(expected.ToArray(), Edit(Samples.Full(), old, replacement));
    }

    [Fact]
    public void A_comment_in_a_field_outlasts_an_edit_of_its_value()
    {
        static ModFixture Starting(string initial)
        {
            var model = Samples.Lathe();
            model.Variables[0] = Variable("Made", initial);
            return model;
        }

        Assert.Equal(Starting("5 // in stock").ToArray(), Edit(Starting("2 // in stock"), "initial: 2", "initial: 5"));
    }

    [Fact]
    public void A_rename_reaches_the_rows_of_the_units() =>
        Assert.Equal(
            WithStrings(
                Samples.Full().ToArray(),
                ("Lathe", "Turner"),
                ("Lathe.1", "Turner.1"),
                ("Lathe.2", "Turner.2")
            ),
            Edit(Samples.Full(), "Lathe", "Turner")
        );

    [Theory]
    [InlineData("entity Crate", "entity Box\nentity Crate", "an entity cannot be added")]
    [InlineData("  point 2, 30\n", "", "a point cannot be removed")]
    [InlineData("location Mill", "location Miller", "rename a thing wherever it stands")]
    [InlineData("Crate", "Order", "'Order' is no name that ProModel takes")]
    [InlineData("Gear to Belt", "Gear to Mill", "the 'destination' of this route cannot be changed")]
    [InlineData("  units: 2\n  notes", "  units: 3\n  notes", "the 'units' of this location cannot be changed")]
    [InlineData("    disabled: yes\n", "", "the 'disabled' of this usage downtime cannot be changed")]
    [InlineData("Wait 15", "Wait 15 // 歯車", "'歯' (U+6B6F) is not in Windows-1252")]
    [InlineData("Wait 15", "Wait 15 // \u0001", "control character")]
    [InlineData("entity Crate", "// later\nentity Crate", "no place for this comment")]
    [InlineData("entity Crate", "entty Crate", "a model has no table 'entty'")]
    [InlineData("node N1\n  node N2", "node N2\n  node N1", "rows cannot change places")]
    public void An_edit_that_has_no_place_is_refused_with_its_line(string old, string replacement, string reason)
    {
        var message = Assert.Throws<InvalidDataException>(() => Edit(Samples.Full(), old, replacement)).Message;
        Assert.Matches(@"^on line \d+, ", message);
        Assert.Contains(reason, message);
    }

    [Fact]
    public void A_line_past_the_limit_is_refused()
    {
        var error = Assert.Throws<InvalidDataException>(() =>
            Edit(Samples.Lathe(), "Wait 4", "Wait 4 #" + new string('x', 1260))
        );
        Assert.Contains("1,268 characters, past the limit of 1,260", error.Message);
    }

    [Fact]
    public void Saving_keeps_the_first_file_and_the_latest()
    {
        using var folder = Samples.Folder(Samples.Lathe());
        var text = folder.Run("convert", "cell.mod").Success();
        Assert.Equal(new(0, "", ""), folder.RunWithInput(text, "convert", "-", "--into", "cell.mod"));
        Assert.Single(Directory.GetFiles(folder.Root));
        for (var minutes = 5; minutes <= 16; minutes++)
        {
            folder
                .RunWithInput(text.Replace("Wait 4", $"Wait {minutes}"), "convert", "-", "--into", "cell.mod")
                .Success();
        }

        Assert.Equal(11, Directory.GetFiles(folder.Root).Length);
        Assert.Equal(Samples.Lathe().ToArray(), File.ReadAllBytes(folder["cell.mod.former-1"]));
        Assert.Equal(
            Samples.Lathe(operation: "Wait 15\nInc Made").ToArray(),
            File.ReadAllBytes(folder["cell.mod.former-12"])
        );
    }

    [Fact]
    public void Saving_does_not_undo_what_ProModel_has_saved_since()
    {
        using var folder = Samples.Folder(Samples.Lathe());
        folder.Run("convert", "cell.mod", "-o", "cell.promodel").Success();
        foreach (var minutes in new[] { 4, 5 })
        {
            folder.Write(
                "cell.promodel",
                folder.Read("cell.promodel").Replace($"Wait {minutes}", $"Wait {minutes + 1}")
            );
            folder.Run("convert", "cell.promodel", "--into", "cell.mod").Success();
        }

        var theirs = Samples.Lathe(operation: "Wait 9").ToArray();
        folder.Write("cell.mod", theirs);
        var message = folder.Run("convert", "cell.promodel", "--into", "cell.mod").Failure();
        Assert.Contains("has changed on disk", message);
        Assert.Contains("Your edits are in cell.promodel", message);
        Assert.Equal(theirs, File.ReadAllBytes(folder["cell.mod"]));
    }

    [Theory]
    [InlineData("check", "--fix", "4", "Wait 4")]
    [InlineData("format", "--", "If Made = 0 Then\nWait 4", "If Made = 0 Then\n  Wait 4")]
    public void Fixing_and_formatting_change_a_model_only_when_it_is_named(
        string command,
        string option,
        string before,
        string after
    )
    {
        using var folder = Samples.Folder(Samples.Lathe(operation: before));
        folder.Run(command, option, ".").Success();
        Assert.Equal(Samples.Lathe(operation: before).ToArray(), File.ReadAllBytes(folder["cell.mod"]));
        folder.Run(command, option, "cell.mod").Success();
        Assert.Equal(Samples.Lathe(operation: after).ToArray(), File.ReadAllBytes(folder["cell.mod"]));
    }

    [Fact]
    public void A_package_is_not_saved_into()
    {
        using var folder = new TempFolder();
        folder.Write("cell.pkg", ModFixture.Package(("cell.mod", Samples.Lathe().ToArray())));
        var edited = folder.Run("convert", "cell.pkg").Success().Replace("Wait 4", "Wait 5");
        Assert.Contains("it is a package", folder.RunWithInput(edited, "convert", "-", "--into", "cell.pkg").Failure());
    }
}
