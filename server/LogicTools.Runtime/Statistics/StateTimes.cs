using System.Runtime.CompilerServices;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.Runtime.Statistics;

/// <summary>How many ticks something has spent in each state. The states are an enum's, numbered from 0.</summary>
public sealed class StateTimes<TState>(Calendar calendar)
    where TState : struct, Enum
{
    private static readonly int Count = Enum.GetValues<TState>().Length;

    private readonly long[] ticks = new long[Count];
    private long changedAt = calendar.Now;

    public TState Current { get; private set; }

    public long Total => ticks.Sum() + (calendar.Now - changedAt);

    public long this[TState state] =>
        ticks[Index(state)] + (Index(state) == Index(Current) ? calendar.Now - changedAt : 0);

    public void Enter(TState state)
    {
        ticks[Index(Current)] += calendar.Now - changedAt;
        Current = state;
        changedAt = calendar.Now;
    }

    public void Reset()
    {
        Array.Clear(ticks);
        changedAt = calendar.Now;
    }

    private static int Index(TState state) => Unsafe.BitCast<TState, int>(state);
}
