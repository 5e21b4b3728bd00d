namespace LogicTools.ProModel.Formats.Binary;

/// <summary>Reads what follows the closing stamp. Shifts and scenarios lie between parts that are only drawn.</summary>
internal sealed class TailReader(ModInput input)
{
    private const int ChartTitles = 4;

    private readonly ByteReader bytes = input.Bytes;

    public void Read()
    {
        new DrawingReader(input).Skip();
        input.Table("Shift Assignments", ReadShift);
        input.Table("Scenarios", new ScenarioReader(input).Read);
        input.Table("Views", SkipView);
        input.Table("Dynamic Plots", SkipPlot);
        if (!bytes.IsAtEnd)
        {
            throw bytes.Derailed(bytes.Offset, "the file should end, but goes on");
        }
    }

    private void ReadShift()
    {
        var shift = input.Root.Add("shift");
        bytes.Each(() =>
        {
            var row = input.Require(input.Locations, bytes.IntegerCode(), "location");
            var location = shift.Add("location");
            location.Show("name", row.Location.Name);
            location.Show("units", row.Unit is { } unit ? Row.Number(unit) : null);
        });
        bytes.Each(() =>
        {
            var resource = shift.Add("resource");
            resource.Show("name", input.Require(input.Resources, bytes.WordCode(), "resource").Name);
            resource.Text("units", bytes.Text());
        });
        bytes.Each(() =>
        {
            var calendar = shift.Add("calendar");
            input.CalendarUses.Add((calendar, input.Require(input.Files, bytes.WordCode(), "calendar file")));
            calendar.Text("start", bytes.Text());
        });
        foreach (
            var field in (string[])["end_priority", "off_shift_priority", "break_start_priority", "break_priority"]
        )
        {
            shift.Text(field, bytes.Text(), usual: "99");
        }

        foreach (var field in (string[])["pre_off_shift", "off_shift", "pre_break", "break"])
        {
            shift.Logic(field, bytes.Lines());
        }

        shift.Flag("disabled", bytes.Flag());
    }

    private void SkipView()
    {
        _ = bytes.Text();
        bytes.Skip(16);
    }

    private void SkipPlot()
    {
        bytes.Each(SkipChart);
        _ = bytes.Text();
    }

    private void SkipChart()
    {
        bytes.Each(() =>
        {
            bytes.Skip(26);
            _ = bytes.Text();
        });
        for (var title = 0; title < ChartTitles; title++)
        {
            _ = bytes.Text();
        }

        bytes.Skip(40);
        bytes.Skip(bytes.Integer());
    }
}
