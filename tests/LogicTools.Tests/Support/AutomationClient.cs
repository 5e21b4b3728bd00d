using System.Threading.Channels;
using Newtonsoft.Json.Linq;
using StreamJsonRpc;

namespace LogicTools.Tests.Support;

/// <summary>A script at the other end of <c>logictools serve</c>.</summary>
public sealed class AutomationClient : IDisposable
{
    private readonly JsonRpc rpc;
    private readonly Channel<(string Method, JToken Arguments)> events = Channel.CreateUnbounded<(string, JToken)>();

    public AutomationClient()
    {
        rpc = new(Server.Input, Server.Output);
        foreach (
            var method in (
                "StatusChanged PmEventsHandler Output RunError TranslationError InputTextPrompt " + "ListSelectPrompt"
            ).Split(' ')
        )
        {
            var handler = (JToken arguments) =>
            {
                events.Writer.TryWrite((method, arguments));
                return method.EndsWith("Prompt", StringComparison.Ordinal) ? Reply.Task : Task.FromResult(new object());
            };
            rpc.AddLocalRpcMethod(
                handler.Method,
                handler.Target,
                new JsonRpcMethodAttribute(method) { UseSingleObjectParameterDeserialization = true }
            );
        }

        rpc.StartListening();
    }

    public ProgramProcess Server { get; } = new("serve");

    /// <summary>To every prompt.</summary>
    public TaskCompletionSource<object> Reply { get; } = new();

    /// <summary>The events that have been waited for, or passed on the way.</summary>
    public List<(string Method, JToken Arguments)> Seen { get; } = [];

    public string Printed =>
        string.Concat(Seen.Where(each => each.Method == "Output").Select(each => (string?)each.Arguments["text"]));

    public static async Task<AutomationClient> Load(string path)
    {
        var client = new AutomationClient();
        await client.Call("LoadModel", path);
        return client;
    }

    public Task<JToken> Send(string method, params object?[] arguments) =>
        rpc.InvokeAsync<JToken>(method, arguments).WaitAsync(ProgramProcess.Patience);

    public Task<JToken> SendNamed(string method, object arguments) =>
        rpc.InvokeWithParameterObjectAsync<JToken>(method, arguments).WaitAsync(ProgramProcess.Patience);

    public async Task<int> Code(string method, params object?[] arguments) =>
        (int)(await Send(method, arguments))["code"]!;

    /// <summary>The value, as text, of a call that must succeed.</summary>
    public async Task<string?> Call(string method, params object?[] arguments)
    {
        var answer = await Send(method, arguments);
        Assert.True((int)answer["code"]! == 0, $"{method}: {answer}");
        return (string?)answer["value"];
    }

    public async Task<JToken> Event(string method, Func<JToken, bool>? matches = null)
    {
        do
        {
            Seen.Add(await events.Reader.ReadAsync().AsTask().WaitAsync(ProgramProcess.Patience));
        } while (Seen[^1].Method != method || matches?.Invoke(Seen[^1].Arguments) == false);
        return Seen[^1].Arguments;
    }

    /// <summary>Makes a call, and gives the status in which the simulation next stands still.</summary>
    public async Task<int> RunOn(string method)
    {
        await Call(method);
        return (int)(await Event("StatusChanged", change => (int)change["status"]! >= 7))["status"]!;
    }

    public void Dispose()
    {
        rpc.Dispose();
        Server.Dispose();
    }
}
