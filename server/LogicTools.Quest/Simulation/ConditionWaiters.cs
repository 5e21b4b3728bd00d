using LogicTools.Runtime.Scheduling;

namespace LogicTools.Quest.Simulation;

/// <summary>
/// The logics in <c>WAIT UNTIL</c> a condition. Any logic may change what a condition reads, so each is tested again
/// after every event, the longest waiting first.
/// </summary>
internal sealed class ConditionWaiters(Calendar calendar)
{
    /// <summary>The alarm does nothing but make an event of the moment at which the clock may end a wait.</summary>
    private readonly OrderedDictionary<Logic, Alarm> waiting = [];
    private long waitsEnded;

    public void BeginTest(Logic logic) => AlarmOf(logic).Cancel();

    /// <summary>Asks for a test after some time, unless that is past or an earlier test has been asked for.</summary>
    public void TestAgainAfter(Logic logic, double seconds)
    {
        const double HalfATick = 0.5 / QuestSimulation.TicksPerSecond;
        var alarm = AlarmOf(logic);
        var ticks = Math.Max(QuestSimulation.Ticks(seconds), 1);
        if (seconds > -HalfATick && (!alarm.IsSet || calendar.Now + ticks < alarm.DueAt))
        {
            calendar.Set(alarm, ticks);
        }
    }

    public void Await(Logic logic, bool followsOutages)
    {
        AlarmOf(logic);
        logic.Park(new(WaitKind.Condition) { FollowsOutages = followsOutages });
    }

    public void EndWait(Logic logic)
    {
        waiting.Remove(logic, out var alarm);
        alarm?.Cancel();
        waitsEnded++;
    }

    public bool AwaitsClock(Logic logic) => waiting.TryGetValue(logic, out var alarm) && alarm.IsSet;

    public void TestAll()
    {
        var index = 0;
        while (index < waiting.Count)
        {
            var logic = waiting.GetAt(index).Key;
            var endedBefore = waitsEnded;
            if (logic is { Wait.Kind: WaitKind.Condition, IsHeld: false })
            {
                logic.Resume();
            }

            // A logic that has gone on may have changed what the others wait for.
            index = waitsEnded == endedBefore ? index + 1 : 0;
        }
    }

    private Alarm AlarmOf(Logic logic)
    {
        if (!waiting.TryGetValue(logic, out var alarm))
        {
            alarm = waiting[logic] = new(() => { });
        }

        return alarm;
    }
}
