using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>A time at which a row of arrivals brings entities.</summary>
/// <param name="IsOfCycle">It brings one entity of a cycle, and is not the start of the cycle.</param>
internal readonly record struct Occurrence(Arrival Arrival, long Time, bool IsOfCycle) : IComparable<Occurrence>
{
    public int CompareTo(Occurrence other) =>
        Time != other.Time ? Time.CompareTo(other.Time) : Arrival.Index.CompareTo(other.Arrival.Index);
}

/// <summary>
/// The arrivals that are due. Those of one time come in the order of their table, whichever was scheduled first, so an
/// alarm on the calendar stands for whichever occurrence is first when it rings.
/// </summary>
internal sealed class ArrivalSchedule(Calendar calendar, Action<Occurrence> occur)
{
    private readonly PriorityQueue<Occurrence, Occurrence> others = new();

    // Most models have one occurrence due at a time, which then needs no sorting and no second alarm.
    private Occurrence first;
    private bool hasFirst;
    private Reminder? spares;

    public bool IsEmpty => !hasFirst;

    public void Add(Occurrence occurrence)
    {
        if (!hasFirst)
        {
            first = occurrence;
            hasFirst = true;
        }
        else if (occurrence.CompareTo(first) < 0)
        {
            others.Enqueue(first, first);
            first = occurrence;
        }
        else
        {
            others.Enqueue(occurrence, occurrence);
        }

        var reminder = spares ?? new(this);
        spares = reminder.NextSpare;
        calendar.Set(reminder, occurrence.Time - calendar.Now);
    }

    private void TakeFirst(Reminder rung)
    {
        rung.NextSpare = spares;
        spares = rung;
        var due = first;
        hasFirst = others.Count > 0;
        if (hasFirst)
        {
            first = others.Dequeue();
        }

        occur(due);
    }

    private sealed class Reminder(ArrivalSchedule schedule) : Alarm
    {
        public Reminder? NextSpare { get; set; }

        protected override void Ring() => schedule.TakeFirst(this);
    }
}
