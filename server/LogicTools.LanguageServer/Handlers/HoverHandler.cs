using LogicTools.Core.Text;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace LogicTools.LanguageServer.Handlers;

internal sealed class HoverHandler(EditorWorkspace workspace) : HoverHandlerBase
{
    public override Task<Hover?> Handle(HoverParams request, CancellationToken cancellationToken)
    {
        if (
            workspace.Target(request.TextDocument.Uri) is not var (state, file, document)
            || document.OccurrenceAt(file.OffsetOf(request.Position)) is not var (location, symbol)
        )
        {
            return Task.FromResult<Hover?>(null);
        }

        string[] parts =
        [
            Markdown.CodeBlock(state.Snapshot.LanguageOf(file)!.Id, symbol.Signature),
            symbol.Documentation,
            symbol.Definition is { Span.Length: > 0 } elsewhere && elsewhere.File != file
                ? $"From {Markdown.Escape(elsewhere.File.Name)}"
                : "",
        ];
        var markdown = string.Join("\n\n", parts.Where(part => part.Length > 0));
        var contents = ProtocolConversions.Markup(markdown, workspace.Client?.TextDocument?.Hover.Value?.ContentFormat);
        return Task.FromResult<Hover?>(new() { Range = location.ToRange(), Contents = new(contents) });
    }

    protected override HoverRegistrationOptions CreateRegistrationOptions(
        HoverCapability capability,
        ClientCapabilities clientCapabilities
    ) => new();
}
