using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>So many units of one resource, as one part of a request.</summary>
internal sealed class Need
{
    private readonly ResourceRequest request;
    private int present;

    public Need(ResourceRequest request, int index)
    {
        this.request = request;
        Bit = 1UL << index;
        Ticket = new(this);
        Timer = new(request.Owner.Plant.Calendar, () => request.EndUse(this));
    }

    public Actor Owner => request.Owner;
    public ulong Bit { get; }
    public Ticket<Need> Ticket { get; }
    public Countdown Timer { get; }
    public Resource Resource { get; private set; } = null!;

    /// <summary>How many are still to be taken.</summary>
    public int Missing { get; set; }
    public int Quantity { get; private set; }
    public int Priority { get; private set; }

    /// <summary>How long a <c>Use</c> keeps them; null for a <c>Get</c>.</summary>
    public long? Ticks { get; private set; }

    public void Set(Resource resource, int quantity, int priority, long? ticks)
    {
        Resource = resource;
        Quantity = quantity;
        Missing = quantity;
        Priority = priority;
        Ticks = ticks;
        present = 0;
    }

    public bool TryTake(bool mayPreempt = false) => request.TryTake(this, mayPreempt);

    public void CountArrival()
    {
        if (++present == Quantity)
        {
            request.BeginUse(this);
        }
    }
}
