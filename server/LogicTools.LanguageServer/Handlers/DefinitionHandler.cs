using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace LogicTools.LanguageServer.Handlers;

internal sealed class DefinitionHandler(EditorWorkspace workspace) : DefinitionHandlerBase
{
    public override Task<LocationOrLocationLinks?> Handle(
        DefinitionParams request,
        CancellationToken cancellationToken
    ) =>
        Task.FromResult(
            workspace.Target(request.TextDocument.Uri) is var (state, file, document)
            && document.OccurrenceAt(file.OffsetOf(request.Position))?.Symbol.Definition is { } definition
                ? new LocationOrLocationLinks(
                    new Location { Uri = state.UriOf(definition.File), Range = definition.ToRange() }
                )
                : null
        );

    protected override DefinitionRegistrationOptions CreateRegistrationOptions(
        DefinitionCapability capability,
        ClientCapabilities clientCapabilities
    ) => new();
}
