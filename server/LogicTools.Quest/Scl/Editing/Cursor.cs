using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Editing;

/// <summary>What stands around a place in the text. It goes by tokens, which half-typed code still has.</summary>
internal sealed class Cursor
{
    public Cursor(SclModel model, SyntaxTree tree, int offset)
    {
        Tree = tree;
        Offset = offset;
        var index = tree.LineIndexAt(offset);
        Token[] line =
            index >= 0 && tree.Lines[index] is var found && offset <= found[found.Length].Span.Start
                ? [.. found.Tokens[..^1]]
                : [];
        var word = line.FirstOrDefault(token => token.Kind == TokenKind.Word && token.Span.Touches(offset));
        Word = word?.Span ?? TextSpan.At(offset);
        Before = [.. line.TakeWhile(token => token.Span.End <= Word.Start)];
        After = line.FirstOrDefault(token => token.Span.Start >= Word.End);
        Text = line.FirstOrDefault(token =>
            token.Kind is TokenKind.String or TokenKind.UnclosedString
            && IsInside(token.Span, token.Kind == TokenKind.UnclosedString)
        );
        IsInText =
            tree.Lexed.Comments.Any(comment =>
                IsInside(
                    comment,
                    tree.File.Text[comment.Start] == '-' || comment.Start == tree.Lexed.UnclosedComment?.Start
                )
            )
            || line.Any(token =>
                token.Kind
                    is TokenKind.String
                        or TokenKind.BracketedPath
                        or TokenKind.UnclosedString
                        or TokenKind.Number
                && IsInside(token.Span, token.Kind is TokenKind.UnclosedString or TokenKind.Number)
            );

        // A blank line belongs to whatever is still open above it.
        var member = tree.Root.Members.LastOrDefault(candidate => candidate.Span.Start < Word.Start);
        Subroutine =
            member is SubroutineSyntax subroutine && !(subroutine.End?.Span.Start < Word.Start) ? subroutine : null;
        IsInBody =
            member is LooseStatements
            || Subroutine?.Begin?.Span.Start < Word.Start
            || (Subroutine is { Begin: null, Body: [var first, ..] } && first.Span.Start <= offset);
        Declaration =
            IsInBody ? null
            : Subroutine is null ? member
            : Subroutine.Declarations.LastOrDefault(candidate => candidate.Span.Start < Word.Start);
        Bound = model.Unit.Subroutines.Find(symbol => ReferenceEquals(symbol.Syntax, Subroutine))?.Bound;
        var scope =
            Bound?.Scope
            ?? (
                tree == model.Unit.Tree
                    ? null
                    : model.Subroutines.FirstOrDefault(bound => bound.Scope.Files.Contains(tree.File))?.Scope
            );
        Context = new(model.Unit, scope ?? model.Unit, tree.File, new()) { IsMuted = true };
    }

    public SyntaxTree Tree { get; }

    public int Offset { get; }

    /// <summary>The word being typed; empty between words.</summary>
    public TextSpan Word { get; }

    /// <summary>The tokens of the line before that word.</summary>
    public Token[] Before { get; }

    public Token? After { get; }

    /// <summary>In a comment, a string or a number.</summary>
    public bool IsInText { get; }

    /// <summary>The string that it is in.</summary>
    public Token? Text { get; }

    public SubroutineSyntax? Subroutine { get; }

    public BoundSubroutine? Bound { get; }

    public bool IsInBody { get; }

    /// <summary>The section or structure that was last opened, outside a body.</summary>
    public SyntaxNode? Declaration { get; }

    /// <summary>For binding pieces of the line, with nothing reported.</summary>
    public BindingContext Context { get; }

    /// <summary>The blocks that are open here, innermost first.</summary>
    public IEnumerable<BlockStatement> OpenBlocks()
    {
        List<BlockStatement> blocks = [];
        var body = Subroutine?.Body;
        while (
            body?.LastOrDefault(statement => statement.Span.Start < Word.Start) is BlockStatement block
            && !(block.Closer?.Span.Start < Word.Start)
        )
        {
            blocks.Insert(0, block);
            body = block.Clauses.Last(clause => clause.Span.Start < Word.Start).Body;
        }

        return blocks;
    }

    /// <summary>
    /// The type of the name, with its calls, indexes and fields, that ends just before <c>Before[end]</c>.
    /// </summary>
    public SclType TypeEndingAt(int end)
    {
        var start = end;
        var depth = 0;
        while (start > 0 && (depth > 0 || Continues(Before[start - 1], start < end ? Before[start] : null)))
        {
            depth -= RawLine.BracketStep(Before[--start]);
        }

        var tokens = new RawLine((Token[])[.. Before[start..end], Token.Synthetic(TokenKind.EndOfLine, Offset)]);
        return start < end && LineParser.ParseExpression(Tree.File, tokens, out _) is { } expression
            ? Context.BindExpression(expression).Type
            : SclType.Unknown;
    }

    private static bool Continues(Token token, Token? next) =>
        next?.Kind switch
        {
            TokenKind.Word => token.Kind is TokenKind.Arrow or TokenKind.Dot,
            _ => token.IsName || token.Kind is TokenKind.CloseParen or TokenKind.CloseBracket,
        };

    private bool IsInside(TextSpan span, bool isOpenEnded) =>
        span.Start < Offset && (Offset < span.End || (isOpenEnded && Offset == span.End));
}
