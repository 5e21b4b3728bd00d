using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace LogicTools.LanguageServer.Handlers;

internal sealed class OutlineHandler(EditorWorkspace workspace) : DocumentSymbolHandlerBase
{
    private bool hasHierarchy;

    public override Task<SymbolInformationOrDocumentSymbolContainer?> Handle(
        DocumentSymbolParams request,
        CancellationToken cancellationToken
    )
    {
        var uri = request.TextDocument.Uri;
        var symbols = workspace.Target(uri) is var (_, file, document)
            ? document
                .Outline()
                .SelectMany(item => hasHierarchy ? [new(Nested(item, file))] : Flat(item, file, uri, container: null))
            : [];
        return Task.FromResult<SymbolInformationOrDocumentSymbolContainer?>(new(symbols));
    }

    protected override DocumentSymbolRegistrationOptions CreateRegistrationOptions(
        DocumentSymbolCapability? capability,
        ClientCapabilities clientCapabilities
    )
    {
        hasHierarchy = capability?.HierarchicalDocumentSymbolSupport == true;
        return new();
    }

    private static DocumentSymbol Nested(OutlineItem item, SourceFile file) =>
        new()
        {
            Name = item.Name,
            Detail = item.Detail,
            Kind = item.Kind.ToProtocol(),
            Range = file.At(item.Span).ToRange(),
            SelectionRange = file.At(item.NameSpan).ToRange(),
            Children = new(item.Children.Select(child => Nested(child, file))),
        };

    private static IEnumerable<SymbolInformationOrDocumentSymbol> Flat(
        OutlineItem item,
        SourceFile file,
        DocumentUri uri,
        string? container
    ) =>
        [
            new SymbolInformation
            {
                Name = item.Name,
                Kind = item.Kind.ToProtocol(),
                ContainerName = container,
                Location = new() { Uri = uri, Range = file.At(item.Span).ToRange() },
            },
            .. item.Children.SelectMany(child => Flat(child, file, uri, item.Name)),
        ];
}
