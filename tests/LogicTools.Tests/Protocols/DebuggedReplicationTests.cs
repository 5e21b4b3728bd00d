namespace LogicTools.Tests.Protocols;

public class DebuggedReplicationTests
{
    private const string Model = """
        model {
          initialization {
            Real Demand
            Read Demands, Demand
            Wear[1] = Wear[1] + Demand
            Display Wear[1] $ " " $ U(5, 5)
          }
        }
        array Wear: integer[1] {
          persist: keep
        }
        file Demands: read = "demands.txt"
        //- demands.txt
        1 20 300 1e999
        """;

    private const string Counter = """
        procedure main()
        Var
           line : String
        Begin
           OPEN FILE 'count.txt' FOR TEXT INPUT AS 1
           read_line( #1 , line )
           CLOSE #1
           OPEN FILE 'count.txt' FOR TEXT OUTPUT AS 1
           write( #1 , line , 'x' )
           CLOSE #1
           write( line , cr )
        End
        //- count.txt
        x
        """;

    private static async Task<DapClient> Launch(
        string program,
        int replication,
        bool noDebug = false,
        params int[] lines
    )
    {
        var client = await DapClient.Start();
        await client.Request(
            "launch",
            new
            {
                program,
                replication,
                noDebug,
            }
        );
        await client.SetBreakpoints(program, lines);
        await client.Request("configurationDone");
        return client;
    }

    [Theory]
    [InlineData(Model, "m.promodel", false, "321 ")]
    [InlineData(Model, "m.promodel", true, "321 ")]
    [InlineData(Counter, "m.scl", false, "xxx")]
    public async Task It_starts_from_what_the_earlier_ones_left(string fixture, string name, bool noDebug, string start)
    {
        var third = TempFolder.RunFixture(fixture, name, "--replications", "3").Success().Split('\n')[2];
        Assert.StartsWith(start, third);

        using var folder = new TempFolder(fixture, name);
        using var client = await Launch(folder[name], 3, noDebug);
        Assert.Equal(0, (int)(await client.Event("exited"))["exitCode"]!);
        Assert.Equal(third, client.Printed().Split('\n')[0]);
    }

    [Fact]
    public async Task Going_back_starts_from_there_too()
    {
        using var folder = new TempFolder(Model, "m.promodel");
        using var client = await Launch(folder["m.promodel"], 3, lines: 6);
        await client.Stop();
        Assert.Equal("321", await client.Evaluate("Wear[1]"));
        await client.Step("stepBack");
        Assert.Equal(("21", "300"), (await client.Evaluate("Wear[1]"), await client.Evaluate("Demand")));
    }

    [Fact]
    public async Task It_is_not_reached_when_an_earlier_one_fails()
    {
        using var folder = new TempFolder(Model, "m.promodel");
        using var client = await Launch(folder["m.promodel"], 5);
        Assert.Equal(1, (int)(await client.Event("exited"))["exitCode"]!);
        Assert.Matches("(?s)Replication 4 fails.*is too large", client.Printed("stderr"));
    }
}
