using LogicTools.Core.Editing;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using ProtocolKind = OmniSharp.Extensions.LanguageServer.Protocol.Models.SymbolKind;
using SymbolKind = LogicTools.Core.Editing.SymbolKind;

namespace LogicTools.LanguageServer.Features;

internal static class Navigation
{
    private const int MostSymbols = 2000;

    public static void AddTo(FeatureSet features)
    {
        features.Declare(server =>
        {
            server.ReferencesProvider = new(true);
            server.DocumentHighlightProvider = new(true);
            server.WorkspaceSymbolProvider = new(true);
            server.CallHierarchyProvider = new(true);
            server.FoldingRangeProvider = new(true);
            server.SelectionRangeProvider = new(true);
            server.DocumentLinkProvider = new();
            server.InlayHintProvider = new(true);
        });
        features.OnDocument<ReferenceParams>(
            "textDocument/references",
            (request, target) =>
                target.SymbolAt(request.Position) is { } symbol
                    ? References
                        .To(symbol, target.State.Snapshot, target.File, features.Workspace.Cancellation)
                        .Where(use => request.Context?.IncludeDeclaration != false || !use.IsDeclaration)
                        .Select(use => target.State.Locate(use.Location))
                        .ToList()
                    : null
        );
        features.OnDocument<DocumentHighlightParams>(
            "textDocument/documentHighlight",
            (request, target) =>
                target.SymbolAt(request.Position) is { Kind: not SymbolKind.Keyword } symbol
                    ? References
                        .In(target.Document, symbol)
                        .Select(use => new DocumentHighlight
                        {
                            Range = use.Location.ToRange(),
                            Kind = use.IsDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
                        })
                        .ToList()
                    : null
        );
        features.On<WorkspaceSymbolParams>(
            "workspace/symbol",
            request =>
                features.Workspace.State is var state
                    ? References
                        .Search(state.Snapshot, request.Query ?? "", features.Workspace.Cancellation)
                        .Take(MostSymbols)
                        .Select(found => new SymbolInformation
                        {
                            Name = found.Item.Name,
                            Kind = found.Item.Kind.ToProtocol(),
                            Location = state.Locate(found.File.At(found.Item.NameSpan)),
                        })
                        .ToList()
                    : null
        );
        features.OnDocument<FoldingRangeRequestParam>(
            "textDocument/foldingRange",
            (_, target) =>
                Regions
                    .Folds(target.Document, target.File)
                    .Select(fold => new FoldingRange
                    {
                        StartLine = fold.First,
                        EndLine = fold.Last,
                        Kind = fold.IsComment ? FoldingRangeKind.Comment : (FoldingRangeKind?)null,
                    })
                    .ToList()
        );
        features.OnDocument<SelectionRangeParams>(
            "textDocument/selectionRange",
            (request, target) =>
                request
                    .Positions.Select(position =>
                        Regions
                            .Around(target.Document, target.File, target.File.OffsetOf(position))
                            .TakeLast(50)
                            .Aggregate(
                                (SelectionRange?)null,
                                (parent, span) => new() { Range = target.File.At(span).ToRange(), Parent = parent! }
                            )
                    )
                    .ToList()
        );
        features.OnDocument<DocumentLinkParams>(
            "textDocument/documentLink",
            (_, target) =>
                target
                    .Document.Links.Select(link => new DocumentLink
                    {
                        Range = target.File.At(link.Span).ToRange(),
                        Target = DocumentUri.FromFileSystemPath(link.Path),
                    })
                    .ToList()
        );
        features.OnDocument<InlayHintParams>(
            "textDocument/inlayHint",
            (request, target) =>
                target.File.SpanOf(request.Range) is var shown
                    ? target
                        .Document.Hints.Where(hint => shown.Touches(hint.Offset))
                        .Select(hint => new
                        {
                            // OmniSharp's own type for this throws while it is written.
                            position = target.File.At(TextSpan.At(hint.Offset)).ToRange().Start,
                            label = hint.Text,
                            kind = (int)(hint.NamesParameter ? InlayHintKind.Parameter : InlayHintKind.Type),
                            paddingLeft = !hint.NamesParameter,
                            paddingRight = hint.NamesParameter,
                        })
                        .ToList()
                    : null
        );
        AddCallHierarchy(features);
    }

    private static void AddCallHierarchy(FeatureSet features)
    {
        features.OnDocument<CallHierarchyPrepareParams>(
            "textDocument/prepareCallHierarchy",
            (request, target) =>
                target.SymbolAt(request.Position) is { Kind: SymbolKind.Function, Definition: { } definition }
                    ? new[] { ItemAt(target.State, definition) }
                    : null
        );
        features.On<CallHierarchyIncomingCallsParams>(
            "callHierarchy/incomingCalls",
            request =>
                features.Workspace.Target(request.Item.Uri) is { } target
                && target.SymbolAt(request.Item.SelectionRange.Start)
                    is { Kind: SymbolKind.Function, Definition: not null } callee
                    ? References
                        .Callers(callee, target.State.Snapshot, target.File, features.Workspace.Cancellation)
                        .Select(calls => new CallHierarchyIncomingCall
                        {
                            From = Item(target.State, calls.Key.File, calls.Key.Item),
                            FromRanges = new(calls.Select(call => call.ToRange())),
                        })
                        .ToList()
                    : []
        );
        features.On<CallHierarchyOutgoingCallsParams>(
            "callHierarchy/outgoingCalls",
            request =>
                features.Workspace.Target(request.Item.Uri) is { } target
                    ? References
                        .Callees(target.Document, target.File.SpanOf(request.Item.Range))
                        .Select(calls => new CallHierarchyOutgoingCall
                        {
                            To = ItemAt(target.State, calls.Key),
                            FromRanges = new(calls.Select(call => call.Location.ToRange())),
                        })
                        .ToList()
                    : []
        );
    }

    private static CallHierarchyItem ItemAt(EditorState state, SourceLocation name) =>
        Item(
            state,
            name.File,
            state.Snapshot.Analyze(name.File)?.Outline().FirstOrDefault(item => item.NameSpan == name.Span) ?? new(
                    name.Text,
                    "",
                    SymbolKind.Function,
                    name.Span,
                    name.Span,
                    []
                )
        );

    /// <param name="item">Null for the file as a whole.</param>
    private static CallHierarchyItem Item(EditorState state, SourceFile file, OutlineItem? item) =>
        new()
        {
            Name = item?.Name ?? file.Name,
            Detail = file.Name,
            Kind = item?.Kind.ToProtocol() ?? ProtocolKind.File,
            Uri = state.UriOf(file),
            Range = file.At(item?.Span ?? new(0, file.Text.Length)).ToRange(),
            SelectionRange = file.At(item?.NameSpan ?? default).ToRange(),
        };
}
