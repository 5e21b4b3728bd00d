using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.Runtime.Running;

/// <summary>Notices a model that goes round and round with no time passing.</summary>
public sealed class ProgressGuard(Calendar calendar)
{
    private const long MostTurnsAtOneInstant = 50_000_000;
    private const long MostEventsAtOneInstant = 1_000_000;
    private const long MostEventsForEachItem = 10;

    private long lastPulseAt = -1;
    private long pulsesAtThisInstant;

    /// <summary>Ask at each <see cref="Machine.Pulse"/>, and only then.</summary>
    /// <param name="population">How many entities or parts there are. All of them may move at one instant.</param>
    public bool HasStalled(long population)
    {
        pulsesAtThisInstant = calendar.Now == lastPulseAt ? pulsesAtThisInstant + 1 : 0;
        lastPulseAt = calendar.Now;
        return pulsesAtThisInstant * Machine.TurnsBetweenChecks > MostTurnsAtOneInstant
            || calendar.EventsAtThisInstant > MostEventsAtOneInstant + (MostEventsForEachItem * population);
    }
}
