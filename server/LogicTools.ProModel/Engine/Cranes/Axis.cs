using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>How fast something moves.</summary>
/// <param name="Speed">Distance a minute.</param>
/// <param name="Acceleration">Distance a second, each second. 0 means at once.</param>
internal readonly record struct Drive(double Speed, double Acceleration, double Deceleration)
{
    /// <summary>Whether it could run into one that goes ahead of it.</summary>
    public bool MayCatchUpWith(Drive leader) =>
        Speed > leader.Speed
        || Rate(Acceleration) > Rate(leader.Acceleration)
        || Rate(Deceleration) < Rate(leader.Deceleration);

    /// <summary>From rest to rest.</summary>
    public long TicksFor(double distance, Actor asker)
    {
        var secondsLost = Journey.SecondsLost(distance, Speed / 60, Acceleration, Deceleration);
        var plant = asker.Plant;
        return plant.TravelTicks(distance, Speed, asker) + Calendar.ToTicks(plant.Time.TicksIn(secondsLost));
    }

    private static double Rate(double given) => given > 0 ? given : double.PositiveInfinity;
}

/// <summary>
/// The place of a bridge on its rails, or of a hoist on its bridge. During a move it is taken to go at an even pace.
/// </summary>
internal sealed class Axis(Calendar calendar, double start)
{
    private double from = start;
    private long leftAt;

    /// <summary>Where it is going, or else stands.</summary>
    public double Target { get; private set; } = start;
    public long ArrivesAt { get; private set; }
    public bool IsMoving => calendar.Now < ArrivesAt;

    /// <summary>Distance a tick, with a sign.</summary>
    public double Velocity => IsMoving ? (Target - from) / (ArrivesAt - leftAt) : 0;
    public double Position => IsMoving ? from + (Velocity * (calendar.Now - leftAt)) : Target;

    public void MoveTo(double target, long ticks)
    {
        from = Position;
        Target = target;
        leftAt = calendar.Now;
        ArrivesAt = calendar.Now + ticks;
    }
}
