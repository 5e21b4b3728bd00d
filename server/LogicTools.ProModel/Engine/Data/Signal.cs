using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>Wakes the <c>Wait Until</c> statements that read something, when it changes.</summary>
internal sealed class Signal
{
    private readonly WaitList<Actor> listeners = new();

    /// <param name="isAgain">It was woken in vain, and keeps its place in the order.</param>
    public static void Listen(Actor actor, Signal[] signals, bool isAgain)
    {
        actor.ListeningSince = isAgain ? actor.ListeningSince : actor.Plant.NextSerial();
        while (actor.Listening.Count < signals.Length)
        {
            actor.Listening.Add(new(actor));
        }

        for (var index = 0; index < signals.Length; index++)
        {
            signals[index].listeners.Add(actor.Listening[index], 0, actor.ListeningSince);
        }

        actor.Park();
        actor.BeginWaiting();
    }

    public void Raise()
    {
        while (listeners.First?.Holder is { } actor)
        {
            actor.Listening.ForEach(static ticket => ticket.Withdraw());
            actor.Wake(Actor.ContinueLogic);
        }
    }
}
