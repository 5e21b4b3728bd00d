using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>Finds the comment that describes a declaration.</summary>
internal static class HeadComment
{
    /// <summary>
    /// The comment at the end of the line, else right above it, else right under a subroutine's head; as Markdown.
    /// </summary>
    public static string Of(SourceLocation name)
    {
        var tree = SyntaxTree.Of(name.File);
        var index = tree.LineIndexAt(name.Span.Start);
        var line = tree.Lines[index];
        var trailing = CommentsBefore(tree, line[line.Length]);
        var above = Above(tree, line[0]);
        var under =
            line.Keyword.StartsSubroutine()
            && index + 1 < tree.Lines.Count
            && !tree.Lines[index + 1].Keyword.StartsSubroutine()
                ? CommentsBefore(tree, tree.Lines[index + 1][0])
                : [];
        var comments =
            trailing.Count > 0 ? trailing
            : above.Count > 0 ? above
            : under;
        var lines = comments
            .SelectMany(comment => name.File.TextOf(comment).Split('\r', '\n'))
            .Select(text => text.Trim().Trim('-', '/', '*').Trim())
            .Where(text => text.Length > 0 && !text.StartsWith("logictools-", StringComparison.OrdinalIgnoreCase));
        return string.Join("  \n", lines.Select(Markdown.Escape));
    }

    /// <summary>The comments over a line, with no blank line between them and it.</summary>
    public static List<TextSpan> Above(SyntaxTree tree, Token first)
    {
        var comments = CommentsBefore(tree, first);
        var start = comments.Count;
        for (
            var below = first.Span.Start;
            start > 0 && tree.File.PositionOf(below).Line - tree.File.PositionOf(comments[start - 1].End).Line <= 1;

        )
        {
            below = comments[--start].Start;
        }

        return comments[start..];
    }

    private static List<TextSpan> CommentsBefore(SyntaxTree tree, Token token)
    {
        var all = tree.Lexed.Comments;
        var first = TextSpan.FirstFrom(all, token.FullStart);
        return [.. all.Skip(first).TakeWhile(comment => comment.End <= token.Span.Start)];
    }
}
