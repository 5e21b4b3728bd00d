namespace LogicTools.Runtime.Scheduling;

/// <summary>
/// Finds the best of those in a <see cref="WaitList{T}"/> without looking at each. It sorts them into groups, such as
/// the places where they stand. Within a group the order is fixed, so only the first of each group is a candidate.
/// </summary>
public sealed class Ranking<T>
    where T : class
{
    private readonly Func<T, object> groupOf;
    private readonly Func<T, double> orderInGroup;
    private readonly Dictionary<object, SortedSet<Entry>> groups = [];
    private readonly Dictionary<Ticket<T>, Entry> entries = [];
    private long additions;

    /// <param name="orderInGroup">The lowest goes first. If it changes during a wait, call <see cref="Sort"/>.</param>
    public Ranking(WaitList<T> list, Func<T, object> groupOf, Func<T, double> orderInGroup)
    {
        this.groupOf = groupOf;
        this.orderInGroup = orderInGroup;
        list.Added += ticket => Add(ticket, ++additions);
        list.Removed += Remove;
    }

    /// <summary>Of those with one priority that may go, the one with the lowest rank, and then the oldest.</summary>
    /// <param name="rankOf">Must agree with the order in each group. One with an infinite rank is never taken.</param>
    public T? Best(double priority, Func<T, double> rankOf, Func<T, bool> mayGo)
    {
        Entry? best = null;
        var lowest = double.PositiveInfinity;
        foreach (var group in groups.Values)
        {
            if (FirstThatMayGo(group, priority, mayGo) is not { } entry)
            {
                continue;
            }

            var rank = rankOf(entry.Ticket.Holder);
            if (rank < lowest || (rank == lowest && best is not null && entry.IsOlderThan(best)))
            {
                best = entry;
                lowest = rank;
            }
        }

        return best?.Ticket.Holder;
    }

    /// <summary>One group's tickets: by falling priority, then in their order, then by age.</summary>
    public IEnumerable<Ticket<T>> In(object group) =>
        groups.TryGetValue(group, out var members) ? members.Select(entry => entry.Ticket) : [];

    /// <summary>Asks again for the group and the order of each.</summary>
    public void Sort()
    {
        groups.Clear();
        foreach (var entry in entries.Values.ToList())
        {
            Add(entry.Ticket, entry.Addition);
        }
    }

    private static Entry? FirstThatMayGo(SortedSet<Entry> group, double priority, Func<T, bool> mayGo)
    {
        foreach (var entry in group)
        {
            if (entry.Ticket.Priority < priority)
            {
                break;
            }

            if (entry.Ticket.Priority == priority && mayGo(entry.Ticket.Holder))
            {
                return entry;
            }
        }

        return null;
    }

    private void Add(Ticket<T> ticket, long addition)
    {
        var entry = new Entry(ticket, groupOf(ticket.Holder), orderInGroup(ticket.Holder), addition);
        if (!groups.TryGetValue(entry.Group, out var group))
        {
            group = new(Comparer<Entry>.Create(Entry.Compare));
            groups[entry.Group] = group;
        }

        group.Add(entry);
        entries[ticket] = entry;
    }

    private void Remove(Ticket<T> ticket)
    {
        entries.Remove(ticket, out var entry);
        var group = groups[entry!.Group];
        group.Remove(entry);
        if (group.Count == 0)
        {
            groups.Remove(entry.Group);
        }
    }

    /// <param name="Addition">Orders tickets with one serial, as their list does.</param>
    private sealed record Entry(Ticket<T> Ticket, object Group, double Order, long Addition)
    {
        public static int Compare(Entry one, Entry other)
        {
            if (one.Ticket.Priority != other.Ticket.Priority)
            {
                return other.Ticket.Priority.CompareTo(one.Ticket.Priority);
            }

            return one.Order != other.Order ? one.Order.CompareTo(other.Order) : one.CompareAgeTo(other);
        }

        public bool IsOlderThan(Entry other) => CompareAgeTo(other) < 0;

        private int CompareAgeTo(Entry other) =>
            Ticket.Serial != other.Ticket.Serial
                ? Ticket.Serial.CompareTo(other.Ticket.Serial)
                : Addition.CompareTo(other.Addition);
    }
}
