using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>One unit's times off shift and on break, one after another.</summary>
internal sealed class ShiftOutage : Outage
{
    private readonly (long From, WorkingWeek Week)[] calendars;
    private readonly ShiftPlan shift;
    private bool isBreak;
    private long startsAt;
    private long endsAt;

    private ShiftOutage(Asset asset, ShiftPlan shift, (long, WorkingWeek)[] calendars)
        : base(asset, shift.Source, "Shift")
    {
        this.shift = shift;
        this.calendars = calendars;
        IsScheduled = true;
        Ended = () => Wake(Plan);
        Wake(Plan);
    }

    public bool IsSkipped { get; set; }
    public long TicksLeft => Math.Max(endsAt - Plant.Calendar.Now, 0);
    public long Length => endsAt - startsAt;
    public override bool IsOver => !IsInterrupted && TicksLeft == 0;

    /// <summary>The time off that is next, or is under way.</summary>
    private TimeOffPlan TimeOff => isBreak ? shift.Break : shift.OffShift;

    public static void AddAll(Plant plant)
    {
        Dictionary<FilePlan, WorkingWeek> filed = [];
        WorkingWeek WeekOf(ShiftCalendarPlan calendar)
        {
            if (calendar.File is not { } file)
            {
                return new(calendar.Spans);
            }

            return filed.TryGetValue(file, out var known) ? known : filed[file] = WorkingWeek.Read(plant, file);
        }

        foreach (var shift in plant.Plan.Shifts)
        {
            var calendars = shift
                .Calendars.Select(calendar => (From: calendar.Start.Ticks(plant.Main), Week: WeekOf(calendar)))
                .OrderBy(each => each.From)
                .ToArray();
            var stations = shift.Locations.SelectMany(member =>
                plant.Locations[member.Index].Stations.Where(station => member.AppliesTo(station.UnitNumber))
            );
            var units = shift.Resources.SelectMany(member =>
                plant.Resources[member.Index].Units.Where(unit => member.AppliesTo(unit.Number))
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
            Priority = (int)Plant.ValueOf(TimeOff.Priority);
            Logic = TimeOff.Logic;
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
        var now = Plant.Calendar.Now;
        var perMinute = Plant.Time.TicksIn(60);
        var firstMinute = Plant.MinuteOfWeekAtStart;
        var from = Math.Max(now, endsAt);
        long TickOf(long minute) => Calendar.ToTicks((minute - firstMinute) * perMinute);
        for (var index = 0; index < calendars.Length; index++)
        {
            var until = index + 1 < calendars.Length ? calendars[index + 1].From : Calendar.EndOfTime;
            from = Math.Max(from, calendars[index].From);
            if (
                from < until
                && calendars[index].Week.NextTimeOff(firstMinute + (long)((from + 0.5) / perMinute))
                    is var (start, end, isShort)
                && TickOf(start) < until
            )
            {
                startsAt = Math.Max(TickOf(start), from);
                endsAt = Math.Max(Math.Min(TickOf(end), until), from + 1);
                isBreak = isShort;
                IsSkipped = false;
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
        Run(
            TimeOff.PreLogic,
            static actor =>
            {
                var shift = (ShiftOutage)actor;
                if (shift.IsSkipped)
                {
                    shift.Next = Plan;
                }
                else
                {
                    shift.FallDue((int)shift.Plant.ValueOf(shift.TimeOff.StartPriority));
                }
            }
        );
    }
}
