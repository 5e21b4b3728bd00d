using LogicTools.Core.Text;

namespace LogicTools.ProModel.Lexing;

public enum TokenKind : byte
{
    Word,
    Number,
    String,
    UnclosedString,
    Sign,
    End,
}

/// <param name="location">Where it is written, which for a macro's token is in the macro.</param>
public sealed class Token(TokenKind kind, string text, SourceLocation location, bool startsLine)
{
    public TokenKind Kind => kind;

    public string Text => text;

    public SourceLocation Location => location;

    public bool StartsLine => startsLine;

    /// <summary>The name of the outermost macro that brought it here.</summary>
    public Token? Use { get; init; }

    /// <summary>Where it stands in the logic that is being read.</summary>
    public SourceLocation Site => Use?.Location ?? location;

    public int BracketStep =>
        kind != TokenKind.Sign ? 0
        : text is "(" or "[" ? 1
        : text is ")" or "]" ? -1
        : 0;

    /// <summary>For a message.</summary>
    public string Description =>
        kind switch
        {
            TokenKind.End => "the end",
            TokenKind.String => "a string",
            _ => Wording.Quote(text),
        };

    public bool Is(string word) => text.Length == word.Length && text.Equals(word, StringComparison.OrdinalIgnoreCase);
}
