namespace LogicTools.ProModel.Catalog;

/// <summary>A time on shift, or a break, in minutes from a Monday at 0:00. It may run on into the next week.</summary>
internal readonly record struct WeekSpan(int Start, int End, bool IsBreak)
{
    public const int MinutesInDay = 24 * 60;
    public const int MinutesInWeek = 7 * MinutesInDay;
}
