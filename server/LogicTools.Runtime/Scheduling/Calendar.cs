using System.Runtime.CompilerServices;

namespace LogicTools.Runtime.Scheduling;

/// <summary>
/// Something that can be due at one time. It is made once and set again and again, so an event allocates nothing.
/// </summary>
public sealed class Alarm(Action ring)
{
    public long DueAt { get; internal set; }

    public bool IsSet => Ticket != 0;

    /// <summary>Tells its latest entry in the calendar from those that were cancelled or replaced.</summary>
    internal long Ticket { get; set; }

    internal Action Ring => ring;

    public void Cancel() => Ticket = 0;
}

/// <summary>The clock, in ticks, and what is due. Ties ring in the order in which they were set.</summary>
public sealed class Calendar
{
    /// <summary>Leaves room to add any two times.</summary>
    public const long EndOfTime = long.MaxValue / 2;

    // What is due at once need not be sorted: it was set after everything in the heap that is due now.
    private readonly Queue<Entry> immediate = new();
    private Entry[] heap = new Entry[64];
    private int count;
    private long tickets;

    public long Now { get; private set; }

    public long EventsAtThisInstant { get; private set; }

    /// <summary>The alarms that are set, in no order.</summary>
    public IEnumerable<Alarm> Pending =>
        heap.Take(count).Concat(immediate).Where(entry => entry.IsLive).Select(entry => entry.Alarm);

    /// <summary>The nearest tick to a time, which stands for never when it is very large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ToTicks(double ticks) =>
        ticks < EndOfTime ? (ticks > 0 ? double.ConvertToIntegerNative<long>(ticks + 0.5) : 0) : EndOfTime;

    /// <summary>Replaces any time that the alarm had.</summary>
    public void Set(Alarm alarm, long delay)
    {
        var entry = new Entry(alarm.DueAt = Math.Min(Now + delay, EndOfTime), alarm.Ticket = ++tickets, alarm);
        if (delay == 0)
        {
            immediate.Enqueue(entry);
            return;
        }

        if (count == heap.Length)
        {
            Array.Resize(ref heap, count * 2);
        }

        var index = count++;
        for (; index > 0 && entry.IsBefore(heap[(index - 1) / 2]); index = (index - 1) / 2)
        {
            heap[index] = heap[(index - 1) / 2];
        }

        heap[index] = entry;
    }

    /// <summary>Rings the next alarm that is due at or before the time. False when there is none.</summary>
    public bool Step(long until)
    {
        while (true)
        {
            Entry next;
            if (count > 0 && heap[0].Time <= (immediate.Count > 0 ? Now : until))
            {
                next = TakeFirst();
            }
            else if (!immediate.TryDequeue(out next))
            {
                return false;
            }

            if (next.IsLive)
            {
                EventsAtThisInstant = next.Time == Now ? EventsAtThisInstant + 1 : 1;
                Now = next.Time;
                next.Alarm.Ticket = 0;
                next.Alarm.Ring();
                return true;
            }
        }
    }

    /// <summary>Moves the clock over a stretch in which nothing is due.</summary>
    public void SkipTo(long time) => Now = Math.Max(Now, time);

    private Entry TakeFirst()
    {
        var entries = heap;
        var first = heap[0];
        var last = heap[--count];
        var index = 0;
        for (var child = 1; child < count; child = (2 * index) + 1)
        {
            child += child + 1 < count && entries[child + 1].IsBefore(entries[child]) ? 1 : 0;
            if (!entries[child].IsBefore(last))
            {
                break;
            }

            entries[index] = entries[child];
            index = child;
        }

        entries[index] = last;
        return first;
    }

    private readonly record struct Entry(long Time, long Ticket, Alarm Alarm)
    {
        public bool IsLive => Alarm.Ticket == Ticket;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsBefore(in Entry other) => Time < other.Time || (Time == other.Time && Ticket < other.Ticket);
    }
}
