using MathNet.Numerics.Random;

namespace LogicTools.Runtime.Randomness;

/// <summary>Numbered, independent streams of random numbers, fixed by a seed.</summary>
public sealed class RandomStreams(long seed, int replication = 1, string scenario = "")
{
    private readonly Dictionary<int, Random> streams = [];

    public Random this[int stream]
    {
        get
        {
            if (!streams.TryGetValue(stream, out var random))
            {
                random = streams[stream] = new Xoshiro256StarStar(SeedOf(stream), threadSafe: false);
            }

            return random;
        }
    }

    // Each part is stirred in by SplitMix64's finalizer, so that keys which differ by one give unrelated streams.
    private int SeedOf(int stream)
    {
        var key = 0UL;
        foreach (var part in (long[])[seed, replication, stream, .. scenario.Select(letter => (long)letter)])
        {
            key += (ulong)part + 0x9E3779B97F4A7C15;
            key = (key ^ (key >> 30)) * 0xBF58476D1CE4E5B9;
            key = (key ^ (key >> 27)) * 0x94D049BB133111EB;
            key ^= key >> 31;
        }

        return (int)key;
    }
}
