using LogicTools.ProModel.Formats.Calendars;
using LogicTools.ProModel.Records;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;

namespace LogicTools.ProModel.Engine;

/// <summary>The times off in a calendar, in minutes from a Monday at 0:00.</summary>
internal sealed class WorkingWeek
{
    private const int Minutes = 7 * FieldFormats.MinutesInDay;

    /// <summary>For each minute: true at work, false on a break, null off shift.</summary>
    private readonly bool?[] week = new bool?[Minutes];

    private WorkingWeek(IEnumerable<WeekSpan> spans)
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

    /// <param name="calendar">A <c>calendar</c>, or a <c>file</c> that holds one.</param>
    public static WorkingWeek Of(Plant plant, Record calendar) =>
        new(calendar.Table.Name == "file" ? ReadFile(plant, calendar) : calendar.Children.SelectMany(SpansOf));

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

    private static IEnumerable<WeekSpan> SpansOf(Record row)
    {
        var start = FieldFormats.ReadTimeOfDay(row.Text("start")!)!.Value;
        var end = FieldFormats.ReadTimeOfDay(row.Text("end")!)!.Value;
        var length = end > start ? end - start : end - start + FieldFormats.MinutesInDay;
        return FieldFormats
            .ReadDays(row.Text("days")!)!
            .Select(day => (day * FieldFormats.MinutesInDay) + start)
            .Select(from => new WeekSpan(from, from + length, IsBreak: row.Table.Name == "break"));
    }

    private static IReadOnlyList<WeekSpan> ReadFile(Plant plant, Record file)
    {
        try
        {
            var path = plant.Files.PathOf(file, mustExist: true);
            var calendar = FileFaults.Guard("read", path, () => CalendarFile.Read(plant.Host.ReadFile(path)));
            if (calendar.HasExceptions)
            {
                plant.Host.Warn(
                    $"warning: '{path}' has exceptions to its week, which LogicTools cannot read and leaves out"
                );
            }

            return calendar.Spans;
        }
        catch (LogicException error)
        {
            throw error.At(file.Head);
        }
    }
}
