using System.Runtime.CompilerServices;

namespace LogicTools.Runtime.Scheduling;

/// <summary>An alarm as it was set once. It is out of date when the alarm has been cancelled, or set again.</summary>
internal readonly record struct Appointment(Alarm Alarm, long Ticket)
{
    public bool IsLive => Alarm.Ticket == Ticket;
}

/// <summary>
/// A binary heap of the alarms that are due later, by time and then by ticket. It moves only numbers about, since the
/// garbage collector must be told of each reference that moves: an alarm stays in one seat while it waits.
/// </summary>
internal sealed class AlarmHeap
{
    private const int FirstSize = 64;

    // The entries after the last one in use hold the numbers of the free seats.
    private Entry[] entries = [];
    private Appointment[] seats = [];
    private int count;

    public bool IsEmpty => count == 0;

    /// <summary>The largest number when the heap is empty.</summary>
    public long FirstTime { get; private set; } = long.MaxValue;

    public IEnumerable<Appointment> All => entries.Take(count).Select(entry => seats[entry.Seat]);

    public void Add(Alarm alarm)
    {
        if (count == entries.Length)
        {
            Grow();
        }

        var index = count++;
        var seat = entries[index].Seat;
        seats[seat] = new(alarm, alarm.Ticket);
        MoveUp(entries, index, new(alarm.DueAt, alarm.Ticket, seat));
        FirstTime = entries[0].Time;
    }

    public Appointment TakeFirst()
    {
        var heap = entries;
        var end = --count;
        var first = heap[0];
        var last = heap[end];

        // The gap sinks to the bottom, and the last entry rises from there. It seldom rises far, and on the way down
        // there is no branch for the processor to guess.
        var gap = 0;
        for (var child = 1; child < end; child = (2 * gap) + 1)
        {
            child += heap[child + 1].IsBefore(heap[child]) ? 1 : 0;
            heap[gap] = heap[child];
            gap = child;
        }

        // The way down may have ended at the last entry itself.
        if (gap < end)
        {
            MoveUp(heap, gap, last);
        }

        heap[end] = first;
        FirstTime = end > 0 ? heap[0].Time : long.MaxValue;
        return seats[first.Seat];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void MoveUp(Entry[] heap, int index, Entry entry)
    {
        while (index > 0)
        {
            var parent = (index - 1) >> 1;
            if (!entry.IsBefore(heap[parent]))
            {
                break;
            }

            heap[index] = heap[parent];
            index = parent;
        }

        heap[index] = entry;
    }

    private void Grow()
    {
        var size = Math.Max(2 * count, FirstSize);
        Array.Resize(ref entries, size);
        Array.Resize(ref seats, size);
        for (var index = count; index < size; index++)
        {
            entries[index] = new(0, 0, index);
        }
    }

    private readonly record struct Entry(long Time, long Ticket, int Seat)
    {
        /// <summary>Times are whole, so a lower ticket turns "before" into "not after".</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsBefore(in Entry other) => Time < other.Time + (Ticket < other.Ticket ? 1 : 0);
    }
}
