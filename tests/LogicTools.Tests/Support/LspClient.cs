using System.Threading.Channels;
using Newtonsoft.Json.Linq;
using StreamJsonRpc;

namespace LogicTools.Tests.Support;

/// <summary>An editor, as far as the language server can tell.</summary>
public sealed class LspClient : IDisposable
{
    private const string FullCapabilities = """
        {
          "workspace": { "workspaceEdit": { "documentChanges": true, "resourceOperations": ["create"] } },
          "textDocument": {
            "synchronization": { "dynamicRegistration": true },
            "completion": { "dynamicRegistration": true, "completionItem": { "snippetSupport": true } },
            "hover": { "dynamicRegistration": true },
            "signatureHelp": { "signatureInformation": { "parameterInformation": { "labelOffsetSupport": true } } },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
            "codeAction": { "codeActionLiteralSupport": { "codeActionKind": { "valueSet": ["quickfix", "source"] } } }
          }
        }
        """;

    private readonly JsonRpc rpc;
    private readonly Channel<JToken> published = Channel.CreateUnbounded<JToken>();
    private readonly Dictionary<string, JToken> latest = [];
    private int version;

    private LspClient()
    {
        rpc = new(Server.Input, Server.Output);
        var handler = (JToken parameters) => published.Writer.TryWrite(parameters);
        rpc.AddLocalRpcMethod(
            handler.Method,
            handler.Target,
            new JsonRpcMethodAttribute("textDocument/publishDiagnostics")
            {
                UseSingleObjectParameterDeserialization = true,
            }
        );
        rpc.StartListening();
    }

    public ProgramProcess Server { get; } = new("lsp", "--stdio");

    public JToken Capabilities { get; private set; } = null!;

    public static async Task<LspClient> Start(
        TempFolder? folder,
        string capabilities = FullCapabilities,
        int? processId = null
    )
    {
        var client = new LspClient();
        var rootUri = folder is null ? null : UriOf(folder.Root);
        var reply = await client.Request(
            "initialize",
            new
            {
                processId,
                rootUri,
                capabilities = JToken.Parse(capabilities),
            }
        );
        client.Capabilities = reply["capabilities"]!;
        await client.Notify("initialized", new { });
        return client;
    }

    public static string UriOf(string path) =>
        new UriBuilder("file", "") { Path = path }
            .Uri
            .AbsoluteUri;

    public static object At(string uri, int line, int character) =>
        new { textDocument = new { uri }, position = new { line, character } };

    public Task<JToken> Request(string method, object? parameters) =>
        rpc.InvokeWithParameterObjectAsync<JToken>(method, parameters).WaitAsync(ProgramProcess.Patience);

    public Task Notify(string method, object? parameters) => rpc.NotifyWithParameterObjectAsync(method, parameters);

    public async Task<string> Open(TempFolder folder, string name, string languageId = "scl")
    {
        await Open(UriOf(folder[name]), folder.Read(name), languageId);
        return UriOf(folder[name]);
    }

    public Task Open(string uri, string text, string languageId = "scl") =>
        Notify(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri,
                    languageId,
                    version = ++version,
                    text,
                },
            }
        );

    public Task Change(string uri, object change) =>
        Notify(
            "textDocument/didChange",
            new { textDocument = new { uri, version = ++version }, contentChanges = new[] { change } }
        );

    public Task Close(string uri) => Notify("textDocument/didClose", new { textDocument = new { uri } });

    public Task ChangedOnDisk(string path) =>
        Notify("workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = UriOf(path), type = 2 } } });

    /// <summary>Waits until the document's diagnostics have exactly these codes, and returns them.</summary>
    public async Task<JToken> SeeCodes(string uri, params string[] codes)
    {
        using var patience = new CancellationTokenSource(ProgramProcess.Patience);
        var key = Uri.UnescapeDataString(uri);
        while (
            !latest.TryGetValue(key, out var diagnostics)
            || !diagnostics.Select(each => (string)each["code"]!).SequenceEqual(codes)
        )
        {
            try
            {
                var next = await published.Reader.ReadAsync(patience.Token);
                latest[Uri.UnescapeDataString((string)next["uri"]!)] = next["diagnostics"]!;
            }
            catch (OperationCanceledException)
            {
                Assert.Fail($"{uri} has {diagnostics}, not {string.Join(", ", codes)}");
            }
        }

        return latest[key];
    }

    public void Dispose()
    {
        rpc.Dispose();
        Server.Dispose();
    }
}
