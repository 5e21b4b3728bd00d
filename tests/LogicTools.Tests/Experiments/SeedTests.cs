using LogicTools.Runtime.Randomness;

namespace LogicTools.Tests.Experiments;

public class SeedTests
{
    [Fact]
    public void The_generator_is_xoshiro256_star_star()
    {
        // By hand: rotl(2 * 5, 7) * 9; then the second word is 0; then it is 262,149.
        var generator = new Xoshiro256(1, 2, 3, 4);
        Assert.Equal([11_520UL, 0, 1_509_978_240], Enumerable.Range(0, 3).Select(_ => generator.NextBits()));
    }

    [Fact]
    public void No_two_of_many_seeds_give_the_same_numbers()
    {
        // With keys of 32 bits, 300,000 seeds would have about ten pairs that fall together.
        const int Count = 300_000;
        var draws = Enumerable.Range(0, Count).Select(seed => new RandomStreams(seed, 1)[1].NextDouble());
        Assert.Equal(Count, draws.Distinct().Count());
    }

    [Theory]
    [InlineData("m.promodel", "14804", "18134")]
    [InlineData("m.promodel", "7", "4294967303")]
    [InlineData("m.scl", "14804", "18134")]
    [InlineData("m.scl", "-1", "9223372036854775807")]
    public void Different_seeds_give_different_runs(string name, string first, string second)
    {
        using var folder = new TempFolder("model {\ninitialization {\nDisplay U(5, 5)\n}\n}\n", "m.promodel");
        folder.Write("m.scl", "procedure main()\nBegin\nwrite( uniform( 0, 10 ) )\nEnd\n");
        Assert.NotEqual(
            folder.Run("run", name, "--seed", first).Success(),
            folder.Run("run", name, "--seed", second).Success()
        );
    }

    [Fact]
    public void A_models_own_seed_does_not_stand_in_for_that_of_the_run()
    {
        static List<(string, string, string, double)> Run(int own, string seed) =>
            Statistics.Of($"SET RANDOM SEED TO {own}\n{QuestQueue.Model}RUN 50\n", "m.bcl", "--seed", seed).Rows;

        Assert.NotEqual(Run(0, "1"), Run(1_000_003, "0"));
        Assert.NotEqual(Run(0, "1"), Run(1, "0"));
    }
}
