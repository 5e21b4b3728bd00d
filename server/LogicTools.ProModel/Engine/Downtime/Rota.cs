using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>A stretch off shift or on break, in ticks, and the shift record that calls for it.</summary>
internal readonly record struct TimeOff(long Start, long End, bool IsBreak, ShiftPlan Shift);

/// <summary>The weeks of one shift record, each of which is in force from its own time on.</summary>
internal sealed class Rota(Plant plant, ShiftPlan shift, Func<ShiftCalendarPlan, WorkingWeek> weekOf)
{
    private const double SecondsInTwoWeeks = 14 * 24 * 3600;

    private readonly Plant plant = plant;
    private readonly (long From, WorkingWeek Week)[] weeks =
    [
        .. shift
            .Calendars.Select(each => (From: each.Start.Ticks(plant.Main), weekOf(each)))
            .OrderBy(each => each.From),
    ];

    /// <summary>
    /// The first time off of a unit that has several rotas. It works whenever one of them says so, as for a split
    /// shift, and takes the breaks of all. Null when there is no more.
    /// </summary>
    public static TimeOff? NextTimeOff(IReadOnlyList<Rota> rotas, long from)
    {
        if (rotas is [var only])
        {
            return only.NextTimeOff(from);
        }

        // Once the last calendar has begun, the weeks only repeat themselves.
        var lastStart = Math.Max(from, rotas.Max(rota => rota.weeks[^1].From));
        var horizon = lastStart + rotas[0].plant.Time.TicksIn(SecondsInTwoWeeks);
        while (from < horizon)
        {
            var offs = rotas.Select(rota => rota.NextTimeOff(from)).OfType<TimeOff>().ToList();
            if (offs.Count == 0)
            {
                return null;
            }

            var first = offs.MinBy(off => (off.Start, !off.IsBreak));
            if (first.IsBreak)
            {
                return first;
            }

            // Off shift lasts from when the last rota has ended to when the first begins again.
            var last = offs.MaxBy(off => off.Start);
            var end = offs.Min(off => off.End);
            if (offs.Count == rotas.Count && last.Start < end && !offs.Exists(off => off.IsBreak))
            {
                return last with { End = end };
            }

            from = offs.Min(off => off.IsBreak ? off.Start : off.End);
        }

        return null;
    }

    private TimeOff? NextTimeOff(long from)
    {
        var perMinute = plant.Time.TicksIn(60);
        var firstMinute = plant.MinuteOfWeekAtStart;
        long TickOf(long minute) => Calendar.ToTicks((minute - firstMinute) * perMinute);
        for (var index = 0; index < weeks.Length; index++)
        {
            var until = index + 1 < weeks.Length ? weeks[index + 1].From : Calendar.EndOfTime;
            from = Math.Max(from, weeks[index].From);
            var minute = firstMinute + (long)((from + 0.5) / perMinute);
            if (from >= until || weeks[index].Week.NextTimeOff(minute) is not { } off || TickOf(off.Start) >= until)
            {
                continue;
            }

            var end = Math.Max(Math.Min(TickOf(off.End), until), from + 1);
            return new(Math.Max(TickOf(off.Start), from), end, off.IsBreak, shift);
        }

        return null;
    }
}
