using System.Runtime.CompilerServices;

namespace LogicTools.Runtime.Scheduling;

/// <summary>
/// A holder's place in a <see cref="WaitList{T}"/>. It is made once and used again, so waiting allocates nothing.
/// </summary>
public sealed class Ticket<T>(T holder)
{
    public T Holder => holder;

    public double Priority { get; internal set; }

    /// <summary>Of equal priorities, the lowest goes first.</summary>
    public long Serial { get; internal set; }

    public Ticket<T>? Next { get; internal set; }

    public WaitList<T>? List { get; internal set; }

    internal Ticket<T>? Previous { get; set; }

    /// <summary>Compares it with a ticket of any list.</summary>
    public bool GoesBefore(Ticket<T> other) =>
        Priority > other.Priority || (Priority == other.Priority && Serial < other.Serial);

    public void Withdraw() => List?.Remove(this);
}

/// <summary>Waiters by falling priority, and then by how long they have waited.</summary>
public sealed class WaitList<T>
{
    // The last ticket of each priority but the lowest, by rising priority, so that no insertion walks past other
    // priorities.
    private readonly List<Ticket<T>> tails = [];
    private Ticket<T>? last;

    public event Action<Ticket<T>>? Added;

    /// <summary>The ticket still has its priority and its serial.</summary>
    public event Action<Ticket<T>>? Removed;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Ticket<T> ticket, double priority, long serial)
    {
        ticket.Priority = priority;
        ticket.Serial = serial;
        ticket.List = this;
        if (last is null || (priority == last.Priority && serial >= last.Serial))
        {
            Link(last, ticket);
            last = ticket;
        }
        else
        {
            Insert(ticket, last);
        }

        Added?.Invoke(ticket);
    }

    internal void Remove(Ticket<T> ticket)
    {
        if (tails.Count > 0 && ticket.Next?.Priority != ticket.Priority)
        {
            RemoveTail(ticket);
        }

        Link(ticket.Previous, ticket.Next);
        ticket.Previous = null;
        ticket.Next = null;
        ticket.List = null;
        Removed?.Invoke(ticket);
    }

    private void Insert(Ticket<T> ticket, Ticket<T> lowest)
    {
        var before = ticket.Priority == lowest.Priority ? lowest : MakeRoomAmongPriorities(ticket, lowest);
        while (before is not null && before.Serial > ticket.Serial && before.Priority == ticket.Priority)
        {
            before = before.Previous;
        }

        Link(ticket, before is null ? First : before.Next);
        Link(before, ticket);
    }

    /// <summary>Returns the last ticket whose priority is not below the newcomer's, or null.</summary>
    private Ticket<T>? MakeRoomAmongPriorities(Ticket<T> ticket, Ticket<T> lowest)
    {
        if (ticket.Priority < lowest.Priority)
        {
            tails.Insert(0, lowest);
            return lowest;
        }

        var index = Search(ticket.Priority);
        var before = index < tails.Count ? tails[index] : null;
        if (before?.Priority != ticket.Priority)
        {
            tails.Insert(index, ticket);
        }
        else if (ticket.Serial >= before.Serial)
        {
            tails[index] = ticket;
        }

        return before;
    }

    private void RemoveTail(Ticket<T> ticket)
    {
        var isOfLowestPriority = ticket.Next is null;
        if (ticket.Previous?.Priority != ticket.Priority)
        {
            tails.RemoveAt(isOfLowestPriority ? 0 : Search(ticket.Priority));
        }
        else if (!isOfLowestPriority)
        {
            tails[Search(ticket.Priority)] = ticket.Previous;
        }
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
        var low = 0;
        var high = tails.Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (tails[middle].Priority < priority)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
