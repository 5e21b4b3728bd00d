using MediatR;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;
using FileSystemWatcher = OmniSharp.Extensions.LanguageServer.Protocol.Models.FileSystemWatcher;

namespace LogicTools.LanguageServer.Handlers;

internal sealed class WatchedFilesHandler(EditorWorkspace workspace) : DidChangeWatchedFilesHandlerBase
{
    public override Task<Unit> Handle(DidChangeWatchedFilesParams request, CancellationToken cancellationToken)
    {
        if (request.Changes.Any(change => !change.Uri.Path.Contains("/.git/", StringComparison.Ordinal)))
        {
            workspace.RereadDisk();
        }

        return Unit.Task;
    }

    // Watch all files, because an include may have any name, and a folder that is renamed is reported alone.
    protected override DidChangeWatchedFilesRegistrationOptions CreateRegistrationOptions(
        DidChangeWatchedFilesCapability capability,
        ClientCapabilities clientCapabilities
    ) =>
        new()
        {
            Watchers = new(
                new FileSystemWatcher
                {
                    GlobPattern = "**/*"!,
                    Kind = WatchKind.Create | WatchKind.Change | WatchKind.Delete,
                }
            ),
        };
}
