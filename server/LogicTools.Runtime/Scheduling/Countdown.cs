using System.Runtime.CompilerServices;

namespace LogicTools.Runtime.Scheduling;

/// <summary>A time that runs out only while it is not paused, as work does between failures.</summary>
public class Countdown : Alarm
{
    private const long NotPaused = -1;

    private readonly Calendar calendar;
    private long leftAtPause = NotPaused;

    public Countdown(Calendar calendar, Action ring)
        : base(ring) => this.calendar = calendar;

    protected Countdown(Calendar calendar) => this.calendar = calendar;

    public bool IsPaused
    {
        get;
        set
        {
            field = value;

            // What ends at this very instant is over, whichever of the two events came first.
            if (value && IsSet && DueAt > calendar.Now)
            {
                leftAtPause = DueAt - calendar.Now;
                base.Cancel();
            }
            else if (!value && leftAtPause != NotPaused)
            {
                Start(leftAtPause);
            }
        }
    }

    /// <summary>The ticks that are left; null when it is not counting.</summary>
    public long? Remaining =>
        IsSet ? DueAt - calendar.Now
        : leftAtPause == NotPaused ? null
        : leftAtPause;

    public override void Cancel()
    {
        leftAtPause = NotPaused;
        base.Cancel();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(long ticks)
    {
        if (IsPaused)
        {
            leftAtPause = ticks;
            return;
        }

        leftAtPause = NotPaused;
        calendar.Set(this, ticks);
    }

    /// <summary>Starts a time of 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StartAtOnce(Tie tie)
    {
        if (IsPaused)
        {
            leftAtPause = 0;
            return;
        }

        leftAtPause = NotPaused;
        calendar.SetAtOnce(this, tie);
    }
}
