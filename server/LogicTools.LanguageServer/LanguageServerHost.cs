using System.Diagnostics;
using System.IO.Pipelines;
using LogicTools.Core;
using LogicTools.Core.Workspaces;
using LogicTools.LanguageServer.Features;
using LogicTools.LanguageServer.Handlers;
using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.VisualStudio.Threading;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Window;
using OmniSharp.Extensions.LanguageServer.Server;
using OmniSharpServer = OmniSharp.Extensions.LanguageServer.Server.LanguageServer;

namespace LogicTools.LanguageServer;

/// <summary>Serves one editor until it says exit, closes the input, or dies.</summary>
public static class LanguageServerHost
{
    private static readonly TimeSpan TimeToFinishReplies = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan TimeBetweenParentChecks = TimeSpan.FromSeconds(2);

    /// <summary>Returns the exit code that the protocol asks for: 0 after a shutdown request, else 1.</summary>
    public static async Task<int> RunAsync(WorkspaceSnapshot disk, Stream input, Stream output)
    {
        using var stop = new CancellationTokenSource();
        var workspace = new EditorWorkspace(disk);
        var gate = new InputGate(input, output);
        using var threads = new RequestThreads(workspace);
        int? editorProcess = null;
        OmniSharpServer server = null!;
        server = OmniSharpServer.PreInit(options =>
        {
            // The server's own connection takes no other invoker, so it is given nothing to read.
            options.WithInput(new Pipe().Reader).WithOutput(output);
            options.WithSerializer(new CachingSerializer());
            options.WithServerInfo(new() { Name = Product.Name, Version = Product.Version });
            AddHandlers(options, workspace);
            var features = new FeatureSet(options, workspace);
            Navigation.AddTo(features);
            RunAids.AddTo(features);
            Rewriting.AddTo(features, message => server.Window.ShowWarning(message));
            options.Services.AddSingleton(workspace);
            options.Services.AddSingleton(threads);
            options.Services.AddSingleton<IOutputFilter>(gate);
            options.Services.AddTransient(typeof(IPipelineBehavior<,>), typeof(PlainErrors<,>));
            options.Services.AddTransient(typeof(IPipelineBehavior<,>), typeof(InBackground<,>));
            options.OnInitialize(
                (_, request, _) =>
                {
                    PreferStaticRegistration(request.Capabilities);
                    workspace.Initialize(request);
                    editorProcess = VisibleProcess((int?)request.ProcessId);
                    return Task.CompletedTask;
                }
            );
            options.OnInitialized(
                (initialized, _, _, _) =>
                {
                    initialized.Services.GetRequiredService<IReceiver>().Initialized();
                    gate.Open();
                    return Task.CompletedTask;
                }
            );
        });

        using var shutdown = server.Shutdown.Subscribe(_ => workspace.IsShutDown = true);
        var serving = ServeAsync(server, workspace, () => editorProcess, stop.Token);
        MessageInvoker.Listen(gate.Reader, server.Services);
        var feeding = FeedAsync(gate, stop.Token);
        var first = await Task.WhenAny(serving, server.WaitForExit, feeding);
        await stop.CancelAsync();
        if (first == feeding)
        {
            await feeding;
        }

        return workspace.IsShutDown ? 0 : 1;
    }

    private static void AddHandlers(LanguageServerOptions options, EditorWorkspace workspace)
    {
        options
            .AddHandler(new DocumentSyncHandler(workspace))
            .AddHandler(new WatchedFilesHandler(workspace))
            .AddHandler(new WorkspaceFoldersHandler(workspace))
            .AddHandler(new CompletionHandler(workspace))
            .AddHandler(new HoverHandler(workspace))
            .AddHandler(new SignatureHelpHandler(workspace))
            .AddHandler(new DefinitionHandler(workspace))
            .AddHandler(new OutlineHandler(workspace))
            .AddHandler(new CodeActionHandler(workspace))
            .AddHandler(new CodeLensHandler(workspace))
            .AddHandler(new SemanticTokensHandler(workspace))
            .AddHandler(new ExternsCommandHandler(workspace));
    }

    // OmniSharp leaves out of its 'initialize' reply whatever the client could register later.
    private static void PreferStaticRegistration(ClientCapabilities? client)
    {
        var document = client?.TextDocument;
        IDynamicCapability?[] capabilities =
        [
            document?.Synchronization.Value,
            document?.Completion.Value,
            document?.Hover.Value,
            document?.SignatureHelp.Value,
            document?.Definition.Value,
            document?.DocumentSymbol.Value,
            document?.CodeAction.Value,
            document?.CodeLens.Value,
            document?.SemanticTokens.Value,
            client?.Workspace?.ExecuteCommand.Value,
        ];
        foreach (var capability in capabilities.OfType<IDynamicCapability>())
        {
            capability.DynamicRegistration = false;
        }
    }

    private static async Task ServeAsync(
        OmniSharpServer server,
        EditorWorkspace workspace,
        Func<int?> editorProcess,
        CancellationToken stop
    )
    {
        await server.Initialize(stop);
        await Task.WhenAny(
            new DiagnosticsPublisher(server, workspace).RunAsync(stop),
            WatchParentAsync(editorProcess(), stop)
        );
    }

    private static async Task FeedAsync(InputGate gate, CancellationToken stop)
    {
        await TaskScheduler.Default;
        await gate.RunAsync(stop);
        await Task.Delay(TimeToFinishReplies, stop);
    }

    private static async Task WatchParentAsync(int? processId, CancellationToken stop)
    {
        while (processId is null || IsRunning(processId.Value))
        {
            await Task.Delay(TimeBetweenParentChecks, stop);
        }
    }

    // An editor in another container names a process that we never see; then only its input tells. This is asked
    // before 'initialize' is answered, so that an editor that dies right after that is not taken for such a one.
    private static int? VisibleProcess(int? processId) =>
        processId > 0 && IsRunning(processId.Value) ? processId : null;

    private static bool IsRunning(int processId)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
