using LogicTools.ProModel.Models;

namespace LogicTools.ProModel.Simulation;

/// <summary>The times off in a calendar, in minutes from a Monday at 0:00.</summary>
internal sealed class WorkingWeek
{
    private const int Minutes = 7 * FieldFormats.MinutesInDay;

    /// <summary>For each minute: true at work, false on a break, null off shift.</summary>
    private readonly bool?[] week = new bool?[Minutes];

    public WorkingWeek(Record calendar)
    {
        foreach (var row in calendar.Children.OrderBy(child => child.Table.Name == "break"))
        {
            var (start, end) = (FieldFormats.ReadTimeOfDay(row.Text("start")!)!.Value, FieldFormats.ReadTimeOfDay(row.Text("end")!)!.Value);
            foreach (var day in FieldFormats.ReadDays(row.Text("days")!)!)
            {
                for (var minute = start; minute < (end > start ? end : end + FieldFormats.MinutesInDay); minute++)
                {
                    ref var state = ref week[((day * FieldFormats.MinutesInDay) + minute) % Minutes];
                    state =
                        row.Table.Name == "work" ? true
                        : state is null ? null
                        : false;
                }
            }
        }
    }

    /// <summary>The first time off at or after a minute; null when all is work. One that never ends is given a week at a time.</summary>
    public (long Start, long End, bool IsBreak)? NextTimeOff(long minute)
    {
        var start = minute;
        while (week[start % Minutes] == true)
        {
            if (++start - minute == Minutes)
            {
                return null;
            }
        }

        var end = start;
        while (week[end % Minutes] == week[start % Minutes] && end - start < Minutes)
        {
            end++;
        }

        return (start, end, week[start % Minutes] == false);
    }
}
