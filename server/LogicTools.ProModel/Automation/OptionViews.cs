using System.Globalization;
using LogicTools.ProModel.Catalog;
using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Running;
using static LogicTools.ProModel.Automation.Column;
using Record = LogicTools.ProModel.Records.Record;

namespace LogicTools.ProModel.Automation;

/// <summary>Tables 18 and 23, which each have one row: our <c>model</c> record.</summary>
internal static class OptionViews
{
    private static readonly Table Model = Tables.Root.Child("model")!;
    private static readonly string[] Units = ["sec", "min", "hr", "day"];

    public static void AddTo(Dictionary<int, View> views, Record root, Func<(string Path, bool IsModified)> state)
    {
        List<Row> rows = [new(root.Single("model")!)];
        views[18] = new(
            0,
            _ => rows,
            new(views[18].Columns) { [8] = Of(_ => state().IsModified ? 1 : 0), [9] = Of(_ => state().Path) }
        );
        views[23] = new(
            0,
            _ => rows,
            new()
            {
                [2] = Of(
                    _ => 0,
                    (_, basis) => Require(basis == 0, ResultCode.NotImplemented, "a run is given by its length alone")
                ),
                [3] = Hours("run_length"),
                [4] = Hours("warmup"),
                [20] = Of(Model["reporting"]),
                [21] = Of(Model["interval"]),
                [22] = Of(Model["replications"]),
                [23] = Of(row => Precision(row).Step, (row, step) => SetPrecision(row, step, Precision(row).Unit)),
                [24] = Of(
                    row => Precision(row).Unit,
                    (row, unit) => SetPrecision(row, Precision(row).Step is > 0 and var step ? step : 4, unit)
                ),
                [27] = Of(Model["disable_cost"]),
                [30] = Of(
                    row => row.Record["warmup"] is null ? 0 : 1,
                    (row, isOn) => Put(row.Record, "warmup", isOn == 0 ? null : row.Record["warmup"]?.Text ?? "0 hr")
                ),
                [39] = Of(Model["common_random_numbers"]),
                [40] = Of(Model["skip_downtimes_off_shift"]),
                [41] = Of(Model["disable_array_export"]),
            }
        );
    }

    private static void Require(bool holds, ResultCode code, string message)
    {
        if (!holds)
        {
            throw new AutomationException(code, message);
        }
    }

    private static Column Hours(string field) =>
        Of(
            row =>
                row.Record.Text(field) is not { } text ? ""
                : Durations.ToSeconds(text, row.Record.Word("time_units")) is { } seconds
                    ? (seconds / 3600).ToString("0.############", CultureInfo.InvariantCulture)
                : text,
            (row, text) =>
                Put(
                    row.Record,
                    field,
                    text.Trim() is var time
                    && (
                        time == ""
                        || time.Contains(':')
                        || Durations.SecondsPerUnit.Keys.Any(unit =>
                            time.EndsWith($" {unit}", StringComparison.OrdinalIgnoreCase)
                        )
                    )
                        ? time
                        : $"{time} hr"
                )
        );

    /// <summary>Step 1 is a whole unit, 2 a tenth of it, and so on; 0 is none.</summary>
    private static (int Step, int Unit) Precision(Row row)
    {
        var parts = row.Record.Text("clock_precision")?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];
        return (
            parts.Length > 0 && Numbers.Parse(parts[0]) is > 0 and var size ? 1 - (int)Math.Round(Math.Log10(size)) : 0,
            Array.IndexOf(Units, parts.ElementAtOrDefault(1)?.ToLowerInvariant() ?? row.Record.Word("time_units")) + 1
        );
    }

    private static void SetPrecision(Row row, int step, int unit)
    {
        Require(
            step is >= 0 and <= 6 && unit is >= 1 and <= 4,
            ResultCode.ValueNotApplicable,
            "a precision is from 0 to 6, and its unit from 1 to 4"
        );
        Put(
            row.Record,
            "clock_precision",
            step == 0 ? null : FormattableString.Invariant($"{Math.Pow(10, 1 - step):0.#####} {Units[unit - 1]}")
        );
    }
}
