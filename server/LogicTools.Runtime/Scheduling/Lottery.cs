namespace LogicTools.Runtime.Scheduling;

/// <summary>Picks one of those in a <see cref="WaitList{T}"/> at random, without looking at each.</summary>
public sealed class Lottery<T>
    where T : class
{
    private readonly Dictionary<double, List<Ticket<T>>> byPriority = [];
    private readonly Dictionary<Ticket<T>, int> indexes = [];

    public Lottery(WaitList<T> list)
    {
        list.Added += Add;
        list.Removed += Remove;
    }

    /// <summary>Gives each of one priority that may go the same chance. There must be such a one.</summary>
    /// <param name="draw">Gives a number from 0 up to, but never, 1.</param>
    public T Pick(double priority, Func<double> draw, Func<T, bool> mayGo)
    {
        var tickets = byPriority[priority];
        var drawn = tickets[(int)(draw() * tickets.Count)].Holder;
        if (mayGo(drawn))
        {
            return drawn;
        }

        var others = tickets.FindAll(ticket => mayGo(ticket.Holder));
        return others[(int)(draw() * others.Count)].Holder;
    }

    private void Add(Ticket<T> ticket)
    {
        if (!byPriority.TryGetValue(ticket.Priority, out var tickets))
        {
            tickets = [];
            byPriority[ticket.Priority] = tickets;
        }

        indexes[ticket] = tickets.Count;
        tickets.Add(ticket);
    }

    // The last ticket fills the gap, so that no other has to move.
    private void Remove(Ticket<T> ticket)
    {
        var tickets = byPriority[ticket.Priority];
        var gap = indexes[ticket];
        tickets[gap] = tickets[^1];
        indexes[tickets[gap]] = gap;
        tickets.RemoveAt(tickets.Count - 1);
        indexes.Remove(ticket);
    }
}
