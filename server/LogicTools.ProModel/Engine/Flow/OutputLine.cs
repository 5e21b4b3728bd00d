namespace LogicTools.ProModel.Engine;

/// <summary>One line of an output queue. Its entities all have a rank, or else go in the order they came.</summary>
internal sealed class OutputLine
{
    private readonly Queue<Entity> byAge = [];
    private PriorityQueue<Entity, Standing>? byRank;

    public Entity? First { get; private set; }

    public void Add(Entity entity, double? rank)
    {
        if (rank is null)
        {
            byAge.Enqueue(entity);
            First ??= entity;
            return;
        }

        byRank ??= new();
        byRank.Enqueue(entity, new(rank.Value, entity.Departure.Serial));
        First = byRank.Peek();
    }

    /// <summary>For the first, which a newcomer with a higher rank may have overtaken just now.</summary>
    public void Remove(Entity entity)
    {
        if (byRank is null)
        {
            byAge.Dequeue();
            First = byAge.Count > 0 ? byAge.Peek() : null;
        }
        else
        {
            byRank.Remove(entity, out _, out _);
            First = byRank.Count > 0 ? byRank.Peek() : null;
        }
    }

    /// <summary>The highest rank comes first, and of equals the oldest.</summary>
    private readonly record struct Standing(double Rank, long Serial) : IComparable<Standing>
    {
        public int CompareTo(Standing other) =>
            Rank != other.Rank ? other.Rank.CompareTo(Rank) : Serial.CompareTo(other.Serial);
    }
}
