using LogicTools.Core.Text;
using LogicTools.Reports.Html;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using SymbolKind = LogicTools.Core.Editing.SymbolKind;

namespace LogicTools.LanguageServer.Features;

/// <summary>What an editor shows about a model that is not running, and beside one that is stopped.</summary>
internal static class RunAids
{
    public static void AddTo(FeatureSet features)
    {
        features.Declare(server => server.InlineValueProvider = new(true));
        features.OnDocument<InlineValueParams>(
            "textDocument/inlineValue",
            (request, target) =>
            {
                var file = target.File;
                var stopped = target.File.SpanOf(request.Context.StoppedLocation);
                var from =
                    target.Document.Outline().FirstOrDefault(item => item.Span.Touches(stopped))?.Span.Start ?? 0;
                var shown = new TextSpan(from, file.WholeLines(stopped).End);
                return (
                    from use in target.Document.Occurrences
                    where
                        use.Symbol is { Kind: SymbolKind.Variable or SymbolKind.Field, Definition: not null }
                        && use.Location.Span is var span
                        && span.Start >= shown.Start
                        && span.End <= shown.End
                        && !file.Text.AsSpan(0, span.Start).EndsWith("->")
                        && !file.Text.AsSpan(0, span.Start).EndsWith('.')
                        && !file.Text.AsSpan(span.End).StartsWith('[')
                    select use
                )
                    .DistinctBy(use => (use.Symbol, use.Location.Start.Line))
                    .Select(use => new { range = use.Location.ToRange(), expression = use.Symbol.Name })
                    .ToList();
            }
        );
        features.On<DocumentParams>(
            "logictools/diagram",
            request => new
            {
                style = SimulationPage.Style,
                html = new SimulationPage(
                    request.TextDocument is { } document
                        ? features.Workspace.Target(document.Uri)?.Document.Diagram
                        : null
                )
                {
                    HasLinks = true,
                }.Body(),
            }
        );
    }
}

/// <summary>
/// The parameters of requests for which OmniSharp has no type, or has one that cannot read their numbers.
/// </summary>
internal sealed record DocumentParams(
    TextDocumentIdentifier TextDocument,
    OmniSharp.Extensions.LanguageServer.Protocol.Models.Range Range,
    Position Position,
    string? Ch
) : ITextDocumentIdentifierParams;
