using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Compiler;

/// <summary>Plans downtimes, setups and shifts. Disabled ones are left out.</summary>
internal sealed class DowntimeCompiler(FieldCompiler fields)
{
    private const double DefaultPriority = 99;

    private static readonly Dictionary<string, DowntimeKind> Kinds = new()
    {
        ["clock_downtime"] = DowntimeKind.Clock,
        ["usage_downtime"] = DowntimeKind.Usage,
        ["entry_downtime"] = DowntimeKind.Entry,
        ["called_downtime"] = DowntimeKind.Called,
    };

    /// <param name="owner">A location or a resource.</param>
    public List<DowntimePlan> Of(Record owner) =>
        [
            .. owner
                .Children.Where(row =>
                    Kinds.ContainsKey(row.Table.Name) && !(Has(row, "disabled") && row.Is("disabled"))
                )
                .Select(DowntimeOf),
        ];

    public List<SetupPlan> SetupsOf(Record location) =>
        [
            .. location
                .Enabled("setup_downtime")
                .Select(setup => new SetupPlan(
                    fields.Units(setup),
                    fields.OptionalIndex(setup, "entity"),
                    fields.OptionalIndex(setup, "prior"),
                    fields.Logic(setup, "logic")
                )),
        ];

    public List<ShiftPlan> Shifts(IReadOnlyList<FilePlan> files) =>
        [.. fields.Model.Root.Enabled("shift").Select(shift => ShiftOf(shift, files))];

    // The kinds of downtime have different fields.
    private static bool Has(Record downtime, string field) => downtime.Table.Find(field) is not null;

    private static IEnumerable<WeekSpan> SpansOf(Record hours)
    {
        var start = FieldFormats.ReadTimeOfDay(hours.Text("start")!)!.Value;
        var end = FieldFormats.ReadTimeOfDay(hours.Text("end")!)!.Value;
        var length = end > start ? end - start : end - start + WeekSpan.MinutesInDay;
        return FieldFormats
            .ReadDays(hours.Text("days")!)!
            .Select(day => (day * WeekSpan.MinutesInDay) + start)
            .Select(from => new WeekSpan(from, from + length, IsBreak: hours.Table.Name == "break"));
    }

    private DowntimePlan DowntimeOf(Record downtime)
    {
        Formula? Optional(string field) => Has(downtime, field) ? fields.OptionalNumber(downtime, field) : null;
        var frequency = Optional("frequency");
        return new()
        {
            Source = downtime.Head,
            Kind = Kinds[downtime.Table.Name],
            AppliesTo = Has(downtime, "units") ? fields.Units(downtime) : _ => true,
            FirstTime = Optional("first_time") ?? frequency ?? new(0),
            Frequency = frequency,
            Priority = Optional("priority") ?? new(DefaultPriority),
            IsScheduled = Has(downtime, "scheduled") && downtime.Is("scheduled"),
            Node = Has(downtime, "node") ? fields.OptionalIndex(downtime, "node") : null,
            Logic = fields.Logic(downtime, "logic"),
            CallIndex = fields.Model.Names[downtime]?.Index,
        };
    }

    private ShiftPlan ShiftOf(Record shift, IReadOnlyList<FilePlan> files)
    {
        ShiftMemberPlan MemberOf(Record row) => new(fields.Index(row, "name"), fields.Units(row));
        Formula Priority(string field) => fields.Number(shift, field, DefaultPriority);
        return new()
        {
            Source = shift.Head,
            Calendars = [.. shift.All("calendar").Select(row => CalendarOf(row, files))],
            Locations = [.. shift.All("location").Select(MemberOf)],
            Resources = [.. shift.All("resource").Select(MemberOf)],
            OffShift = new(
                Priority("end_priority"),
                Priority("off_shift_priority"),
                fields.Logic(shift, "pre_off_shift"),
                fields.Logic(shift, "off_shift")
            ),
            Break = new(
                Priority("break_start_priority"),
                Priority("break_priority"),
                fields.Logic(shift, "pre_break"),
                fields.Logic(shift, "break")
            ),
        };
    }

    private ShiftCalendarPlan CalendarOf(Record row, IReadOnlyList<FilePlan> files)
    {
        var start = fields.Number(row, "start", 0);
        var index = fields.Index(row, "name");
        var calendar = fields.Model.Named(row, "name")!;
        return calendar.Is == NameKind.File
            ? new(start, [], files[index])
            : new(start, [.. calendar.Record!.Children.SelectMany(SpansOf)], null);
    }
}
