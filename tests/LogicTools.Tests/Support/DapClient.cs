using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace LogicTools.Tests.Support;

/// <summary>A debugger's front end. It keeps every message, in order.</summary>
public sealed class DapClient(params string[] options) : IDisposable
{
    private readonly Dictionary<string, int> eventsTaken = [];
    private int sequence;

    public ProgramProcess Adapter { get; } = new(["dap", .. options]);

    public List<JsonNode> Received { get; } = [];

    public int ThreadId { get; private set; } = 1;

    public static async Task<DapClient> Start(object? initialize = null)
    {
        var client = new DapClient();
        await client.Request("initialize", initialize ?? new { adapterID = "logictools" });
        await client.Event("initialized");
        return client;
    }

    /// <summary>Launches a file with breakpoints on some of its lines.</summary>
    public static async Task<DapClient> Launch(string program, params int[] lines)
    {
        var client = await Start();
        await client.Request("launch", new { program });
        await client.SetBreakpoints(program, lines);
        await client.Request("configurationDone");
        return client;
    }

    public string Printed(string category = "stdout") =>
        string.Concat(
            Received
                .Where(message =>
                    (string?)message["event"] == "output" && (string?)message["body"]!["category"] == category
                )
                .Select(message => (string?)message["body"]!["output"])
        );

    public async Task<JsonNode> Request(string command, object? arguments = null)
    {
        var response = await Send(command, arguments);
        Assert.True((bool)response["success"]!, (string?)response["message"]);
        return response["body"]!;
    }

    /// <summary>The message of a request that must fail.</summary>
    public async Task<string> Refusal(string command, object? arguments = null)
    {
        var response = await Send(command, arguments);
        Assert.False((bool)response["success"]!);
        return (string)response["message"]!;
    }

    /// <summary>The body of the next event of this name.</summary>
    public async Task<JsonNode> Event(string name)
    {
        var index = await Find(eventsTaken.GetValueOrDefault(name), message => (string?)message["event"] == name);
        eventsTaken[name] = index + 1;
        return Received[index]["body"]!;
    }

    public async Task<JsonArray> SetBreakpoints(string path, params int[] lines) =>
        (
            await Request(
                "setBreakpoints",
                new { source = new { path }, breakpoints = lines.Select(line => new { line }) }
            )
        )["breakpoints"]!.AsArray();

    /// <summary>Waits for a stop, and gives it as "reason frame:line frame:line ...".</summary>
    public async Task<string> Stop()
    {
        var stopped = await Event("stopped");
        ThreadId = (int)stopped["threadId"]!;
        return string.Join(
            ' ',
            (await Frames()).Select(frame => $"{frame!["name"]}:{frame["line"]}").Prepend((string)stopped["reason"]!)
        );
    }

    public async Task<string> Step(string command)
    {
        await Request(command, new { threadId = ThreadId });
        return await Stop();
    }

    /// <summary>Continues to the end, and returns the exit code.</summary>
    public async Task<int> Finish()
    {
        await Request("continue", new { threadId = ThreadId });
        return (int)(await Event("exited"))["exitCode"]!;
    }

    public async Task<JsonArray> Frames() =>
        (await Request("stackTrace", new { threadId = ThreadId }))["stackFrames"]!.AsArray();

    public async Task<string[]> Threads() =>
        [.. (await Request("threads"))["threads"]!.AsArray().Select(thread => (string)thread!["name"]!)];

    /// <summary>
    /// The variables under a path of names that starts with a scope of the top frame, each as "name=value".
    /// </summary>
    public async Task<string[]> Variables(params string[] path)
    {
        var level = (await Request("scopes", new { frameId = (int)(await Frames())[0]!["id"]! }))["scopes"]!.AsArray();
        foreach (var name in path)
        {
            var variablesReference = (int)level.Single(item => (string?)item!["name"] == name)!["variablesReference"]!;
            level = (await Request("variables", new { variablesReference }))["variables"]!.AsArray();
        }

        return [.. level.Select(variable => $"{variable!["name"]}={variable["value"]}")];
    }

    public async Task<string> Evaluate(string expression, string context = "watch") =>
        (string)
            (
                await Request(
                    "evaluate",
                    new
                    {
                        expression,
                        context,
                        frameId = (int)(await Frames())[0]!["id"]!,
                    }
                )
            )["result"]!;

    public async Task Write(string json)
    {
        await Adapter.Input.WriteAsync(
            Encoding.UTF8.GetBytes($"Content-Length: {Encoding.UTF8.GetByteCount(json)}\r\n\r\n{json}")
        );
        await Adapter.Input.FlushAsync();
    }

    public void Dispose() => Adapter.Dispose();

    private async Task<JsonNode> Send(string command, object? arguments)
    {
        var seq = ++sequence;
        var start = Received.Count;
        await Write(
            JsonSerializer.Serialize(
                new
                {
                    seq,
                    type = "request",
                    command,
                    arguments,
                }
            )
        );
        return Received[await Find(start, message => (int?)message["request_seq"] == seq)];
    }

    private async Task<int> Find(int start, Predicate<JsonNode> match)
    {
        for (var index = start; ; index++)
        {
            if (index == Received.Count)
            {
                Received.Add(await Task.Run(Read).WaitAsync(ProgramProcess.Patience));
            }

            if (match(Received[index]))
            {
                return index;
            }
        }
    }

    private JsonNode Read()
    {
        var header = "";
        while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
        {
            if (!(Adapter.Output.ReadByte() is var next and >= 0))
            {
                throw new EndOfStreamException();
            }

            header += (char)next;
        }

        var body = new byte[int.Parse(header.Split(':')[1], CultureInfo.InvariantCulture)];
        Adapter.Output.ReadExactly(body);
        return JsonNode.Parse(body)!;
    }
}
