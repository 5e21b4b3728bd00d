using System.Globalization;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;

namespace LogicTools.ProModel.Lexing;

/// <param name="Tokens">The last is the end.</param>
public sealed record LexedText(List<Token> Tokens, List<TextSpan> Comments, List<int> OddSpaces)
{
    public TextSpan? UnclosedComment { get; set; }

    public IEnumerable<Diagnostic> Findings(SourceFile file) =>
        PastedText
            .Findings(
                PastedCharacterRule.Rule,
                file,
                OddSpaces,
                Tokens.Where(token => token.Kind == TokenKind.String).Select(token => token.Location.Span)
            )
            .Concat(
                UnclosedComment is { } open
                    ? [SyntaxErrorRule.Rule.At(file.At(open), "this comment has no closing '*/'")]
                    : []
            );
}

/// <summary>Cuts text into tokens. It accepts anything.</summary>
public sealed class Lexer(FieldValue source, IReadOnlyList<string> damagedNames)
{
    private readonly string text = source.Text;
    private readonly LexedText result = new([], [], []);
    private bool isAtLineStart = true;
    private int position;

    public static LexedText Lex(SourceFile file) =>
        file.Derive(whole => Lex(new FieldValue(whole, new TextSpan(0, whole.Text.Length))));

    /// <param name="damagedNames">Texts to take as one name, whatever is in them.</param>
    public static LexedText Lex(FieldValue source, IReadOnlyList<string>? damagedNames = null) =>
        new Lexer(source, damagedNames ?? []).Run();

    public static bool IsNamePart(char character) =>
        char.IsAscii(character)
            ? char.IsAsciiLetterOrDigit(character) || character == '_'
            : char.IsLetterOrDigit(character) || char.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark;

    public static bool IsName(string text) => text.Length > 0 && !char.IsDigit(text[0]) && text.All(IsNamePart);

    private char Peek(int ahead = 0) => (uint)(position + ahead) < text.Length ? text[position + ahead] : '\0';

    private TextSpan From(int start) => new(source.FileOffset(start), source.FileOffset(position));

    private LexedText Run()
    {
        for (SkipTrivia(); position < text.Length; SkipTrivia())
        {
            var start = position;
            var kind = Scan();
            result.Tokens.Add(new(kind, text[start..position], source.File.At(From(start)), isAtLineStart));
            isAtLineStart = false;
        }

        result.Tokens.Add(new(TokenKind.End, "", source.File.At(From(position)), isAtLineStart));
        return result;
    }

    private void SkipTrivia()
    {
        while (position < text.Length)
        {
            var start = position;
            var character = Peek();
            if (character == ' ')
            {
                position++;
            }
            else if (character == '#' || (character, Peek(1)) is ('/', '/'))
            {
                Skip(next => next is not ('\r' or '\n'));
                result.Comments.Add(From(start));
            }
            else if ((character, Peek(1)) is ('/', '*'))
            {
                var close = text.IndexOf("*/", position + 2, StringComparison.Ordinal);
                position = close < 0 ? text.Length : close + 2;
                result.Comments.Add(From(start));
                result.UnclosedComment = close < 0 ? new(From(start).Start, From(start).Start + 2) : null;
                isAtLineStart |= text.AsSpan(start, position - start).ContainsAny('\r', '\n');
            }
            else if (char.IsWhiteSpace(character) || character == '\u001A' || PastedText.IsInvisible(character))
            {
                isAtLineStart |= character is '\r' or '\n';
                if (!char.IsAscii(character))
                {
                    result.OddSpaces.Add(From(start).Start);
                }

                position++;
            }
            else
            {
                return;
            }
        }
    }

    private TokenKind Scan()
    {
        var character = Peek();
        if (damagedNames.Count > 0 && damagedNames.Where(IsAt).MaxBy(name => name.Length) is { } damaged)
        {
            position += damaged.Length;
            return TokenKind.Word;
        }

        if (char.IsAsciiDigit(character) || (character == '.' && char.IsAsciiDigit(Peek(1)) && !FollowsName()))
        {
            return ScanNumber();
        }

        if (IsNamePart(character))
        {
            while (IsNamePart(Peek()))
            {
                position++;
            }

            return TokenKind.Word;
        }

        if (PastedText.StraightQuote(character) == '"')
        {
            position++;
            Skip(next =>
                next is not ('\r' or '\n' or '"') && (character == '"' || PastedText.StraightQuote(next) != '"')
            );
            if (character == '"' && Peek() != '"' && ClosesOnLaterLine())
            {
                Skip(next => next != '"');
            }

            var isClosed = PastedText.StraightQuote(Peek()) == '"';
            position += isClosed ? 1 : 0;
            return isClosed ? TokenKind.String : TokenKind.UnclosedString;
        }

        position +=
            (character, Peek(1)) is ('*', '*') or ('<', '>' or '=') or ('>' or '=' or '!', '=')
            || char.IsSurrogatePair(character, Peek(1))
                ? 2
                : 1;
        return TokenKind.Sign;
    }

    // In Lathe.1 the dot starts no number.
    private bool FollowsName() =>
        IsNamePart(Peek(-1))
        && result.Tokens is [.., { Kind: TokenKind.Word } last]
        && !Words.Reserved.Contains(last.Text);

    // A string may run over several lines. More often its closing quote was forgotten, and the later quotes are all in
    // pairs.
    private bool ClosesOnLaterLine()
    {
        foreach (var line in text.AsSpan(position).EnumerateLines())
        {
            if (line.Trim() is "}")
            {
                return false;
            }

            if (line.Count('"') % 2 == 1)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsAt(string name) =>
        text.AsSpan(position).StartsWith(name, StringComparison.OrdinalIgnoreCase) && !IsNamePart(Peek(name.Length));

    private TokenKind ScanNumber()
    {
        Skip(char.IsAsciiDigit);
        position += Peek() == '.' ? 1 : 0;
        Skip(char.IsAsciiDigit);
        var signLength = Peek(1) is '+' or '-' ? 1 : 0;
        if (Peek() is 'e' or 'E' && char.IsAsciiDigit(Peek(1 + signLength)))
        {
            position += 1 + signLength;
            Skip(char.IsAsciiDigit);
        }

        return TokenKind.Number;
    }

    private void Skip(Func<char, bool> belongs)
    {
        while (position < text.Length && belongs(text[position]))
        {
            position++;
        }
    }
}
