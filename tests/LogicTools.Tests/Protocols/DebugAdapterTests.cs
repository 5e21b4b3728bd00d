using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Protocols;

public class DebugAdapterTests
{
    private const string Program = """
        structure job
           name : String
           next : @job
        endstructure
        Var
           calls : Integer
        routine twice( n : Integer ) : Integer
        Begin
           calls = calls + 1
           return 2 * n
        End
        procedure main()
        Var
           i : Integer
           sizes : Array[ 3 ] of Integer
           first : @job
        Begin
           -- the list
           first = new()
           first->name = \
              'Shaft'
           for i = 0 to 2 do
              sizes[ i ] = twice( i )
           endfor
           write( sizes[ 2 ] , cr )
           free( first )
        End

        -- the end
        """;

    [Fact]
    public async Task Steps_go_in_over_and_out()
    {
        using var folder = new TempFolder(Program);
        using var client = await DapClient.Launch(folder["main.scl"], 22);
        Assert.Equal("breakpoint main:22", await client.Stop());
        await client.SetBreakpoints(folder["main.scl"]);
        Assert.Equal("step main:23", await client.Step("next"));
        Assert.Equal("step twice:9 main:23", await client.Step("stepIn"));
        Assert.Equal("step main:22", await client.Step("stepOut"));
        Assert.Equal("step main:23", await client.Step("next"));
        Assert.Equal("step main:22", await client.Step("next"));
        Assert.Equal(0, await client.Finish());
        Assert.Equal("4\n", client.Printed());

        var order = client
            .Received.Select(message => (string?)message["command"] ?? (string?)message["event"])
            .ToList();
        Assert.Equal("stopped", order[order.IndexOf("next") + 1]);
    }

    [Fact]
    public async Task Variables_open_and_watches_change_nothing()
    {
        using var folder = new TempFolder(Program);
        using var client = await DapClient.Launch(folder["main.scl"], 25);
        await client.Stop();
        Assert.Equal(
            ["i=3", "sizes=[0, 2, 4]", "first=@job #1 {name: 'Shaft', next: NULL}"],
            await client.Variables("Locals")
        );
        Assert.Equal(["[0]=0", "[1]=2", "[2]=4"], await client.Variables("Locals", "sizes"));
        Assert.Equal(["name='Shaft'", "next=NULL"], await client.Variables("Locals", "first"));
        Assert.Equal("9", await client.Evaluate("sizes[ 2 ] + len( first->name )", "hover"));
        Assert.Equal(
            "'first->next' is NULL",
            await client.Refusal("evaluate", new { expression = "first->next->name" })
        );
        Assert.Contains(
            "could change the run",
            await client.Refusal("evaluate", new { expression = "twice( 1 )", context = "watch" })
        );
        Assert.Equal(["calls=3"], await client.Variables("Globals"));
        Assert.Equal("8", await client.Evaluate("twice( 4 )", "repl"));
        Assert.Equal(["calls=4"], await client.Variables("Globals"));
    }

    [Fact]
    public async Task A_breakpoint_moves_to_where_it_will_stop_or_says_why_it_cannot()
    {
        using var folder = new TempFolder(Program + "\n//- sub/other.scl\n" + Procedure("write( 1 )"));
        Directory.CreateSymbolicLink(folder["link"], folder.Root);
        using var client = await DapClient.Start();
        var placed = await client.SetBreakpoints(Path.Join(folder.Root, "sub/../link/main.scl"), 14, 18, 21, 2, 29);
        Assert.Equal(
            ["19 true", "19 true", "20 true", "2 false", "29 false"],
            placed.Select(each => $"{each!["line"]} {each["verified"]}")
        );
        Assert.Equal("No statement runs at or after this line.", (string?)placed[4]!["message"]);

        // Configuration may finish before the launch comes.
        await client.Request("configurationDone");
        await client.Request("launch", new { program = folder["main.scl"] });
        Assert.Equal("breakpoint main:19", await client.Stop());
        Assert.Equal("breakpoint main:20", await client.Step("continue"));
    }

    [Fact]
    public async Task A_breakpoint_stops_in_an_include_that_is_spelled_otherwise()
    {
        using var folder = new TempFolder(Procedure("#include <LIB\\Steps.INC>") + "//- lib/steps.inc\nwrite( 1 )\n");
        using var client = await DapClient.Start();
        await client.Request("launch", new { program = folder["main.scl"] });
        await client.SetBreakpoints(folder["lib/steps.inc"], 1);
        await client.Request("configurationDone");
        Assert.Equal("breakpoint main:1", await client.Stop());
        Assert.Equal(folder["lib/steps.inc"], (string?)(await client.Frames())[0]!["source"]!["path"]);
    }

    [Theory]
    [InlineData("n == 2", "n=2", "")]
    [InlineData("m == 2", "n=0", "cannot evaluate the breakpoint's condition 'm == 2'")]
    public async Task A_condition_decides_and_a_wrong_one_stops_with_its_reason(
        string condition,
        string local,
        string problem
    )
    {
        using var folder = new TempFolder(Program);
        using var client = await DapClient.Start();
        await client.Request("launch", new { program = folder["main.scl"] });
        await client.Request(
            "setBreakpoints",
            new { source = new { path = folder["main.scl"] }, breakpoints = new[] { new { line = 10, condition } } }
        );
        await client.Request("configurationDone");
        Assert.Equal("breakpoint twice:10 main:23", await client.Stop());
        Assert.Equal([local], await client.Variables("Locals"));
        Assert.StartsWith(problem, client.Printed("stderr"));
    }

    [Fact]
    public async Task A_run_time_error_stops_at_its_line()
    {
        using var folder = new TempFolder(Procedure("n = 5\na[ n ] = 1", "n : Integer\na : Array[ 2 ] of Real"));
        using var client = await DapClient.Launch(folder["main.scl"]);
        Assert.Equal("exception main:7", await client.Stop());
        Assert.StartsWith(
            "index 5 is out of range",
            (string?)(await client.Request("exceptionInfo", new { threadId = 1 }))["description"]
        );
        Assert.Equal("5", await client.Evaluate("n"));
        Assert.Equal(1, await client.Finish());
    }

    [Fact]
    public async Task An_endless_loop_pauses_and_stops_leaving_nothing_behind()
    {
        using var folder = new TempFolder(Procedure("write( 'started' )\nwhile( true ) do\nendwhile"));
        using var client = await DapClient.Launch(folder["main.scl"]);
        await client.Event("output");
        Assert.Equal("pause main:4", await client.Step("pause"));
        await client.Request("continue", new { threadId = 1 });
        await client.Request("disconnect");
        Assert.Equal(0, await client.Adapter.ExitCode());
        Assert.Equal(-1, client.Adapter.Output.ReadByte());
    }

    [Fact]
    public async Task The_adapter_ends_when_its_input_closes_during_a_run()
    {
        using var folder = new TempFolder(Procedure("while( true ) do\nendwhile"));
        using var client = await DapClient.Launch(folder["main.scl"]);
        client.Adapter.Input.Close();
        Assert.Equal(0, await client.Adapter.ExitCode());
    }

    [Fact]
    public async Task Launch_options_answer_prompts_stop_on_entry_and_trace()
    {
        using var folder = new TempFolder(
            Procedure("read_kbd( 'First?' , s )\nwrite( s )\nread_kbd( 'Second?' , s )\nwrite( s )", "s : String")
        );
        using var client = await DapClient.Start(new { linesStartAt1 = false });
        await client.Request(
            "launch",
            new
            {
                program = "main.scl",
                cwd = folder.Root,
                inputs = new[] { "a" },
                stopOnEntry = true,
                trace = true,
            }
        );
        await client.Request("configurationDone");
        Assert.Equal("entry main:4", await client.Stop());
        await client.Request("continue", new { threadId = 1 });
        Assert.Equal("Second?", (string?)(await client.Event("logictools/prompt"))["title"]);
        await client.Request("logictools/answer", new { answer = "b" });
        await client.Event("terminated");
        Assert.Equal("ab", client.Printed());
        Assert.Contains("main.scl:6: write( s )\n", client.Printed("console"));
    }

    [Fact]
    public async Task A_bad_request_is_refused_and_the_next_is_answered()
    {
        using var folder = new TempFolder(Procedure("n = 1"));
        using var client = await DapClient.Start();
        await client.Write("{ not json");
        Assert.Contains("not supported", await client.Refusal("disassemble"));
        Assert.Contains("nothing has been launched", await client.Refusal("next"));
        Assert.Contains("wrong type", await client.Refusal("launch", new { program = 5 }));
        Assert.Contains(
            "main.scl:3:1: error: 'n' is not declared",
            await client.Refusal("launch", new { program = folder["main.scl"] })
        );
    }
}
