using System.IO.Pipelines;
using System.Text.Json;
using System.Text.Json.Serialization;
using LogicTools.Automation.Methods;
using LogicTools.Core.Workspaces;
using LogicTools.Runtime.Hosting;
using StreamJsonRpc;

namespace LogicTools.Automation;

/// <summary>Serves one client, until it quits or closes the input.</summary>
public static class AutomationHost
{
    private static readonly TimeSpan TimeToFinishReplies = TimeSpan.FromMilliseconds(300);

    /// <exception cref="InvalidDataException">The input is not JSON-RPC.</exception>
    public static async Task RunAsync(LanguageSet languages, Permissions permissions, Stream input, Stream output)
    {
        var pipe = new Pipe();
        var quit = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var formatter = new SystemTextJsonFormatter
        {
            JsonSerializerOptions = new(JsonSerializerDefaults.Web)
            {
                DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            },
        };
        using var rpc = new PlainRpc(
            new HeaderDelimitedMessageHandler(PipeWriter.Create(output), pipe.Reader, formatter)
        );
        var client = new Client(rpc);
        using var simulator = new Simulator(client, permissions);
        var application = new ApplicationMethods(languages, client, simulator, () => quit.TrySetResult());
        Array.ForEach<object>(
            [
                application,
                new DataMethods(() => application.Model.Data),
                new RuntimeMethods(simulator.Control),
                new ResultMethods(() => simulator.Results),
            ],
            rpc.AddLocalRpcTarget
        );
        WindowMethods.AddTo(rpc);
        rpc.StartListening();

        // We read the input ourselves, since at its end the library would drop the replies that are still to come.
        var first = await Task.WhenAny(Task.Run(() => input.CopyToAsync(pipe.Writer)), quit.Task, rpc.Completion);
        if (first != rpc.Completion)
        {
            await Task.Delay(TimeToFinishReplies);
            await Task.WhenAny(rpc.DispatchCompletion, Task.Delay(TimeToFinishReplies * 10));
        }

        if (rpc.Completion.Exception?.GetBaseException() is { } error)
        {
            throw new InvalidDataException(error.Message);
        }
    }
}
