using LogicTools.Core.Editing;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Formats.Listing;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Editing;

/// <summary>The shape of a model or a logic, for the formatter, folding and selection.</summary>
internal static class ModelLayout
{
    private static readonly Dictionary<string, string> Spellings = Statements
        .All.SelectMany(form => form.Phrase.Words)
        .Concat(["And", "Or", "Not", "Mod"])
        .Where(word => char.IsLetter(word[0]))
        .Distinct()
        .ToDictionary(word => word, StringComparer.OrdinalIgnoreCase);

    public static Layout Of(ProModelDocument document)
    {
        var file = document.File;
        var tokens = Lexer.Lex(document.File).Tokens;
        var logics = document.Fields.Where(field => field.Node is Statement && field.Value.File == file).ToList();
        HashSet<int> names =
        [
            .. document
                .Occurrences.Where(use => use.Symbol is not StatementForm)
                .Select(use => use.Location.Span.Start),
        ];
        var keywords =
            from logic in logics
            from token in Lexer.Lex(logic.Value).Tokens
            where
                token.Kind == TokenKind.Word
                && Spellings.ContainsKey(token.Text)
                && !names.Contains(token.Location.Span.Start)
                && (Words.Reserved.Contains(token.Text) || !document.Model.TrustsNames)
            select (token.Location.Span, Spellings[token.Text]);

        // A body with no braces of its own is a level deeper, when it starts a line.
        var bodies = (
            from logic in logics
            from node in logic.Nodes
            from body in node is Conditional or Loop ? node.Children.OfType<Statement>() : []
            where body is not Block { IsExplicit: true } && body.First is { StartsLine: true } && node.First.Use is null
            select body.Site.Span
        ).ToList();
        var starts = bodies.CountBy(span => span.Start).ToDictionary();
        var ends = bodies.CountBy(span => span.End).ToDictionary();
        List<LineDepth> lines = [];
        var depth = 0;
        foreach (var (index, token) in tokens.Index().SkipLast(1))
        {
            var span = token.Location.Span;
            var closes = token.Is("}") || (token.Is("End") && !names.Contains(token.Location.Span.Start));
            depth += starts.GetValueOrDefault(span.Start) - (closes ? 1 : 0);
            var continues =
                token.Is("And")
                || token.Is("Or")
                || token.Is("Then")
                || (
                    index > 0
                    && tokens[index - 1]
                        is { Kind: TokenKind.Sign, Text: "," or "(" or "+" or "-" or "*" or "/" or "$" or "=" }
                );
            if (token.StartsLine)
            {
                lines.Add(new(span.Start, depth + (continues && !closes ? 1 : 0), closes));
            }

            depth += (token.Is("{") || token.Is("Begin") ? 1 : 0) - ends.GetValueOrDefault(span.End);
        }

        var longStrings = tokens
            .Where(token => token.Text.AsSpan().ContainsAny('\r', '\n'))
            .Select(token => token.Location.Span);
        return new(2, lines, keywords) { LongStrings = longStrings };
    }

    public static IEnumerable<Region> Regions(ProModelDocument document)
    {
        var isListing = document.Model.Text.IsListing && document.Loose is null;
        var records = document.Loose is null
            ? document.Model.Root.Descendants.Select(record => new Region(
                record.Extent,
                Folds: true,
                KeepsLastLine: !isListing
            ))
            : [];
        var sections = isListing
            ? ListingReader
                .Bodies(document.File)
                .Where(body => body.Count > 0)
                .Select(body => new Region(
                    body[0].Span.To(body.FindLast(line => !line.IsBlank)?.Span ?? body[0].Span),
                    Folds: true
                ))
            : [];
        var logics = document
            .Fields.Where(field => field.Node is Statement && document.Loose is null)
            .Select(field => new Region(field.Value.Location.Span, Folds: !isListing, KeepsLastLine: true));
        var nodes = document
            .Fields.SelectMany(field => field.Nodes)
            .Select(node => new Region(node.Site.Span, Folds: node is Block { IsExplicit: true }, KeepsLastLine: true));
        return [.. records, .. sections, .. logics, .. nodes];
    }
}
