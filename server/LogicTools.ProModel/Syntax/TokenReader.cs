using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Syntax;

/// <summary>What the parser would have taken where its tokens ended. Completion and signature help come from this.</summary>
internal sealed class Expectations
{
    public HashSet<string> Words { get; } = [];

    public List<Slot> Slots { get; } = [];

    public bool TakesStatement { get; set; }

    /// <summary>The innermost call that is open, and how many commas it has had.</summary>
    public (Token Name, int Argument)? Call { get; set; }
}

/// <summary>Unwinds the parser to where it can go on. The mistake has been reported.</summary>
internal sealed class SyntaxMistake : Exception;

/// <summary>The parser's place among the tokens. Statements have no separators, so it may look ahead as far as it likes.</summary>
/// <param name="kindOf">What the model declares a name as; null for one that it lacks.</param>
/// <param name="trustsNames">Names that it lacks may be anything, macros too.</param>
internal sealed class TokenReader(List<Token> tokens, Findings findings, Func<string, NameKind?> kindOf, bool trustsNames)
{
    public const int DeepestNesting = 200;
    public const int MostOperators = 500;

    public int Position { get; set; }

    public Token Current => tokens[Position];

    public Token Previous => tokens[Math.Max(Position - 1, 0)];

    public bool IsAtEnd => Current.Kind == TokenKind.End;

    /// <summary>The next token is on the line of the last.</summary>
    public bool IsOnLine => !Current.StartsLine;

    public bool TrustsNames => trustsNames;

    public Findings Findings => findings;

    public Expectations Expected { get; } = new();

    public HashSet<string> Locals { get; } = new(StringComparer.OrdinalIgnoreCase);

    public int Depth { get; set; }

    public int Operators { get; set; }

    public Token Peek(int ahead) => tokens[Math.Min(Position + ahead, tokens.Count - 1)];

    public Token Take() => IsAtEnd ? Current : tokens[Position++];

    /// <summary>The tokens from a position up to here; at least one.</summary>
    public List<Token> Since(int start) => tokens[start..Math.Max(Position, start + 1)];

    public bool IsDeclared(Token token) => Locals.Contains(token.Text) || kindOf(token.Text) is not null;

    public bool IsSubroutine(Token token) => !Locals.Contains(token.Text) && kindOf(token.Text) == NameKind.Subroutine;

    /// <summary>A reserved word that the model declares all the same has been reported there.</summary>
    public bool IsName(Token token) => token.Kind == TokenKind.Word && (!Words.Reserved.Contains(token.Text) || IsDeclared(token));

    public bool IsAt(string word)
    {
        if (IsAtEnd)
        {
            Expected.Words.Add(word);
        }

        return Current.Is(word);
    }

    public bool TakeIf(string word)
    {
        var isThere = IsAt(word);
        Position += isThere ? 1 : 0;
        return isThere;
    }

    public Token Expect(string word) => IsAt(word) ? Take() : throw Missing($"'{word}'");

    public void Note(Slot slot)
    {
        if (IsAtEnd)
        {
            Expected.Slots.Add(slot);
        }
    }

    /// <summary>Whether the next tokens could only start a statement, or end a block.</summary>
    public bool IsAtStatement()
    {
        var (first, second) = (Current, Peek(1));
        return IsAtCommand()
            || first.Is("{")
            || first.Is("}")
            || first.Is("^")
            || first.Is("End")
            || first.Is("Else")
            || (
                IsName(first)
                && (second.Is("=") || (second.Is("[") && Peek(PastBrackets(1)).Is("=")) || (second.Is(":") && first.StartsLine))
            )
            || (first.Is("Variable") && second.Is("(") && Peek(PastBrackets(1)).Is("="));
    }

    public bool IsAtCommand() =>
        Current.Kind == TokenKind.Word
        && Statements.StartingWith(Current.Text).Any()
        && !(Current.Is("Real") && Peek(1).Is("("))
        && !(IsName(Current) && (Peek(1).Text is "=" or "[" or ":" || (IsDeclared(Current) && !Words.Reserved.Contains(Current.Text))));

    /// <summary>How far ahead the token after a bracket's partner is.</summary>
    public int PastBrackets(int ahead)
    {
        for (var depth = Peek(ahead++).BracketStep; depth > 0 && Peek(ahead).Kind != TokenKind.End && ahead < 4 * MostOperators; ahead++)
        {
            depth += Peek(ahead).BracketStep;
        }

        return ahead;
    }

    /// <summary>Whether a bracket opens here that has a comma directly inside it, and so holds a list and not one value.</summary>
    public bool IsAtBracketedList()
    {
        var end = Current.Is("(") ? PastBrackets(0) : 0;
        var depth = 0;
        for (var ahead = 0; ahead < end; ahead++)
        {
            depth += Peek(ahead).BracketStep;
            if (depth == 1 && Peek(ahead).Is(","))
            {
                return true;
            }
        }

        return false;
    }

    public void Nest()
    {
        if (++Depth > DeepestNesting)
        {
            throw TooLarge($"it is nested more than {DeepestNesting} deep");
        }
    }

    public void CountOperator()
    {
        if (++Operators > MostOperators)
        {
            throw TooLarge($"one statement has more than {MostOperators} operators");
        }
    }

    public SyntaxMistake TooLarge(string why)
    {
        findings.Add(CommonRules.LimitExceeded, Current, $"the rest of this logic is not checked: {why}");
        Position = tokens.Count - 1;
        findings.IsMuted = true;
        return new();
    }

    public SyntaxMistake Fail(Token at, string message, bool certain = true)
    {
        findings.Add(ProModelRules.SyntaxError, at, message, certain);
        return new();
    }

    public SyntaxMistake Missing(string expected, bool certain = true) =>
        Current switch
        {
            { Kind: TokenKind.UnclosedString } => Fail(Current, "this string has no closing quote on its line"),
            { Text: "'" } => Fail(Current, "a string goes in double quotes"),
            { Text: "\u2013" or "\u2014" or "\u2212" } => Fail(Current, "this is a typographic dash; write '-'"),
            _ when Position > 0 && (IsAtEnd || Current.StartsLine) => Fail(
                Previous,
                $"expected {expected} after {Previous.Description}",
                certain
            ),
            _ => Fail(Current, $"expected {expected} but found {Current.Description}", certain),
        };
}
