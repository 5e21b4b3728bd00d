using System.Runtime.CompilerServices;

namespace LogicTools.Runtime.Scheduling;

/// <summary>A holder's place in a <see cref="WaitList{T}"/>. It is made once and used again, so waiting allocates nothing.</summary>
public sealed class Ticket<T>(T holder)
{
    public T Holder => holder;

    public double Priority { get; internal set; }

    /// <summary>Of equal priorities, the lowest goes first.</summary>
    public long Serial { get; internal set; }

    public Ticket<T>? Next { get; internal set; }

    public WaitList<T>? List { get; internal set; }

    internal Ticket<T>? Previous { get; set; }

    public void Withdraw() => List?.Remove(this);
}

/// <summary>Waiters by falling priority, and then by how long they have waited.</summary>
public sealed class WaitList<T>
{
    // The last ticket of each priority but the lowest, by rising priority, so that no insertion walks past other priorities.
    private readonly List<Ticket<T>> tails = [];
    private Ticket<T>? last;

    public Ticket<T>? First { get; private set; }

    public IEnumerable<T> Holders
    {
        get
        {
            for (var ticket = First; ticket is not null; ticket = ticket.Next)
            {
                yield return ticket.Holder;
            }
        }
    }

    public void Add(Ticket<T> ticket, double priority, long serial)
    {
        (ticket.Priority, ticket.Serial, ticket.List) = (priority, serial, this);
        var before = last;
        if (last is not null && priority != last.Priority)
        {
            var index = Search(priority);
            before =
                priority < last.Priority ? last
                : index < tails.Count ? tails[index]
                : null;
            if (priority < last.Priority)
            {
                tails.Insert(0, last);
            }
            else if (before?.Priority != priority)
            {
                tails.Insert(index, ticket);
            }
            else if (serial >= before.Serial)
            {
                tails[index] = ticket;
            }
        }

        while (before is not null && before.Priority == priority && before.Serial > serial)
        {
            before = before.Previous;
        }

        Link(ticket, before is null ? First : before.Next);
        Link(before, ticket);
    }

    internal void Remove(Ticket<T> ticket)
    {
        var (before, after) = (ticket.Previous, ticket.Next);
        if (tails.Count > 0 && after?.Priority != ticket.Priority)
        {
            if (before?.Priority != ticket.Priority)
            {
                tails.RemoveAt(after is null ? 0 : Search(ticket.Priority));
            }
            else if (after is not null)
            {
                tails[Search(ticket.Priority)] = before;
            }
        }

        Link(before, after);
        (ticket.Previous, ticket.Next, ticket.List) = (null, null, null);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(Ticket<T>? before, Ticket<T>? after)
    {
        if (before is null)
        {
            First = after;
        }
        else
        {
            before.Next = after;
        }

        if (after is null)
        {
            last = before;
        }
        else
        {
            after.Previous = before;
        }
    }

    /// <summary>The first tail whose priority is not below this one.</summary>
    private int Search(double priority)
    {
        var (low, high) = (0, tails.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = tails[middle].Priority < priority ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
