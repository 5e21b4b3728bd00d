using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>So many units of one resource, as one part of a request.</summary>
internal sealed class Need
{
    private readonly ResourceRequest request;

    /// <summary>How many units have come to the owner.</summary>
    private int present;

    // A Use asks for so much working time in all, which the units that are present share. These two are from the latest
    // change in their number: the work that was left, in ticks of one unit, and the time that it would have taken.
    private double work;
    private long ticksPlanned;

    public Need(ResourceRequest request, int index)
    {
        this.request = request;
        Owner = request.Owner;
        Bit = 1UL << index;
        Ticket = new(this);
        Timer = new(Owner.Plant.Calendar, () => request.EndUse(this));
    }

    public Actor Owner { get; }
    public ulong Bit { get; }
    public Ticket<Need> Ticket { get; }
    public Countdown Timer { get; }
    public Resource Resource { get; private set; } = null!;

    /// <summary>How many are still to be taken.</summary>
    public int Missing { get; set; }
    public int Quantity { get; private set; }
    public int Priority { get; private set; }

    /// <summary>It is part of a <c>Use</c>, and not of a <c>Get</c>.</summary>
    public bool IsUse { get; private set; }

    /// <param name="ticks">How long a <c>Use</c> keeps each unit; null for a <c>Get</c>.</param>
    public void Set(Resource resource, int quantity, int priority, long? ticks)
    {
        Resource = resource;
        Quantity = quantity;
        Missing = quantity;
        Priority = priority;
        IsUse = ticks is not null;
        work = (double)quantity * ticks.GetValueOrDefault();
        present = 0;
    }

    public bool TryTake(Reach reach = Reach.Free) => request.TryTake(this, reach);

    /// <summary>One of its units has come to the owner.</summary>
    public void CountArrival()
    {
        if (!IsUse)
        {
            if (++present == Quantity)
            {
                request.EndGet(this);
            }

            return;
        }

        if (present > 0)
        {
            work -= (double)present * (ticksPlanned - Timer.Remaining.GetValueOrDefault());
        }

        ticksPlanned = Calendar.ToTicks(work / ++present);
        Timer.IsPaused = Owner.IsSuspended;
        Timer.Start(ticksPlanned);
        if (present == 1)
        {
            request.BeginUse();
        }
    }
}
