using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;

namespace LogicTools.ProModel.Engine;

/// <summary>The times off in a calendar, in minutes from a Monday at 0:00.</summary>
internal sealed class WorkingWeek
{
    private const int Minutes = WeekSpan.MinutesInWeek;

    /// <summary>For each minute: true at work, false on a break, null off shift.</summary>
    private readonly bool?[] week = new bool?[Minutes];

    public WorkingWeek(IEnumerable<WeekSpan> spans)
    {
        // A break counts only within working hours.
        foreach (var span in spans.OrderBy(span => span.IsBreak))
        {
            for (var minute = span.Start; minute < span.End; minute++)
            {
                if (!span.IsBreak || week[minute % Minutes] is not null)
                {
                    week[minute % Minutes] = !span.IsBreak;
                }
            }
        }
    }

    public static long MinuteOf(DateTime date)
    {
        var daysFromMonday = ((int)date.DayOfWeek + 6) % 7;
        return (daysFromMonday * WeekSpan.MinutesInDay) + (long)date.TimeOfDay.TotalMinutes;
    }

    /// <summary>
    /// The first time off at or after a minute; null when all is work. One that never ends is given a week at a time.
    /// </summary>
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

    public static WorkingWeek Read(Plant plant, FilePlan file)
    {
        try
        {
            var path = plant.Files.PathOf(file.Index, mustExist: true);
            var calendar = FileFaults.Guard(
                "read",
                path,
                () => plant.Plan.Data.ReadCalendar(plant.Host.ReadFile(path))
            );
            if (calendar.HasExceptions)
            {
                plant.Host.Warn(
                    $"warning: '{path}' has exceptions to its week, which LogicTools cannot read and leaves out"
                );
            }

            return new(calendar.Spans);
        }
        catch (LogicException error)
        {
            throw error.At(file.Source);
        }
    }
}
