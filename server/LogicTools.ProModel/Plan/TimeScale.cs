using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Plan;

/// <summary>Between the model's times and the clock's ticks.</summary>
internal sealed class TimeScale(string unit, double tickSeconds)
{
    public string Unit => unit;
    public double TicksPerUnit { get; } = TicksIn(Durations.SecondsPerUnit[unit], tickSeconds);

    public double TicksIn(double seconds) => TicksIn(seconds, tickSeconds);

    public double InUnits(double ticks) => ticks / TicksPerUnit;

    public double InSeconds(double ticks) => ticks * tickSeconds;

    // 60 / 0.06 must be 1000, not a hair less.
    private static double TicksIn(double seconds, double tickSeconds) =>
        seconds / tickSeconds is var ticks && Math.Abs(ticks - Math.Round(ticks)) < ticks * 1e-12
            ? Math.Round(ticks)
            : seconds / tickSeconds;
}
