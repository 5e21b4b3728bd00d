namespace LogicTools.Tests.Protocols;

public class ModelDebuggingTests
{
    private const string Model = """
        process Piece at Lathe {
          operation {
            Real began = Clock()
            Wait Slow
            Size = Size + N(0, 1)
          }
          routing { Piece to Bin }
        }
        process Piece at Bin {
          operation {
            Display Size
          }
          routing { Piece to Exit }
        }
        macro Slow = 5
        entity Piece
        attribute Size: real
        array Grid: integer[2, 2]
        resource Fitter
        location Lathe { capacity: 2 }
        location Bin
        arrival Piece at Lathe {
          frequency: 1
          occurrences: 2
        }
        """;

    [Fact]
    public async Task A_step_follows_its_entity_across_a_wait_and_to_its_next_location()
    {
        using var folder = new TempFolder(Model, "m.promodel");
        using var client = await DapClient.Launch(folder["m.promodel"], 4);
        Assert.Equal("breakpoint Piece at Lathe:4", await client.Stop());
        await client.SetBreakpoints(folder["m.promodel"]);
        Assert.Equal("step Piece at Lathe:5", await client.Step("next"));
        Assert.Equal(["the model", "Piece #1 at Lathe", "Piece #2 at Lathe"], await client.Threads());
        Assert.Equal(["Clock()=5 min"], await client.Variables("Clock"));
        Assert.Equal(["Lathe=full, 2 of 2", "Bin=idle, 0 of 1"], await client.Variables("Locations"));
        Assert.Equal(["[1]=0", "[2]=0"], await client.Variables("Arrays", "Grid", "[2]"));
        Assert.Equal("7", await client.Evaluate("Clock() - began + Contents(Lathe)"));
        Assert.NotEqual("0", await client.Evaluate("E(5) + N(0, 1)"));
        Assert.Equal("step Piece at Bin:11", await client.Step("next"));
        Assert.Equal(0, await client.Finish());
        Assert.Equal(
            folder.Run("run", "m.promodel").Success().Split("Run ended")[0],
            client.Printed().Split("Run ended")[0]
        );
    }

    [Fact]
    public async Task A_listing_has_breakpoints()
    {
        var path = Repository.PathOf("examples/ProModel/assembly_listing.txt");
        var line = File.ReadLines(path).ToList().FindIndex(text => text.Contains("Wait 7")) + 1;
        using var client = await DapClient.Start();
        await client.Request("launch", new { program = path, runLength = "1 hr" });
        await client.Request(
            "setBreakpoints",
            new { source = new { path }, breakpoints = new[] { new { line, condition = "Clock() > 15" } } }
        );
        await client.Request("configurationDone");
        Assert.Equal($"breakpoint Frame at Bench:{line}", await client.Stop());
        Assert.Equal("20", await client.Evaluate("Clock()"));
    }
}
