using System.Numerics;
using MathNet.Numerics.Random;

namespace LogicTools.Runtime.Randomness;

/// <summary>
/// Blackman and Vigna's xoshiro256** generator. Math.NET has it too, but takes only a 32-bit seed, and among some
/// thousands of those two are bound to be the same.
/// </summary>
public sealed class Xoshiro256(ulong first, ulong second, ulong third, ulong fourth) : RandomSource(threadSafe: false)
{
    public ulong NextBits()
    {
        var result = BitOperations.RotateLeft(second * 5, 7) * 9;
        var shifted = second << 17;
        third ^= first;
        fourth ^= second;
        second ^= third;
        first ^= fourth;
        third ^= shifted;
        fourth = BitOperations.RotateLeft(fourth, 45);
        return result;
    }

    // A double has 53 bits, and the high ones are the best.
    protected override double DoSample() => (NextBits() >> 11) * (1.0 / (1UL << 53));
}
