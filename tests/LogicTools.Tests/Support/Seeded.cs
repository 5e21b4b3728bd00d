using CsCheck;

namespace LogicTools.Tests.Support;

public static class Seeded
{
    /// <summary>Tries the same cases in every run. <c>Sample</c> takes a seed for its first case alone.</summary>
    public static void Check<T>(this Gen<T> generator, int cases, Action<T> property)
    {
        var random = new PCG(1, 20260101);
        for (var index = 0; index < cases; index++)
        {
            generator.Sample(property, seed: new PCG(1, random.Next64()).ToString(), iter: 1, threads: 1);
        }
    }
}
