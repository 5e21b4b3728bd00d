using LogicTools.Core.Languages;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;

namespace LogicTools.LanguageServer.Handlers;

/// <summary>
/// The command <c>logictools.externs</c> takes a document's URI, and returns the Extern section for its subroutines.
/// </summary>
internal sealed class ExternsCommandHandler(EditorWorkspace workspace) : ExecuteCommandHandlerBase<string>
{
    public override Task<string> Handle(ExecuteCommandParams<string> request, CancellationToken cancellationToken) =>
        Task.FromResult(
            request.Arguments?.First is JValue { Value: string uri }
            && workspace.Target(DocumentUri.Parse(uri)) is var (state, file, _)
            && state.Snapshot.LanguageOf(file) is IExternWriter writer
                ? writer.WriteExterns(state.Snapshot, [file])
                : ""
        );

    protected override ExecuteCommandRegistrationOptions CreateRegistrationOptions(
        ExecuteCommandCapability capability,
        ClientCapabilities clientCapabilities
    ) => new() { Commands = new("logictools.externs") };
}
