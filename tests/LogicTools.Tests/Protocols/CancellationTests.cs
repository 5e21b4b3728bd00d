using System.IO.Pipelines;
using System.Threading.Channels;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Files;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.LanguageServer;
using Newtonsoft.Json.Linq;
using StreamJsonRpc;

namespace LogicTools.Tests.Protocols;

/// <summary>
/// The server runs in this process, with a language whose requests are slow for as long as a test says.
/// </summary>
public sealed class CancellationTests : IAsyncLifetime, IDisposable
{
    private const int MoreThanItHasThreads = 20;

    private readonly HeldLanguage language = new();
    private readonly Pipe toServer = new();
    private readonly JsonRpc editor;
    private readonly Task<int> server;

    public CancellationTests()
    {
        var toEditor = new Pipe();
        var disk = new WorkspaceSnapshot(new(language), PhysicalFileSystem.Instance);
        server = Task.Run(() =>
            LanguageServerHost.RunAsync(disk, toServer.Reader.AsStream(), toEditor.Writer.AsStream())
        );
        editor = new(toServer.Writer.AsStream(), toEditor.Reader.AsStream());
        editor.StartListening();
    }

    public async Task InitializeAsync()
    {
        await Request("initialize", new { capabilities = new { } });
        await editor.NotifyWithParameterObjectAsync("initialized", new { });
    }

    public async Task DisposeAsync()
    {
        language.Release();
        await toServer.Writer.CompleteAsync();
        await server.WaitAsync(ProgramProcess.Patience);
    }

    public void Dispose() => editor.Dispose();

    [Fact]
    public async Task A_slow_request_holds_up_neither_an_edit_nor_the_next_request()
    {
        await Open("slow");
        var slow = OutlineName();
        await language.WaitUntilHeld();

        await Change("quick");

        Assert.Equal("quick", await OutlineName());
        Assert.False(slow.IsCompleted);
        language.Release();
        Assert.Equal("slow", await slow);
    }

    [Fact]
    public async Task A_request_that_waits_for_a_thread_is_about_the_text_at_its_arrival()
    {
        await Open("slow");
        var requests = Enumerable.Range(0, MoreThanItHasThreads).Select(_ => OutlineName()).ToList();

        await Change("quick");
        await language.WaitUntilAnalysed("quick");
        language.Release();

        Assert.All(await Task.WhenAll(requests), name => Assert.Equal("slow", name));
    }

    [Fact]
    public async Task A_cancelled_request_is_answered_whether_it_works_or_waits()
    {
        using var cancellation = new CancellationTokenSource();
        await Open("slow");
        var requests = Enumerable.Range(0, MoreThanItHasThreads).Select(_ => OutlineName(cancellation.Token)).ToList();
        await language.WaitUntilHeld();

        await cancellation.CancelAsync();

        // StreamJsonRpc throws this only once the server has answered with the protocol's code for it.
        foreach (var request in requests)
        {
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => request);
        }

        language.Release();
        Assert.Equal("slow", await OutlineName());
    }

    [Fact]
    public async Task A_cancelled_search_analyses_no_further_file()
    {
        using var cancellation = new CancellationTokenSource();
        var snapshot = new WorkspaceSnapshot(new(language), PhysicalFileSystem.Instance)
            .WithDocument(new("untitled:a", "slow"))
            .WithDocument(new("untitled:b", "slow"));
        var search = Task.Run(() => References.Search(snapshot, "", cancellation.Token).ToList());
        await language.WaitUntilHeld();

        await cancellation.CancelAsync();
        language.Release();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => search);
        Assert.Equal(1, language.Analysed.Reader.Count);
    }

    private Task<JToken> Request(string method, object parameters, CancellationToken cancellation = default) =>
        editor
            .InvokeWithParameterObjectAsync<JToken>(method, parameters, cancellation)
            .WaitAsync(ProgramProcess.Patience, CancellationToken.None);

    private Task Open(string text) =>
        editor.NotifyWithParameterObjectAsync(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri = "untitled:a",
                    languageId = "held",
                    version = 1,
                    text,
                },
            }
        );

    private Task Change(string text) =>
        editor.NotifyWithParameterObjectAsync(
            "textDocument/didChange",
            new { textDocument = new { uri = "untitled:a", version = 2 }, contentChanges = new[] { new { text } } }
        );

    private async Task<string?> OutlineName(CancellationToken cancellation = default)
    {
        var parameters = new { textDocument = new { uri = "untitled:a" } };
        var outline = await Request("textDocument/documentSymbol", parameters, cancellation);
        return (string?)Assert.Single(outline)["name"];
    }

    /// <summary>A file's outline is its text. Where that is "slow", the outline comes only after the release.</summary>
    private sealed class HeldLanguage : ILanguage
    {
        private readonly TaskCompletionSource held = new(TaskCreationOptions.RunContinuationsAsynchronously);
        private readonly TaskCompletionSource released = new();

        public Channel<string> Analysed { get; } = Channel.CreateUnbounded<string>();

        public string Id => "held";

        public string FileDescription => "any file";

        public IReadOnlyList<Rule> Rules => [];

        public bool MayClaim(string path) => true;

        public bool Claims(SourceFile file) => true;

        public bool IsLibrary(FolderListing folder) => false;

        public IDocument Analyze(WorkspaceSnapshot snapshot, SourceFile file)
        {
            Analysed.Writer.TryWrite(file.Text);
            return new HeldDocument(this, file.Text);
        }

        public async Task WaitUntilAnalysed(string text)
        {
            using var patience = new CancellationTokenSource(ProgramProcess.Patience);
            await Analysed.Reader.ReadAllAsync().FirstAsync(analysed => analysed == text, patience.Token);
        }

        public Task WaitUntilHeld() => held.Task.WaitAsync(ProgramProcess.Patience);

        public void Hold()
        {
            held.TrySetResult();
            released.Task.Wait();
        }

        public void Release() => released.TrySetResult();
    }

    private sealed class HeldDocument(HeldLanguage language, string text) : IDocument
    {
        public IEnumerable<TextSpan> Comments => [];

        public IEnumerable<Occurrence> Occurrences => [];

        public IEnumerable<Diagnostic> FindProblems() => [];

        public IReadOnlyList<Completion> Complete(int offset) => [];

        public CallHelp? HelpWithCall(int offset) => null;

        public IReadOnlyList<EntryPoint> EntryPoints() => [];

        public IReadOnlyList<OutlineItem> Outline()
        {
            if (text == "slow")
            {
                language.Hold();
            }

            var whole = new TextSpan(0, text.Length);
            return [new(text, "", SymbolKind.Function, whole, whole, [])];
        }
    }
}
