using System.Runtime.CompilerServices;

namespace LogicTools.Runtime.Scheduling;

/// <summary>Where an alarm that is due at once goes among the others of that instant.</summary>
public enum Tie
{
    /// <summary>As soon as the present event is over.</summary>
    First,

    /// <summary>After all the others, even those that are set later.</summary>
    Last,
}

/// <summary>The clock, in ticks, and what is due. Ties ring in the order in which they were set.</summary>
public sealed class Calendar
{
    /// <summary>Leaves room to add any two times.</summary>
    public const long EndOfTime = long.MaxValue / 2;

    // What is due at once need not be sorted: it was set after everything in the heap that is due now.
    private readonly RingBuffer<Appointment> immediate = new();
    private readonly RingBuffer<Appointment> first = new();
    private readonly RingBuffer<Appointment> last = new();
    private readonly AlarmHeap later = new();
    private long tickets;

    public long Now { get; private set; }

    public long EventsAtThisInstant { get; private set; }

    /// <summary>The alarms that are set, in no order.</summary>
    public IEnumerable<Alarm> Pending =>
        from appointment in later.All.Concat(first.All).Concat(immediate.All).Concat(last.All)
        where appointment.IsLive
        select appointment.Alarm;

    /// <summary>The nearest tick to a time, which stands for never when it is very large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ToTicks(double ticks) =>
        ticks < EndOfTime ? (ticks > 0 ? double.ConvertToIntegerNative<long>(ticks + 0.5) : 0) : EndOfTime;

    /// <summary>Replaces any time that the alarm had.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(Alarm alarm, long delay)
    {
        alarm.DueAt = Math.Min(Now + delay, EndOfTime);
        alarm.Ticket = ++tickets;
        if (delay == 0)
        {
            immediate.Add(new(alarm, alarm.Ticket));
        }
        else
        {
            later.Add(alarm);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetAtOnce(Alarm alarm, Tie tie)
    {
        alarm.DueAt = Now;
        alarm.Ticket = ++tickets;
        (tie == Tie.First ? first : last).Add(new(alarm, alarm.Ticket));
    }

    /// <summary>Rings the next alarm that is due at or before the time. False when there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Step(long until)
    {
        Appointment next;
        do
        {
            if (first.Count > 0)
            {
                next = first.TakeFirst();
            }
            else if (immediate.Count + last.Count > 0 && later.FirstTime > Now)
            {
                next = (immediate.Count > 0 ? immediate : last).TakeFirst();
            }
            else if (later.FirstTime <= until && !later.IsEmpty)
            {
                next = later.TakeFirst();
            }
            else
            {
                return false;
            }
        } while (!next.IsLive);

        var alarm = next.Alarm;
        EventsAtThisInstant = alarm.DueAt == Now ? EventsAtThisInstant + 1 : 1;
        Now = alarm.DueAt;
        alarm.Ticket = 0;
        alarm.Ring();
        return true;
    }

    /// <summary>Moves the clock over a stretch in which nothing is due.</summary>
    public void SkipTo(long time) => Now = Math.Max(Now, time);
}
