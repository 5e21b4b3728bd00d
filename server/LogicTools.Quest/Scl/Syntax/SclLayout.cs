using LogicTools.Core.Editing;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>The shape of an SCL file, for the formatter, folding and selection.</summary>
internal static class SclLayout
{
    public const int IndentSize = 3;

    public static Layout Of(SyntaxTree tree)
    {
        var lines = tree
            .Root.Members.SelectMany(member => Depths(member, 0))
            .Where(each =>
                each.Line is not (IncludeLine or DefineLine or UnparsedLine { Words: [{ Kind: TokenKind.Hash }, ..] })
            )
            .ToList();
        var sentenceWords = lines
            .SelectMany(each => (each.Line as SentenceLine)?.Pieces.OfType<Token>() ?? [])
            .Where(token => token.Kind == TokenKind.Word)
            .Select(token => (token.Span, token.Text.ToUpperInvariant()));
        var keywords = lines
            .Where(each => each.Line is not UnparsedLine)
            .SelectMany(each => each.Line.Tokens())
            .Where(token => token.Keyword != Keyword.None)
            .Select(token => (token.Span, token.Keyword.Spelling()));
        return new(
            IndentSize,
            lines.SelectMany(each => WithContinuations(each.Line.Tokens(), each.Depth, each.Closes)),
            sentenceWords.Concat(keywords)
        );
    }

    /// <summary>
    /// Whichever of the tokens starts a line: the first at the depth, and any later one a level deeper.
    /// </summary>
    public static IEnumerable<LineDepth> WithContinuations(IEnumerable<Token> tokens, int depth, bool closes = false) =>
        tokens
            .Where(token => token.Span.Length > 0 && token.Kind != TokenKind.EndOfLine)
            .Select(
                (token, index) =>
                    index == 0 ? new LineDepth(token.Span.Start, depth, closes) : new(token.Span.Start, depth + 1)
            );

    public static IEnumerable<Region> Regions(SyntaxTree tree)
    {
        Stack<SyntaxNode> pending = new(tree.Root.Members);
        while (pending.TryPop(out var node))
        {
            var isClosed =
                node
                    is SubroutineSyntax { End: not null }
                        or StructureSyntax { End: not null }
                        or BlockStatement { Closer: not null };
            yield return new(
                node.Span,
                node
                    is SubroutineSyntax
                        or StructureSyntax
                        or SectionSyntax
                        or ClauseSyntax
                        or BlockStatement { Kind: Keyword.Switch },
                isClosed
            );
            foreach (var child in node.Children.OfType<SyntaxNode>())
            {
                pending.Push(child);
            }
        }
    }

    private static IEnumerable<(LineSyntax Line, int Depth, bool Closes)> Depths(SyntaxNode node, int depth)
    {
        IEnumerable<(LineSyntax, int, bool)> Line(LineSyntax? line, int at, bool closes = false) =>
            line is null ? [] : [(line, at, closes)];
        IEnumerable<(LineSyntax, int, bool)> All(IEnumerable<SyntaxNode> nodes, int at) =>
            nodes.SelectMany(each => Depths(each, at));
        return node switch
        {
            LineSyntax line => Line(line, depth),
            SectionSyntax section =>
            [
                .. Line(section.Header, depth),
                .. All(section.Entries, section.Header is null ? depth : depth + 1),
            ],
            StructureSyntax structure =>
            [
                .. Line(structure.Header, depth),
                .. All(structure.Fields, depth + 1),
                .. Line(structure.End, depth, true),
            ],
            SubroutineSyntax subroutine =>
            [
                .. Line(subroutine.Header, depth),
                .. All(subroutine.Declarations, depth),
                .. Line(subroutine.Begin, depth),
                .. All(subroutine.Body, depth + 1),
                .. Line(subroutine.End, depth, true),
            ],
            BlockStatement block =>
            [
                .. block.Clauses.SelectMany(
                    (clause, index) =>
                        depth + (index > 0 && block.Kind == Keyword.Switch ? 1 : 0) is var at
                            ? Line(clause.Header, at, index > 0 && block.Kind == Keyword.If)
                                .Concat(All(clause.Body, at + 1))
                            : []
                ),
                .. Line(block.Closer, depth, true),
            ],
            _ => All(node.Children.OfType<SyntaxNode>(), depth),
        };
    }
}
