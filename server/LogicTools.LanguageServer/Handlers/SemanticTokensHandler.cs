using LogicTools.Core.Text;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using SymbolKind = LogicTools.Core.Editing.SymbolKind;

namespace LogicTools.LanguageServer.Handlers;

/// <summary>
/// Colours each name by what it means. Whole files only: OmniSharp's range and delta helpers are wrong.
/// </summary>
internal sealed class SemanticTokensHandler(EditorWorkspace workspace) : ISemanticTokensFullHandler
{
    private const int ReadOnly = 1,
        BuiltIn = 2,
        Declaration = 4;

    private static readonly (SymbolKind Kind, SemanticTokenType Type)[] Types =
    [
        (SymbolKind.Keyword, SemanticTokenType.Keyword),
        (SymbolKind.Variable, SemanticTokenType.Variable),
        (SymbolKind.Field, SemanticTokenType.Property),
        (SymbolKind.Function, SemanticTokenType.Function),
        (SymbolKind.Type, SemanticTokenType.Type),
    ];

    public SemanticTokensRegistrationOptions GetRegistrationOptions(
        SemanticTokensCapability capability,
        ClientCapabilities clientCapabilities
    ) =>
        new()
        {
            Full = true,
            Legend = new()
            {
                TokenTypes = new(Types.Select(each => each.Type)),
                TokenModifiers = new(
                    SemanticTokenModifier.Readonly,
                    SemanticTokenModifier.DefaultLibrary,
                    SemanticTokenModifier.Declaration
                ),
            },
        };

    public Task<SemanticTokens?> Handle(SemanticTokensParams request, CancellationToken cancellationToken)
    {
        List<int> data = [];
        var last = default(LinePosition);
        var end = 0;
        var occurrences = workspace.Target(request.TextDocument.Uri)?.Document.Occurrences ?? [];
        foreach (var (location, symbol) in occurrences.OrderBy(occurrence => occurrence.Location.Span.Start))
        {
            var type = Array.FindIndex(
                Types,
                each => each.Kind == (symbol.Kind == SymbolKind.Constant ? SymbolKind.Variable : symbol.Kind)
            );
            if (
                type >= 0
                && location.Span.Start >= end
                && location.Span.Length > 0
                && location.Start.Line == location.End.Line
            )
            {
                var start = location.Start;
                var modifiers =
                    (symbol.Kind == SymbolKind.Constant ? ReadOnly : 0)
                    | (symbol.Definition is null ? BuiltIn : 0)
                    | (symbol.Definition == location ? Declaration : 0);
                data.AddRange(
                    [
                        start.Line - last.Line,
                        start.Column - (start.Line == last.Line ? last.Column : 0),
                        location.Span.Length,
                        type,
                        modifiers,
                    ]
                );
                last = start;
                end = location.Span.End;
            }
        }

        return Task.FromResult<SemanticTokens?>(new() { Data = [.. data] });
    }
}
