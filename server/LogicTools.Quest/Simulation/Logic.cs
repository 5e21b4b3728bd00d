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
    private Func<bool>? attempt;
    private bool isPoked;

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

    /// <summary>Only an init logic ends.</summary>
    public bool IsFinished { get; private set; }

    public Wait Wait { get; private set; }

    /// <summary>Whether it will go on with no help from any other logic.</summary>
    public bool GoesOnByItself => !IsFinished && (Wait.Kind == WaitKind.None || alarm.IsSet || isPoked);

    /// <summary>The labors with which it is running a process.</summary>
    public List<Station> Crew { get; } = [];

    public bool IsShortOfCrew => Crew.Count > 0 && Crew.Exists(labor => labor.Availability.Stoppage is not null);

    /// <summary>
    /// While its element or one of its crew is down or off shift, it spends no time and takes nothing in.
    /// </summary>
    public bool IsHeld
    {
        get => time.IsPaused;
        set => time.IsPaused = value;
    }

    /// <summary>It has given way to other logics, and must do nothing more until its next turn.</summary>
    public bool IsYielding => alarm.IsSet;

    /// <param name="builtin">What needs a logic, for the message.</param>
    public static Logic Of(Fiber fiber, string builtin) =>
        fiber as Logic
        ?? throw new LogicException(
            $"'{builtin}' works only in the logic of an element, while a model runs; "
                + "give it to one with SET 'class' PROCESS LOGIC TO 'procedure'"
        );

    public void Wake() => Simulation.Calendar.Set(alarm, 0);

    /// <summary>Has it look again at what it waits for.</summary>
    public void Poke()
    {
        if (attempt is not null && !alarm.IsSet)
        {
            isPoked = true;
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
    public Value WaitUntil(Wait wait, Func<bool> succeeds)
    {
        Simulation.Events.StopKeepingFor(this);
        if (IsHeld || !succeeds())
        {
            attempt = succeeds;
            isPoked = IsHeld;
            Park(wait);
        }

        return default;
    }

    /// <summary>Parks until something else wakes or resumes it.</summary>
    public void Park(Wait wait)
    {
        Simulation.Events.StopKeepingFor(this);
        Wait = wait;
        IsParked = true;
    }

    public Value Spend(double seconds, ElementState state)
    {
        if (seconds < 0 || double.IsNaN(seconds))
        {
            throw new LogicException($"a time must be 0 or more, not {Constants.Format(seconds)}");
        }

        Park(default);
        alarm.Cancel();
        Do(state);
        time.Start(QuestSimulation.Ticks(seconds));
        return default;
    }

    /// <summary>Is busy for one of its element's times, if that has been set.</summary>
    public Value SpendIfSet(ElementProperty time) =>
        Station.Element.Number(time) is { } seconds ? Spend(seconds, ElementState.Busy) : default;

    /// <summary>Says what the element is doing, which only its process logic decides.</summary>
    public void Do(ElementState state)
    {
        if (Role == LogicRole.Process)
        {
            Station.Activity = state;
        }
    }

    /// <summary>Goes on at once, if what it waits for has come.</summary>
    public void Resume()
    {
        Simulation.Current = this;
        if (IsFinished || !IsWaitOver())
        {
            return;
        }

        attempt = null;
        isPoked = false;
        Wait = default;

        // An attempt may poke its own logic, or make it yield. The alarm then takes it on, later in this instant.
        if (alarm.IsSet)
        {
            return;
        }

        RunUntilParked();

        // One that watches events starts again at once, so as to be waiting when the next one is about to happen.
        if (Top is null && Role == LogicRole.Process && Simulation.Events.IsKeepingFor(this))
        {
            RunUntilParked();
        }

        if (Top is null && Role == LogicRole.Init)
        {
            IsFinished = true;
            Simulation.Events.StopKeepingFor(this);
        }
        else if (Top is null)
        {
            Wake();
        }
    }

    private bool IsWaitOver()
    {
        if (attempt is null)
        {
            return true;
        }

        isPoked = IsHeld;
        return !IsHeld && attempt();
    }

    private void RunUntilParked()
    {
        if (Top is null)
        {
            DefaultLogics.Start(this);
        }

        Simulation.Services.Machine.Run(this);
    }

    private void FinishSpending()
    {
        Do(ElementState.Idle);
        Resume();
    }
}
