namespace LogicTools.Runtime.Randomness;

/// <summary>Numbered, independent streams of random numbers.</summary>
/// <param name="key">All that tells these streams from others, such as the seed and the replication.</param>
public sealed class RandomStreams(params long[] key)
{
    /// <summary>Goes up whenever the same key gives other numbers, so that old and new shards are not merged.</summary>
    public const int Revision = 2;

    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private readonly Dictionary<int, Random> streams = [];

    public Random this[int stream]
    {
        get
        {
            if (!streams.TryGetValue(stream, out var random))
            {
                random = streams[stream] = Open(stream);
            }

            return random;
        }
    }

    // A step of SplitMix64. It gives unrelated numbers for ones that are close, and never the same for two that differ.
    private static ulong Mix(ulong value)
    {
        value += GoldenRatio;
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    private Xoshiro256 Open(int stream)
    {
        var mixed = key.Append(stream).Aggregate(0UL, (sum, part) => Mix(sum + (ulong)part));
        ulong Word(ulong index) => Mix(mixed + (index * GoldenRatio));
        return new(Word(0), Word(1), Word(2), Word(3));
    }
}
