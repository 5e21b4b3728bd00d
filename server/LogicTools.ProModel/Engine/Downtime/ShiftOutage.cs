using LogicTools.ProModel.Plan;

namespace LogicTools.ProModel.Engine;

/// <summary>One unit's times off shift and on break, one after another.</summary>
internal sealed class ShiftOutage : Outage
{
    private readonly List<Rota> rotas;

    /// <summary>The time off that is next, or is under way.</summary>
    private TimeOff off;

    private ShiftOutage(Asset asset, ShiftPlan first, List<Rota> rotas)
        : base(asset, first.Source, "Shift")
    {
        this.rotas = rotas;
        IsScheduled = true;
        Ended = () => Wake(Plan);
        Wake(Plan);
    }

    public bool IsSkipped { get; set; }
    public bool IsBreak => off.IsBreak;
    public long TicksLeft => Math.Max(off.End - Plant.Calendar.Now, 0);
    public long Length => off.End - off.Start;
    public override bool IsOver => !IsInterrupted && TicksLeft == 0;

    private TimeOffPlan TimeOff => off.IsBreak ? off.Shift.Break : off.Shift.OffShift;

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

        Dictionary<Asset, List<Rota>> rotasByAsset = [];
        foreach (var shift in plant.Plan.Shifts.Where(shift => shift.Calendars.Count > 0))
        {
            var rota = new Rota(plant, shift, WeekOf);
            var stations = shift.Locations.SelectMany(member =>
                plant.Locations[member.Index].Stations.Where(station => member.AppliesTo(station.UnitNumber))
            );
            var units = shift.Resources.SelectMany(member =>
                plant.Resources[member.Index].Units.Where(unit => member.AppliesTo(unit.Number))
            );
            foreach (var asset in stations.Concat<Asset>(units).Distinct())
            {
                if (!rotasByAsset.TryGetValue(asset, out var rotas))
                {
                    rotas = rotasByAsset[asset] = [];
                    _ = new ShiftOutage(asset, shift, rotas);
                }

                rotas.Add(rota);
            }
        }
    }

    public override void Begin()
    {
        if (!IsInterrupted)
        {
            Priority = (int)Plant.ValueOf(TimeOff.Priority);
            Logic = TimeOff.Logic;
            Node = IsBreak ? Unit?.Resource.Motion?.BreakNode : Unit?.Resource.Motion?.OffShiftNode;
        }

        Unit?.Overtime.End();
        base.Begin();
    }

    /// <summary>Its logic will go on after the <c>Wait</c> or the <c>Use</c> that it is in.</summary>
    public override void Interrupt()
    {
        var wasWorking = IsWorking;
        if (wasWorking)
        {
            Timer.Cancel();
            EndWork();
            LastRequest?.Cancel();
        }

        base.Interrupt();
        Unit?.Overtime.Begin(until: off.End);
        if (wasWorking)
        {
            Wake(ContinueLogic);
        }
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
        if (Rota.NextTimeOff(rotas, Math.Max(now, off.End)) is not { } next)
        {
            return;
        }

        off = next;
        IsSkipped = false;
        if (off.Start == now)
        {
            RunPreLogic();
        }
        else
        {
            Sleep(off.Start - now, static due => ((ShiftOutage)due).RunPreLogic());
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
