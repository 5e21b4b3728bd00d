namespace LogicTools.Tests.Protocols;

public class BreakpointIdentityTests
{
    private const string Loop = """
        procedure main()
        Var
           turn : Integer
        Begin
           for turn = 1 to 9 do
              -- The next line is 7.
              work()
              write( turn )
           endfor
        End
        procedure work()
        Begin
           write( 0 )
        End
        """;

    /// <summary>A breakpoint on the comment moves to line 7, and an editor may send it again at either place.</summary>
    [Theory]
    [InlineData(6, "5", "5")]
    [InlineData(7, "5", "5")]
    [InlineData(7, "4", "7")]
    public async Task A_hit_count_goes_on_unless_its_breakpoint_changes(int line, string hitCondition, string turn)
    {
        using var folder = new TempFolder(Loop);
        using var client = await DapClient.Start();
        var source = new { path = folder["main.scl"] };
        await client.Request("launch", new { program = source.path });
        object[] both = [new { line = 6, hitCondition = "5" }, new { line = 8, condition = "turn == 3" }];
        await client.Request("setBreakpoints", new { source, breakpoints = both });
        await client.Request("configurationDone");
        await client.Stop();
        await client.Request("setBreakpoints", new { source, breakpoints = new[] { new { line, hitCondition } } });
        await client.Step("continue");
        Assert.Equal(turn, await client.Evaluate("turn"));
    }

    [Fact]
    public async Task A_function_breakpoint_keeps_its_id()
    {
        using var client = await DapClient.Start();
        async Task<int[]> Ids(params string[] names)
        {
            var reply = await client.Request(
                "setFunctionBreakpoints",
                new { breakpoints = names.Select(name => new { name }) }
            );
            return [.. reply["breakpoints"]!.AsArray().Select(each => (int)each!["id"]!)];
        }

        var before = await Ids("work");
        var after = await Ids("main", "work", "work");
        Assert.Equal(before[0], after[1]);
        Assert.Distinct(after);
    }

    [Theory]
    [InlineData("file:/")]
    [InlineData("file:///")]
    [InlineData("FILE://LocalHost/")]
    public async Task A_source_may_be_any_spelling_of_a_file_uri(string start)
    {
        using var folder = new TempFolder(Loop);
        using var client = await DapClient.Launch(LspClient.UriOf(folder["main.scl"]).Replace("file:///", start), 8);
        Assert.Equal("breakpoint main:8", await client.Stop());
    }
}
