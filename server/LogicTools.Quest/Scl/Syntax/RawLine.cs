using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>The tokens of one line, before it is parsed. The last is the end of the line.</summary>
public readonly record struct RawLine(ArraySegment<Token> Tokens)
{
    /// <summary>How many tokens come before the end of the line; at least one.</summary>
    public int Length => Tokens.Count - 1;

    public TextSpan Span => this[0].Span.To(this[Length - 1].Span);

    /// <summary>The keyword that leads the line, unless the word is used as a name there.</summary>
    public Keyword Keyword =>
        Tokens[0].Keyword switch
        {
            Keyword.None => Keyword.None,
            Keyword.End when Length == 2 && this[1].Keyword.Closer() is not (Keyword.None or Keyword.Until) => this[1]
                .Keyword.Closer(),
            Keyword.Else when this[1].Keyword == Keyword.If => Keyword.ElseIf,
            Keyword.Default when this[1].Kind == TokenKind.Colon => Keyword.Default,
            var keyword when keyword.IsReserved() => this[1].Kind is TokenKind.Colon or TokenKind.Comma && Length > 2
                ? Keyword.None
                : keyword,
            Keyword.Array or Keyword.By or Keyword.Div or Keyword.Mod or Keyword.Of => Keyword.None,
            Keyword.Break
            or Keyword.Continue
            or Keyword.Repeat
            or Keyword.Default when this[1].Kind == TokenKind.OpenParen => Keyword.None,
            var keyword => UsesFirstWordAsVariable || StartsLikeDeclaration ? Keyword.None : keyword,
        };

    /// <summary>The next line was written on the same line as this one, as in <c>if a then b</c>.</summary>
    public bool RunsOn { get; init; }

    public bool IsDirective => this[0].Kind == TokenKind.Hash;

    public bool UsesFirstWordAsVariable =>
        this[1].Kind is TokenKind.Assign or TokenKind.OpenBracket or TokenKind.Arrow or TokenKind.Dot;

    public bool StartsLikeDeclaration =>
        this[0].Kind == TokenKind.Word
        && this[1].Kind is TokenKind.Colon or TokenKind.Comma
        && this[2].Kind != TokenKind.Assign;

    /// <summary>Whether the line could be nothing but a statement.</summary>
    public bool IsPlainlyStatement =>
        Keyword.Closer() != Keyword.None
        || Keyword == Keyword.Return
        || (
            Keyword == Keyword.None
            && this[0].IsName
            && (UsesFirstWordAsVariable || this[1].Kind == TokenKind.OpenParen)
        );

    /// <summary>Whether the line stops in the middle of something.</summary>
    public bool Dangles =>
        Precedence.OfBinary(this[Length - 1]) > 0
        || this[Length - 1].Kind is TokenKind.Comma or TokenKind.Semicolon
        || Tokens.Sum(BracketStep) > 0;

    /// <summary>Any place past the end holds the end of the line.</summary>
    public Token this[int index] => Tokens[Math.Min(index, Length)];

    public static int BracketStep(Token token) =>
        token.Kind switch
        {
            TokenKind.OpenParen or TokenKind.OpenBracket => 1,
            TokenKind.CloseParen or TokenKind.CloseBracket => -1,
            _ => 0,
        };

    /// <summary>
    /// As <see cref="SplitPlainly"/>, but a section's first entry may follow its keyword, and a statement the head of
    /// its block.
    /// </summary>
    public static List<RawLine> Split(Token[] tokens)
    {
        List<RawLine> lines = [];
        foreach (var line in SplitPlainly(tokens))
        {
            var hasEntry = line[0].Keyword.StartsSection() && line[1].Kind == TokenKind.Word;
            if (hasEntry)
            {
                lines.Add(new(new[] { line[0], Token.Synthetic(TokenKind.EndOfLine, line[0].Span.End) }));
            }

            InlineStatements.AddPieces(hasEntry ? new(line.Tokens[1..]) : line, lines);
        }

        return lines;
    }

    public static List<RawLine> SplitPlainly(Token[] tokens)
    {
        List<RawLine> lines = [];
        for (int start = 0, index = 0; index < tokens.Length; index++)
        {
            if (tokens[index].Kind == TokenKind.EndOfLine)
            {
                lines.Add(new(new(tokens, start, index + 1 - start)));
                start = index + 1;
            }
        }

        return lines;
    }
}
