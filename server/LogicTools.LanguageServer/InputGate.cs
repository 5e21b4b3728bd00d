using System.IO.Pipelines;
using System.Text.Json;
using System.Text.Json.Nodes;
using LogicTools.Core.Protocols;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;

namespace LogicTools.LanguageServer;

/// <summary>
/// Stands between the editor and OmniSharp, which does not notice the end of its input, leaves a request before
/// <c>initialize</c> unanswered, offers no features to a client with empty capabilities, and changes text that looks
/// like a date.
/// </summary>
internal sealed class InputGate(Stream input, Stream output) : IOutputFilter
{
    private const int LargestMessage = 256 << 20;

    private readonly Pipe pipe = new();

    /// <summary>Whether OmniSharp accepts the <c>initialize</c> that it is at.</summary>
    private volatile TaskCompletionSource<bool> verdict = new();
    private bool isInitialized;

    public PipeReader Reader => pipe.Reader;

    /// <summary>Is told that OmniSharp has accepted <c>initialize</c>, and now takes other messages.</summary>
    public void Open() => verdict.TrySetResult(true);

    /// <summary>
    /// Lets out the error for a wrong <c>initialize</c>. Until then OmniSharp holds back every error.
    /// </summary>
    public bool ShouldOutput(object value)
    {
        if (value is RpcError)
        {
            verdict.TrySetResult(false);
        }

        return value is RpcError;
    }

    /// <summary>Passes messages on until the input ends, or says <c>exit</c> before it has begun.</summary>
    /// <exception cref="InvalidDataException">The input is not this protocol.</exception>
    public async Task RunAsync(CancellationToken stop)
    {
        var buffered = new BufferedStream(input);
        while (MessageFrames.Read(buffered, LargestMessage) is { } body)
        {
            var (method, id) = HeadOf(body);
            if (isInitialized)
            {
                var hasText = method is "textDocument/didOpen" or "textDocument/didChange";
                await PassOnAsync(hasText ? DocumentText.WithMarks(body) : body, stop);
            }
            else if (method == "exit")
            {
                return;
            }
            else if (method == "initialize" && id is not null)
            {
                // What follows waits, since OmniSharp would drop it.
                verdict = new(TaskCreationOptions.RunContinuationsAsynchronously);
                await PassOnAsync(WithCapabilities(body), stop);
                isInitialized = await verdict.Task.WaitAsync(stop);
            }
            else if (method is not null && id is not null)
            {
                await RefuseAsync(id, stop);
            }
        }
    }

    /// <summary>The method, and the id as JSON; each null when it is missing.</summary>
    private static (string? Method, string? Id) HeadOf(byte[] body)
    {
        try
        {
            using var document = JsonDocument.Parse(body);
            var message = document.RootElement;
            var method = message.TryGetProperty("method", out var name) ? name.GetString() : null;
            return (method, message.TryGetProperty("id", out var id) ? id.GetRawText() : null);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // OmniSharp says what is wrong with it.
            return (null, null);
        }
    }

    private static byte[] WithCapabilities(byte[] body)
    {
        var message = JsonNode.Parse(body)!;
        var parameters = message["params"] ??= new JsonObject();
        if (parameters is JsonObject && (parameters["capabilities"] ??= new JsonObject()) is JsonObject capabilities)
        {
            capabilities["textDocument"] ??= new JsonObject();
            capabilities["workspace"] ??= new JsonObject();
        }

        return System.Text.Encoding.UTF8.GetBytes(message.ToJsonString());
    }

    private async Task PassOnAsync(byte[] body, CancellationToken stop) =>
        await pipe.Writer.WriteAsync(MessageFrames.Frame(body), stop);

    // OmniSharp writes nothing before it is initialized, so the output is ours.
    private async Task RefuseAsync(string id, CancellationToken stop)
    {
        var error = $$"""{"code":{{ErrorCodes.ServerNotInitialized}},"message":"send 'initialize' first"}""";
        var reply = System.Text.Encoding.UTF8.GetBytes($$"""{"jsonrpc":"2.0","id":{{id}},"error":{{error}}}""");
        await output.WriteAsync(MessageFrames.Frame(reply), stop);
        await output.FlushAsync(stop);
    }
}
