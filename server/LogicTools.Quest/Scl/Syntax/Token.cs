using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Syntax;

public enum TokenKind : byte
{
    Word,
    Number,
    String,

    /// <summary>A string with no closing quote on its line.</summary>
    UnclosedString,

    /// <summary>The <c>&lt;file&gt;</c> of an include.</summary>
    BracketedPath,
    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,
    Comma,
    Semicolon,
    Colon,
    Dot,
    Arrow,
    At,
    Hash,
    Assign,
    Plus,
    Minus,
    Star,
    Slash,
    Percent,
    Power,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    DoubleAmpersand,
    DoubleBar,

    /// <summary>A character that starts no token.</summary>
    Stray,

    /// <summary>Made by the parser where something should have been. Its text says what.</summary>
    Missing,
    EndOfLine,
    EndOfFile,
}

/// <param name="fullStart">Where the spaces, comments and blank lines before the token start.</param>
public sealed class Token(TokenKind kind, Keyword keyword, string text, int fullStart, TextSpan span) : ISyntax
{
    public TokenKind Kind => kind;

    public Keyword Keyword => keyword;

    public string Text => text;

    public int FullStart => fullStart;

    public TextSpan Span => span;

    /// <summary>A word that can name something.</summary>
    public bool IsName => kind == TokenKind.Word && !keyword.IsReserved();

    public bool IsMissing => kind == TokenKind.Missing;

    /// <summary>What stands between the quotes of a string or the brackets of a path.</summary>
    public string Content => kind == TokenKind.UnclosedString ? text[1..] : text[1..^1];

    public static Token Synthetic(TokenKind kind, int offset, string text = "") =>
        new(kind, Keyword.None, text, offset, TextSpan.At(offset));

    public bool Is(string word) => text.Equals(word, StringComparison.OrdinalIgnoreCase) && !IsMissing;
}
