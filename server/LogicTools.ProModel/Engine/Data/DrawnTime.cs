using System.Runtime.CompilerServices;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>A time such as <c>E(5) min</c>, which the engine draws without running code.</summary>
internal sealed class DrawnTime(DrawnTimePlan plan)
{
    private readonly Sampler sampler = new(plan.Distribution);
    private readonly Distributions.Draw draw = Distributions.Of(plan.Distribution.Name);
    private readonly double[] arguments = [.. plan.Arguments];
    private readonly double ticksPerUnit = plan.TicksPerUnit;

    // The arguments never change, so they are checked at the first draw alone, which also opens the stream.
    private RandomSource? source;
    private double shift;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long NextTicks(Actor asker)
    {
        var value = draw(new(source ?? Open(asker)), arguments) + shift;
        if (!double.IsFinite(value))
        {
            throw Invalid(asker);
        }

        return Calendar.ToTicks(value * ticksPerUnit);
    }

    private RandomSource Open(Actor asker)
    {
        if (!sampler.Takes(arguments))
        {
            throw Invalid(asker);
        }

        shift = sampler.ShiftIn(arguments);
        source = asker.Plant.Streams[sampler.StreamIn(arguments)];
        return source;
    }

    private LogicException Invalid(Actor asker) => sampler.Invalid(arguments).At(asker, plan.Source);
}
