using System.Runtime.CompilerServices;
using LogicTools.Runtime.Scheduling;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Engine;

/// <summary>Priorities come in levels of a hundred.</summary>
internal static class Levels
{
    public const int Step = 100;
    public const int Highest = 999;

    public static bool Outranks(int priority, int other, int margin) => (priority / Step) - (other / Step) >= margin;
}

/// <summary>One unit of a location or of a resource: something that can go down.</summary>
internal abstract class Asset(Plant plant, string name)
{
    private Alarm? review;

    public Plant Plant => plant;
    public string Name => name;

    /// <summary>Null unless a picture is being made.</summary>
    public Lane? Lane { get; } = plant.History?.AddLane(name);

    /// <summary>
    /// Downtimes that are due and have not begun, or have been preempted; the highest priority first.
    /// </summary>
    public List<Outage> Pending { get; } = [];
    public List<Outage> Active { get; } = [];

    /// <summary>Until a downtime or a preemption has come, none of the lists of those needs a look.</summary>
    public bool WasEverStopped { get; set; }
    public bool IsDown
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => WasEverStopped && Active.Count > 0;
    }

    /// <summary>It is down by plan, so that its time is no scheduled time.</summary>
    public bool IsUnscheduled => Active.Exists(static outage => outage.IsScheduled);

    /// <summary>Times that run only while it is at work.</summary>
    public List<Countdown>? UsageClocks { get; set; }

    /// <summary>Starts whatever can start now.</summary>
    public abstract void Review();

    public void ReviewSoon()
    {
        if (!(review ??= new(Review)).IsSet)
        {
            plant.Calendar.Set(review, 0);
        }
    }

    public void Request(Outage outage)
    {
        WasEverStopped = true;
        Pending.Insert(Pending.FindLastIndex(other => other.Priority >= outage.Priority) + 1, outage);
        Review();
    }

    public void End(Outage outage)
    {
        Change(() => Active.Remove(outage));
        Review();
    }

    /// <summary>Puts the downtimes aside for an entity, if its priority is high enough.</summary>
    public bool InterruptFor(int priority)
    {
        if (!CanInterrupt(priority))
        {
            return false;
        }

        var interrupted = Active.ToArray();
        Pending.InsertRange(0, interrupted);
        Change(Active.Clear);
        Array.ForEach(interrupted, outage => outage.Interrupt());
        return true;
    }

    public bool CanInterrupt(int priority)
    {
        foreach (var outage in Active)
        {
            if (!Levels.Outranks(priority, outage.Priority, 2))
            {
                return false;
            }
        }

        return IsDown;
    }

    protected void Begin(Outage outage)
    {
        Pending.Remove(outage);
        if (outage.IsOver)
        {
            outage.Drop();
            return;
        }

        Change(() => Active.Add(outage));
        outage.Begin();
    }

    protected void SetInUse(bool isInUse)
    {
        if (UsageClocks is null)
        {
            return;
        }

        foreach (var clock in UsageClocks)
        {
            clock.IsPaused = !isInUse;
        }
    }

    /// <summary>Changes the active downtimes, with the statistics kept in step.</summary>
    protected abstract void Change(Action change);
}
