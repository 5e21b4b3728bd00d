using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.Quest.Simulation;

internal enum LogicRole
{
    Init,
    Process,
    Route,
}

/// <summary>
/// One of an element's logics: the user's, or the default. It is started again whenever it returns, unless it is the
/// init logic.
/// </summary>
internal sealed class Logic : Fiber
{
    private readonly Alarm alarm;
    private readonly Countdown time;
    private Func<bool>? condition;
    private bool isEnded;

    public Logic(Station station, LogicRole role)
        : base(
            station.Simulation.Logics.Count + 2,
            role == LogicRole.Process ? station.Element.Name : $"{station.Element.Name} ({role.Noun()})"
        )
    {
        Station = station;
        Role = role;
        alarm = new(Resume);
        time = new(Simulation.Calendar, FinishSpending);
        Simulation.Logics.Add(this);
        Wake();
    }

    public Station Station { get; }

    public LogicRole Role { get; }

    public QuestSimulation Simulation => Station.Simulation;

    /// <summary>What <c>cpart</c> gives.</summary>
    public Part? Part { get; set; }

    public override Whereabouts? Whereabouts => new(Simulation.Seconds, "s", Part?.Name, Station.Element.Name);

    /// <summary>While its element is down or off shift, it spends no time and takes nothing in.</summary>
    public bool IsHeld
    {
        get => time.IsPaused;
        set => time.IsPaused = value;
    }

    /// <summary>It is to go on after what else is due now, so it should do no more before that.</summary>
    public bool IsYielding => alarm.IsSet;

    public void Wake() => Simulation.Calendar.Set(alarm, 0);

    /// <summary>Has it look again at what it waits for.</summary>
    public void Poke()
    {
        if (condition is not null && !alarm.IsSet)
        {
            Wake();
        }
    }

    /// <summary>Lets everything else that is due now go first.</summary>
    public void Yield()
    {
        IsParked = true;
        Wake();
    }

    /// <summary>Parks until the attempt succeeds. It is made now, and again at each <see cref="Poke"/>.</summary>
    public Value WaitUntil(Func<bool> attempt)
    {
        if (IsHeld || !attempt())
        {
            condition = attempt;
            IsParked = true;
        }

        return default;
    }

    public Value Spend(double seconds, ElementState state)
    {
        if (seconds < 0 || double.IsNaN(seconds))
        {
            throw new LogicException($"a time must be 0 or more, not {Constants.Format(seconds)}");
        }

        IsParked = true;
        alarm.Cancel();
        Do(state);
        time.Start(QuestSimulation.Ticks(seconds));
        return default;
    }

    /// <summary>Says what the element is doing, which only its process logic decides.</summary>
    public void Do(ElementState state)
    {
        if (Role == LogicRole.Process)
        {
            Station.Activity = state;
        }
    }

    private void FinishSpending()
    {
        Do(ElementState.Idle);
        Resume();
    }

    private void Resume()
    {
        Simulation.Current = this;
        if (isEnded || (condition is not null && (IsHeld || !condition())))
        {
            return;
        }

        // A condition may poke its own logic, or make it yield; either way it has been set to go on a moment later.
        condition = null;
        if (alarm.IsSet)
        {
            return;
        }

        if (Top is null)
        {
            DefaultLogics.Start(this);
        }

        Simulation.Services.Machine.Run(this);
        isEnded = Top is null && Role == LogicRole.Init;
        if (Top is null && !isEnded)
        {
            Wake();
        }
    }
}
