using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using SymbolKind = LogicTools.Core.Editing.SymbolKind;

namespace LogicTools.LanguageServer.Handlers;

internal sealed class CompletionHandler(EditorWorkspace workspace) : ICompletionHandler
{
    private bool hasSnippets;
    private IEnumerable<MarkupKind>? formats;

    public CompletionRegistrationOptions GetRegistrationOptions(
        CompletionCapability? capability,
        ClientCapabilities clientCapabilities
    )
    {
        hasSnippets = capability?.CompletionItem?.SnippetSupport == true;
        formats = capability?.CompletionItem?.DocumentationFormat;
        return new() { TriggerCharacters = new(">", ".", "@", "'") };
    }

    public Task<CompletionList> Handle(CompletionParams request, CancellationToken cancellationToken)
    {
        if (workspace.Target(request.TextDocument.Uri) is not var (_, file, document))
        {
            return Task.FromResult(new CompletionList());
        }

        // '>' is a trigger for the sake of '->'; after a comparison, a list would be in the way.
        var offset = file.OffsetOf(request.Position);
        var isComparison = request.Context?.TriggerCharacter == ">" && !file.Text.AsSpan(0, offset).EndsWith("->");
        return Task.FromResult(
            new CompletionList(
                isComparison ? [] : document.Complete(offset).Select(completion => Convert(completion, file, offset))
            )
        );
    }

    private CompletionItem Convert(Completion completion, SourceFile file, int offset)
    {
        var snippet = hasSnippets ? completion.Snippet : null;
        return new()
        {
            Label = completion.Label,
            Detail = completion.Symbol?.Signature,
            Documentation = completion.Symbol?.Documentation is { Length: > 0 } markdown
                ? new(ProtocolConversions.Markup(markdown, formats))
                : null,
            SortText = $"{completion.Rank}{completion.Label.ToLowerInvariant()}",
            InsertTextFormat = snippet is null ? InsertTextFormat.PlainText : InsertTextFormat.Snippet,
            TextEdit = new(
                new Core.Text.TextEdit(
                    completion.Replaces with
                    {
                        End = offset,
                    },
                    snippet ?? completion.Label
                ).ToProtocol(file)
            ),
            AdditionalTextEdits = completion.AlsoEdits is { } edit ? new(edit.ToProtocol(file)) : null,
            Kind = completion.Kind switch
            {
                SymbolKind.Keyword => CompletionItemKind.Keyword,
                SymbolKind.Constant => CompletionItemKind.Constant,
                SymbolKind.Field => CompletionItemKind.Field,
                SymbolKind.Function => CompletionItemKind.Function,
                SymbolKind.Type => CompletionItemKind.Struct,
                SymbolKind.File => CompletionItemKind.File,
                _ => CompletionItemKind.Variable,
            },
        };
    }
}
