using System.Numerics;
using System.Runtime.CompilerServices;
using LogicTools.Runtime.Randomness;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Engine;

/// <summary>One stream of random numbers: ProModel's multiplicative generator, or a long-period one.</summary>
internal sealed class RandomSource
{
    public const long Multiplier = 630_360_016;
    public const long Modulus = int.MaxValue;

    private readonly Random? longPeriod;
    private long state;

    // Each number is made one draw early, so that the processor works on it beside the event and need not wait for it.
    private double next;

    public RandomSource(long state, Random? longPeriod = null)
    {
        this.state = state;
        this.longPeriod = longPeriod;
        Next();
    }

    public double? SpareNormal { get; set; }

    /// <summary>Above 0 and below 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Next()
    {
        var drawn = next;
        if (longPeriod is null)
        {
            state = (long)((ulong)(state * Multiplier) % Modulus);
            next = state / (double)Modulus;
        }
        else
        {
            next = Math.Max(longPeriod.NextDouble(), 1e-17);
        }

        return drawn;
    }
}

internal sealed class Streams(Plant plant)
{
    private const long FirstSeed = 1_973_272_912;
    private const int DrawsBetweenSeeds = 100_000;

    private readonly RandomSource?[] sources = new RandomSource[101];

    /// <summary>When set, every draw comes from it, so that a debugger's watch leaves the run as it was.</summary>
    public RandomSource? Scratch { get; set; }

    public RandomSource this[int stream] => Scratch ?? (sources[stream] ??= Open(stream));

    private RandomSource Open(int stream)
    {
        var options = plant.Options;
        var plan = plant.Plan.Streams.FirstOrDefault(each => (int)plant.ValueOf(each.Number) == stream);
        var seed = plan?.Seed is { } own ? (int)plant.ValueOf(own) : stream;
        var replication = plan?.IsReset == true ? 1 : options.Trial.Replication;
        var sharesNumbers = plant.Plan.Run.HasCommonRandomNumbers || options.Trial.Scenario == Trial.Baseline;
        var scenario = sharesNumbers ? "" : options.Trial.Scenario;
        if (replication == 1 && options.Seed is null && scenario == "")
        {
            var jump = BigInteger.ModPow(
                RandomSource.Multiplier,
                (seed - 1L) * DrawsBetweenSeeds,
                RandomSource.Modulus
            );
            return new((long)(FirstSeed * jump % RandomSource.Modulus));
        }

        var streams = new RandomStreams([options.Seed ?? 0, replication, .. scenario.Select(letter => (long)letter)]);
        return new(0, streams[seed]);
    }
}
