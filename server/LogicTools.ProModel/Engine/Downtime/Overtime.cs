using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>The time for which a resource unit was called in while off shift. It is work, but not scheduled.</summary>
internal sealed class Overtime(Calendar calendar)
{
    private long earlier;
    private long calledInAt;
    private long offShiftUntil;

    public long Ticks => earlier + Math.Max(Math.Min(calendar.Now, offShiftUntil) - calledInAt, 0);

    /// <param name="until">When its next shift begins, which ends the overtime in any case.</param>
    public void Begin(long until)
    {
        earlier = Ticks;
        calledInAt = calendar.Now;
        offShiftUntil = until;
    }

    public void End() => Begin(until: calendar.Now);

    public void Reset()
    {
        earlier = 0;
        calledInAt = calendar.Now;
    }
}
