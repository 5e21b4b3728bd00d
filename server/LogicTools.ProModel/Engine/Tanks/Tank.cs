using LogicTools.Core.Editing;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Engine;

/// <summary>By the numbers that the tank subroutines give them.</summary>
internal enum TankState
{
    Idle,
    Operation,
    Setup,
    Filling,
    Emptying,
    Blocked,
    Down,
    ScheduledDown,
}

/// <summary>The statistics of a location that holds a fluid.</summary>
internal sealed class Tank(Plant plant, Location location, double capacity)
{
    private readonly Level level = new(plant.Calendar);
    private readonly StateTimes<TankState> states = new(plant.Calendar);

    /// <summary>The level, but 0 outside the scheduled time, which no mean takes in.</summary>
    private readonly Level scheduledLevel = new(plant.Calendar);
    private double entered;

    public Location Location => location;
    public double Capacity => capacity;
    public double Contents => level.Current;
    public TankState State => states.Current;

    public WorkState InPicture =>
        State switch
        {
            TankState.Idle => WorkState.Idle,
            TankState.Operation => WorkState.Working,
            TankState.Setup => WorkState.Setup,
            TankState.Filling or TankState.Emptying => WorkState.Occupied,
            TankState.Blocked => WorkState.Blocked,
            TankState.Down => WorkState.Down,
            _ => WorkState.OffShift,
        };

    public void SetContents(double contents)
    {
        entered += Math.Max(contents - level.Current, 0);
        level.Set(contents);
        location.ContentsSeries?.Set(contents);
        UpdateScheduledLevel();
    }

    public void Enter(TankState state)
    {
        states.Enter(state);
        UpdateScheduledLevel();
        location.Stations[0].Lane?.Enter(plant.Clock, InPicture, location.Plan.Source);
    }

    /// <summary>As at any location, what it holds counts as its first entries.</summary>
    public void Reset()
    {
        level.Reset();
        scheduledLevel.Reset();
        states.Reset();
        entered = Contents;
    }

    public ResultRecord Describe()
    {
        var scheduled = states.Total - states[TankState.ScheduledDown];
        var meanContents = Tally.MeanOf(scheduledLevel.Area, scheduled);
        double? Share(long ticks) => 100 * Tally.MeanOf(ticks, scheduled);
        return new(
            location.Name,
            ("scheduled_time", plant.Time.InUnits(scheduled)),
            ("capacity", capacity),
            ("entries", entered),
            ("avg_time_per_entry", null),
            ("avg_contents", meanContents),
            ("max_contents", level.Highest),
            ("current_contents", Contents),
            ("utilization_pct", capacity > 0 ? 100 * meanContents / capacity : null),
            ("operation_pct", Share(states[TankState.Operation])),
            ("setup_pct", Share(states[TankState.Setup])),
            ("idle_pct", Share(states[TankState.Idle])),
            ("waiting_pct", Share(states[TankState.Filling] + states[TankState.Emptying])),
            ("blocked_pct", Share(states[TankState.Blocked])),
            ("down_pct", Share(states[TankState.Down]))
        );
    }

    private void UpdateScheduledLevel() => scheduledLevel.Set(State == TankState.ScheduledDown ? 0 : Contents);
}
