using LogicTools.ProModel.Records;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>One unit's times off shift and on break, one after another.</summary>
internal sealed class ShiftOutage : Outage
{
    private readonly (long From, WorkingWeek Week)[] calendars;
    private bool isBreak;
    private long startsAt;
    private long endsAt;

    private ShiftOutage(Asset asset, Record shift, (long, WorkingWeek)[] calendars)
        : base(asset, shift, "Shift")
    {
        (this.calendars, IsScheduled) = (calendars, true);
        Ended = () => Wake(Plan);
        Wake(Plan);
    }

    public bool IsSkipped { get; set; }
    public long TicksLeft => Math.Max(endsAt - Plant.Calendar.Now, 0);
    public long Length => endsAt - startsAt;
    public override bool IsOver => !IsInterrupted && TicksLeft == 0;

    public static void AddAll(Plant plant)
    {
        var model = plant.Model;
        Dictionary<Record, WorkingWeek> weeks = [];
        WorkingWeek WeekOf(Record calendar) =>
            weeks.TryGetValue(calendar, out var known) ? known : weeks[calendar] = WorkingWeek.Of(plant, calendar);
        foreach (var shift in model.Root.Enabled("shift"))
        {
            (long, WorkingWeek)[] calendars =
            [
                .. shift
                    .All("calendar")
                    .Select(row => (From: Calendar.ToTicks(plant.Once(row, "start", 0)), Week: WeekOf(model.Named(row, "name")!.Record!)))
                    .OrderBy(each => each.From),
            ];
            var stations = shift
                .All("location")
                .SelectMany(row =>
                    plant.Locations[model.Named(row, "name")!.Index].Stations.Where(unit => plant.Downtimes.Applies(row, unit.UnitNumber))
                );
            var units = shift
                .All("resource")
                .SelectMany(row =>
                    plant.Resources[model.Named(row, "name")!.Index].Units.Where(unit => plant.Downtimes.Applies(row, unit.Number))
                );
            foreach (var asset in calendars.Length == 0 ? [] : stations.Concat<Asset>(units))
            {
                _ = new ShiftOutage(asset, shift, calendars);
            }
        }
    }

    public override void Begin()
    {
        if (!IsInterrupted)
        {
            Priority = (int)Plant.Once(Record, isBreak ? "break_priority" : "off_shift_priority", 99);
            Logic = Plant.Compiler.LogicOf(Record, isBreak ? "break" : "off_shift");
            Node = isBreak ? Unit?.Resource.Motion?.BreakNode : Unit?.Resource.Motion?.OffShiftNode;
        }

        base.Begin();
    }

    protected override void EndLogic()
    {
        if (IsSkipped || TicksLeft == 0)
        {
            base.EndLogic();
        }
        else
        {
            Sleep(TicksLeft, static actor => ((ShiftOutage)actor).EndLogic());
        }
    }

    // The end of a shift keeps to the clock, whatever has interrupted it.
    protected override void OnSuspension(bool isSuspended)
    {
        base.OnSuspension(isSuspended);
        if (!isSuspended && Top is null && Timer.Remaining > 0)
        {
            Timer.Start(TicksLeft);
        }
    }

    private static void Plan(Actor actor) => ((ShiftOutage)actor).PlanNext();

    private void PlanNext()
    {
        var (now, perMinute, firstMinute) = (Plant.Calendar.Now, Plant.Time.TicksIn(60), Plant.MinuteOfWeekAtStart);
        var from = Math.Max(now, endsAt);
        long TickOf(long minute) => Calendar.ToTicks((minute - firstMinute) * perMinute);
        for (var index = 0; index < calendars.Length; index++)
        {
            var until = index + 1 < calendars.Length ? calendars[index + 1].From : Calendar.EndOfTime;
            from = Math.Max(from, calendars[index].From);
            if (
                from < until
                && calendars[index].Week.NextTimeOff(firstMinute + (long)((from + 0.5) / perMinute)) is var (start, end, isShort)
                && TickOf(start) < until
            )
            {
                (startsAt, endsAt, isBreak, IsSkipped) = (
                    Math.Max(TickOf(start), from),
                    Math.Max(Math.Min(TickOf(end), until), from + 1),
                    isShort,
                    false
                );
                if (startsAt == now)
                {
                    RunPreLogic();
                }
                else
                {
                    Sleep(startsAt - now, static due => ((ShiftOutage)due).RunPreLogic());
                }

                return;
            }
        }
    }

    private void RunPreLogic()
    {
        Plant.EndIfOnlyDowntimesRemain();
        Run(Plant.Compiler.LogicOf(Record, isBreak ? "pre_break" : "pre_off_shift"), static actor =>
        {
            var shift = (ShiftOutage)actor;
            if (shift.IsSkipped)
            {
                shift.Next = Plan;
            }
            else
            {
                shift.FallDue((int)shift.Plant.Once(shift.Record, shift.isBreak ? "break_start_priority" : "end_priority", 99));
            }
        });
    }
}
