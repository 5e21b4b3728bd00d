using System.Globalization;
using System.Text.RegularExpressions;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>Reads the General Information and the Simulation Options.</summary>
internal sealed partial class HeaderReader(ModInput input)
{
    private const int RunsByDates = 0x01;

    /// <summary>Its meaning is not known. Models that have it run for a plain length.</summary>
    private const int UnknownBit = 0x10;
    private const int DisableCostFlag = 3;

    private readonly ByteReader bytes = input.Bytes;
    private readonly Row model = input.Root.Add("model");
    private readonly Dictionary<string, StoredText> runLengths = [];

    public void Read(Padding padding)
    {
        bytes.Skip(4 + 16);
        model.Text("title", bytes.Text());
        model.Notes(bytes.Lines());
        ReadRunLengths();

        // ProModel always does, and a model in text does not unless it says so.
        model.Flag("ends_when_idle", true);
        bytes.Zeros(5, "batch or periodic reporting");
        _ = bytes.Text(); // The output path.
        _ = bytes.Text(); // The graphics library.
        model.Text("replications", bytes.Text(), usual: "1");
        _ = bytes.Text(); // The interval, which standard reporting does not use.
        model.Show("time_units", model.WordOf("time_units", bytes.WordCode()));
        ReadClockPrecision();
        model.Flag("disable_cost", bytes.Take(8)[DisableCostFlag] == 1);
        bytes.Skip(input.Version.HasLongOptionsAndStyles ? 13 : 0);
        model.Show("distance_units", model.WordOf("distance_units", bytes.WordCode()));
        bytes.Skip(8);
        model.Logic("initialization", bytes.Lines());
        model.Logic("termination", bytes.Lines());
        bytes.Skip(53);
        bytes.Zeros(4);
        SkipNewerOptions(padding);
    }

    /// <summary>
    /// ProModel takes these in hours unless they name a unit, and the text takes them in the model's unit. The unit may
    /// be in a macro, so this waits until the macros have been read.
    /// </summary>
    public void AddRunLengths()
    {
        foreach (var (field, stored) in runLengths)
        {
            var isInHours = !NamesUnit(model.Record.Root, stored.Value);
            model.Show(field, isInHours ? $"{stored.Value.Trim()} hr" : stored.Value);
            model.AddSite(field, new TextSite(stored, edited => ToStored(edited, field, omitsHours: isInHours)));
        }
    }

    private static string ToStored(Record edited, string field, bool omitsHours)
    {
        var text = Row.Spelled(edited, field);
        var withUnit = NamesUnit(edited.Root, text) ? text : $"{text} {edited.Word("time_units")}";
        return omitsHours && withUnit.EndsWith(" hr", StringComparison.Ordinal) ? withUnit[..^3] : withUnit;
    }

    private static bool NamesUnit(Record root, string text)
    {
        var macro = root.All("macro")
            .FirstOrDefault(each => each.Name.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase));
        return string.IsNullOrWhiteSpace(text) || Unit().IsMatch(macro?["text"]?.Text ?? text);
    }

    private void ReadRunLengths()
    {
        var length = bytes.Text();
        var warmup = bytes.Text();
        var hasWarmup = bytes.Flag();
        var basis = bytes.ByteCode();
        bytes.Skip(1);
        if ((basis.Value & ~(RunsByDates | UnknownBit)) != 0)
        {
            throw bytes.Unknown(basis, "basis of the run length");
        }

        if ((basis.Value & RunsByDates) != 0)
        {
            ReadDates(hasWarmup);
            return;
        }

        runLengths["run_length"] = length;
        if (hasWarmup)
        {
            runLengths["warmup"] = warmup;
        }
    }

    private void ReadDates(bool hasWarmup)
    {
        var offset = bytes.Offset;
        var begin = bytes.Date();
        var end = bytes.Date();
        var warmupStart = bytes.Date();
        if (begin is null || end is null || end < begin)
        {
            throw bytes.Derailed(offset, "the run's dates are not a beginning and an end");
        }

        var start = hasWarmup && warmupStart < begin ? warmupStart.Value : begin.Value;
        input.Start = start;
        var format = start.Second == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss";
        model.Show("start", start.ToString(format, CultureInfo.InvariantCulture));
        model.Show("warmup", start == begin ? null : Row.Time(begin.Value - start));
        model.Show("run_length", Row.Time(end.Value - begin.Value));
    }

    private void ReadClockPrecision()
    {
        var digits = bytes.WordCode();
        var unit = model.WordOf("time_units", bytes.WordCode());
        if (digits.Value is < 1 or > 6)
        {
            throw bytes.Unknown(digits, "clock precision");
        }

        var tick = $"{Row.Number(Math.Pow(10, 1 - digits.Value))} {unit}";
        var usual = model.Record.Word("time_units") == "sec" ? "0.01 sec" : "0.001 min";
        model.Show("clock_precision", tick == usual ? null : tick);
    }

    private void SkipNewerOptions(Padding padding)
    {
        if (input.Version.HasBaselineName)
        {
            bytes.Skip(9);
            _ = bytes.Text();
        }

        bytes.Skip(input.Version.HasBaselineFlag ? 1 : 0);
        if (input.Version.HasNotesFile)
        {
            padding.Skip(bytes, PaddingPoint.BeforeNotesFlag);
            _ = bytes.Flag();
            padding.Skip(bytes, PaddingPoint.BeforeNotesFile);
            _ = bytes.Text();
        }

        padding.Skip(bytes, PaddingPoint.AfterHeader);
    }

    [GeneratedRegex(@":|(?<![A-Za-z_])(sec|min|hr|day|wk)\s*\z", RegexOptions.IgnoreCase)]
    private static partial Regex Unit();
}
