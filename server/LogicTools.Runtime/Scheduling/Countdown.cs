using System.Runtime.CompilerServices;

namespace LogicTools.Runtime.Scheduling;

/// <summary>A time that runs out only while it is not paused, as work does between failures.</summary>
public sealed class Countdown(Calendar calendar, Action ring)
{
    private readonly Alarm alarm = new(ring);
    private long? remaining;

    public bool IsPaused
    {
        get;
        set
        {
            // What ends at this very instant is over, whichever of the two events came first.
            field =
                value;
            if (value && alarm.IsSet && alarm.DueAt > calendar.Now)
            {
                remaining = alarm.DueAt - calendar.Now;
                alarm.Cancel();
            }
            else if (!value && remaining is { } ticks)
            {
                Start(ticks);
            }
        }
    }

    /// <summary>The ticks that are left; null when it is not counting.</summary>
    public long? Remaining => alarm.IsSet ? alarm.DueAt - calendar.Now : remaining;

    public void Cancel()
    {
        remaining = null;
        alarm.Cancel();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(long ticks)
    {
        remaining = IsPaused ? ticks : null;
        if (!IsPaused)
        {
            calendar.Set(alarm, ticks);
        }
    }
}
