using MathNet.Numerics.Random;

namespace LogicTools.Runtime.Randomness;

/// <summary>Numbered, independent streams of random numbers, fixed by a seed.</summary>
public sealed class RandomStreams(long seed)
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

    // Multiplying by large odd numbers keeps stream n + 1 of one seed apart from stream n of the next.
    private int SeedOf(int stream) => unchecked((int)((((ulong)seed * 0x9E3779B97F4A7C15) + ((ulong)stream * 0xD1B54A32D192ED03)) >> 32));
}
