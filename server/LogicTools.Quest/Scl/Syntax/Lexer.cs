using System.Runtime.CompilerServices;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Syntax;

/// <param name="Tokens">
/// Each line of code ends in an end-of-line token, and the last token is the end of the file.
/// </param>
/// <param name="OddSpaces">Characters outside strings and comments that look like a space, or like nothing.</param>
public sealed record LexedText(
    Token[] Tokens,
    IReadOnlyList<TextSpan> Comments,
    IReadOnlyList<int> OddSpaces,
    TextSpan? UnclosedComment
);

/// <summary>Cuts text into tokens. It accepts anything, and every character ends up in a token or before one.</summary>
public sealed class Lexer
{
    private const char EndOfFileMark = '\u001A';

    private static readonly (string Text, TokenKind Kind)[] Symbols =
    [
        ("(", TokenKind.OpenParen),
        (")", TokenKind.CloseParen),
        (",", TokenKind.Comma),
        ("==", TokenKind.Equal),
        ("=", TokenKind.Assign),
        ("[", TokenKind.OpenBracket),
        ("]", TokenKind.CloseBracket),
        ("+", TokenKind.Plus),
        ("->", TokenKind.Arrow),
        ("-", TokenKind.Minus),
        (":", TokenKind.Colon),
        (";", TokenKind.Semicolon),
        ("**", TokenKind.Power),
        ("*", TokenKind.Star),
        ("/", TokenKind.Slash),
        ("<>", TokenKind.Unequal),
        ("<=", TokenKind.AtMost),
        ("<", TokenKind.Less),
        (">=", TokenKind.AtLeast),
        (">", TokenKind.Greater),
        (".", TokenKind.Dot),
        ("@", TokenKind.At),
        ("#", TokenKind.Hash),
        ("%", TokenKind.Percent),
        ("^", TokenKind.Power),
        ("!=", TokenKind.Unequal),
        ("&&", TokenKind.DoubleAmpersand),
        ("||", TokenKind.DoubleBar),
    ];

    /// <summary>Half of all tokens are one character, which needs no looking up.</summary>
    private static readonly string[] Letters = MakeLetters();

    private readonly string text;
    private readonly List<Token> tokens;
    private readonly List<TextSpan> comments = [];
    private readonly List<int> oddSpaces = [];
    private readonly Dictionary<string, Keyword>.AlternateLookup<ReadOnlySpan<char>> knownTexts = new Dictionary<
        string,
        Keyword
    >().GetAlternateLookup<ReadOnlySpan<char>>();

    private TextSpan? unclosedComment;
    private int position;

    private Lexer(string text)
    {
        this.text = text;
        tokens = new((text.Length / 4) + 4);
    }

    private bool IsAtLineStart => tokens is [] or [.., { Kind: TokenKind.EndOfLine }];

    public static LexedText Lex(string text) => new Lexer(text).Run();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWordPart(char character) =>
        char.IsAscii(character)
            ? char.IsAsciiLetterOrDigit(character) || character is '_' or '$'
            : char.IsLetterOrDigit(character);

    private static string[] MakeLetters()
    {
        var letters = new string[128];
        for (var code = 0; code < letters.Length; code++)
        {
            letters[code] = ((char)code).ToString();
        }

        return letters;
    }

    private LexedText Run()
    {
        while (true)
        {
            var fullStart = position;
            SkipTrivia();
            if (position == text.Length)
            {
                if (!IsAtLineStart)
                {
                    Add(TokenKind.EndOfLine, fullStart, position);
                    fullStart = position;
                }

                Add(TokenKind.EndOfFile, fullStart, position);
                return new([.. tokens], comments, oddSpaces, unclosedComment);
            }

            var start = position;
            var kind = Scan();
            if (position == start + 1 && kind != TokenKind.Word && text[start] < Letters.Length)
            {
                tokens.Add(new(kind, Keyword.None, Letters[text[start]], fullStart, new(start, position)));
            }
            else
            {
                Add(kind, fullStart, start);
            }
        }
    }

    private void Add(TokenKind kind, int fullStart, int start)
    {
        // Equal texts share one string, and a word is looked up among the keywords once.
        var slice = text.AsSpan(start, position - start);
        if (!knownTexts.TryGetValue(slice, out var shared, out var keyword))
        {
            shared = slice.ToString();
            keyword = knownTexts.Dictionary[shared] = kind == TokenKind.Word ? Keywords.Of(shared) : Keyword.None;
        }

        tokens.Add(new(kind, keyword, shared, fullStart, new(start, position)));
    }

    private char Peek(int ahead = 0) => position + ahead < text.Length ? text[position + ahead] : '\0';

    private int EndOfLine(int from) =>
        text.AsSpan(from).IndexOfAny('\r', '\n') is var distance and >= 0 ? from + distance : text.Length;

    private void SkipTrivia()
    {
        var isContinued = false;
        while (position < text.Length)
        {
            var character = text[position];
            if (character is ' ' or '\t' or '\f' or '\v' or EndOfFileMark)
            {
                position++;
            }
            else if (character is '\r' or '\n' && (isContinued || IsAtLineStart))
            {
                SkipLineEnd();
                isContinued = false;
            }
            else if (character == '-' && Peek(1) == '-')
            {
                SkipComment(EndOfLine(position));
            }
            else if (character == '/' && Peek(1) == '*')
            {
                var close = text.IndexOf("*/", position + 2, StringComparison.Ordinal);
                unclosedComment = close < 0 ? new(position, position + 2) : null;
                SkipComment(close < 0 ? text.Length : close + 2);
            }
            else if (character == '\\' && EndsLine())
            {
                position++;
                isContinued = true;
            }
            else if (!char.IsAscii(character) && (char.IsWhiteSpace(character) || PastedText.IsInvisible(character)))
            {
                oddSpaces.Add(position++);
            }
            else
            {
                return;
            }
        }
    }

    private bool EndsLine()
    {
        var ahead = 1;
        while (char.IsWhiteSpace(Peek(ahead)) && Peek(ahead) is not ('\r' or '\n'))
        {
            ahead++;
        }

        return (Peek(ahead), Peek(ahead + 1)) is ('\r' or '\n' or '\0', _) or ('-', '-') or ('/', '*');
    }

    private void SkipLineEnd() => position += Peek() == '\r' && Peek(1) == '\n' ? 2 : 1;

    private void SkipComment(int end)
    {
        comments.Add(new(position, end));
        position = end;
    }

    private TokenKind Scan()
    {
        var character = Peek();
        if (character is '\r' or '\n')
        {
            SkipLineEnd();
            return TokenKind.EndOfLine;
        }

        if (char.IsAsciiDigit(character) || (character == '.' && char.IsAsciiDigit(Peek(1))))
        {
            return ScanNumber();
        }

        if (IsWordPart(character))
        {
            while (IsWordPart(Peek()))
            {
                position++;
            }

            return TokenKind.Word;
        }

        if (PastedText.StraightQuote(character) != '\0')
        {
            return ScanString(character);
        }

        if (
            character == '<'
            && tokens is [.., { Kind: TokenKind.Hash }, var directive]
            && directive.Is("include")
            && text.IndexOf('>', position, EndOfLine(position) - position) is var close and >= 0
        )
        {
            position = close + 1;
            return TokenKind.BracketedPath;
        }

        return ScanSymbol(character);
    }

    private TokenKind ScanSymbol(char character)
    {
        foreach (var (symbol, kind) in Symbols)
        {
            if (symbol[0] == character && (symbol.Length == 1 || symbol[1] == Peek(1)))
            {
                position += symbol.Length;
                return kind;
            }
        }

        position += char.IsSurrogatePair(character, Peek(1)) ? 2 : 1;
        return TokenKind.Stray;
    }

    private TokenKind ScanNumber()
    {
        if (Peek() == '0' && Peek(1) is 'x' or 'X' && char.IsAsciiHexDigit(Peek(2)))
        {
            position += 2;
            Skip(char.IsAsciiHexDigit);
            return TokenKind.Number;
        }

        Skip(char.IsAsciiDigit);
        if (Peek() == '.')
        {
            position++;
            Skip(char.IsAsciiDigit);
        }

        var signLength = Peek(1) is '+' or '-' ? 1 : 0;
        if (Peek() is 'e' or 'E' && char.IsAsciiDigit(Peek(1 + signLength)))
        {
            position += 1 + signLength;
            Skip(char.IsAsciiDigit);
        }

        return TokenKind.Number;
    }

    // A curly quote ends a string that a straight one began only when no straight one does: 'it’s' is whole.
    private TokenKind ScanString(char opening)
    {
        var straight = PastedText.StraightQuote(opening);
        int? firstCurly = null;
        for (position++; position < text.Length && Peek() is not ('\r' or '\n'); position++)
        {
            if (Peek() == straight || (opening != straight && PastedText.StraightQuote(Peek()) == straight))
            {
                position++;
                return TokenKind.String;
            }

            firstCurly ??= PastedText.StraightQuote(Peek()) == straight && !IsWordPart(Peek(1)) ? position : null;
        }

        position = firstCurly + 1 ?? position;
        return firstCurly is null ? TokenKind.UnclosedString : TokenKind.String;
    }

    private void Skip(Func<char, bool> belongs)
    {
        while (belongs(Peek()))
        {
            position++;
        }
    }
}
