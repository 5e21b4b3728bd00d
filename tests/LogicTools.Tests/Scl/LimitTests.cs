using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Scl;

public class LimitTests
{
    private static readonly Dictionary<string, string> Sources = new()
    {
        ["1,000 unclosed blocks"] = Procedure("if( true ) then\n".Repeat(1000)),
        ["1,000 closed blocks"] = Procedure("if( true ) then\n".Repeat(1000) + "endif\n".Repeat(1000)),
        ["10,000 brackets"] = Procedure($"write( {"(".Repeat(10_000)}1{")".Repeat(10_000)} )"),
        ["10,000 open brackets"] = Procedure($"write{"(".Repeat(10_000)}"),
        ["50,000 terms"] = Procedure($"write( 1{" + 1".Repeat(50_000)} )"),
        ["50,000 signs"] = Procedure($"write( {"- ".Repeat(50_000)}1 )"),
        ["50,000 fields"] = Procedure($"write( first_process{"->next".Repeat(50_000)} )"),
        ["10,000 pointer marks"] = Procedure("", $"p : {"@".Repeat(10_000)}Real"),
        ["a define of itself"] = "#define A A + A\n" + Procedure("write( A )"),
        ["defines that double"] =
            string.Concat(Enumerable.Range(0, 60).Select(n => $"#define A{n} ( A{n + 1} + A{n + 1} )\n"))
            + "#define A60 sim_time\n"
            + Procedure("write( A0 )"),
        ["5,000 lines of prose"] = "This, as you can see, is not code!\n".Repeat(5000),
    };

    public static TheoryData<string> Names => [.. Sources.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Hostile_text_gets_a_few_messages_and_is_not_run(string name)
    {
        Assert.InRange(Conditions.OnSmallStack(() => new Fixture(Sources[name]).Findings.Count), 1, 26);
        var outcome = Conditions.OnSmallStack(() => Run(Sources[name]));
        Assert.DoesNotContain("internal error", outcome.Error);
        Assert.Equal("", outcome.Output);
    }

    [Fact]
    public void Code_at_the_limits_runs()
    {
        var sum = $"write( {"(".Repeat(60)}n{" + 1".Repeat(430)}{")".Repeat(60)} )\n";
        var source = Procedure("if( n == 0 ) then\n".Repeat(99) + sum + "endif\n".Repeat(99), "n : Integer");
        Assert.Equal("430", Conditions.OnSmallStack(() => Run(source)).Success());
    }
}
