using MediatR;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;

namespace LogicTools.LanguageServer.Handlers;

internal sealed class WorkspaceFoldersHandler(EditorWorkspace workspace) : DidChangeWorkspaceFoldersHandlerBase
{
    public override Task<Unit> Handle(DidChangeWorkspaceFoldersParams request, CancellationToken cancellationToken)
    {
        workspace.ChangeFolders(
            request.Event.Added.Select(folder => folder.Uri),
            request.Event.Removed.Select(folder => folder.Uri)
        );
        return Unit.Task;
    }

    protected override DidChangeWorkspaceFolderRegistrationOptions CreateRegistrationOptions(
        ClientCapabilities clientCapabilities
    ) => new() { Supported = true, ChangeNotifications = true };
}
