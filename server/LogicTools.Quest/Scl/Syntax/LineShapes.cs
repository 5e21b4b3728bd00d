using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>
/// Tells a line that our grammar merely does not know from one that is mistyped. A word that the file does not declare
/// may be a keyword that we have never seen. No language takes an open bracket, an operator with no operand, or two
/// values with nothing between them.
/// </summary>
internal sealed class LineShapes(IReadOnlyList<RawLine> lines)
{
    private HashSet<string> Declared => field ??= FindDeclared();

    /// <summary>Whether QUEST may have a form in which the token stands where our grammar has stopped.</summary>
    /// <param name="expected">The words or signs that our grammar wants there, if it wants any in particular.</param>
    public bool MayBeUnknownForm(RawLine line, Token found, string[] expected)
    {
        var index = line.Tokens.AsSpan().IndexOf(found);
        var wantsWord = expected is [":", ..] or [[>= 'A' and <= 'Z' or >= 'a' and <= 'z', ..], ..];
        var lacksItsLastWord = expected is ["then" or "do"] && !line.Tokens.Any(token => token.Is(expected[0]));
        var after = line[index + 1];
        var isAfterModifier = expected is [":"] && after.Kind is TokenKind.Colon or TokenKind.Comma;
        var isSlip =
            IsOutOfPlace(line, found, after)
            || lacksItsLastWord
            || (wantsWord && !isAfterModifier && IsValue(found))
            || (wantsWord && Spelling.Closest(found.Text, expected) is not null);
        return !isSlip && FindBreak(line) is null && !HasValuesSideBySide(line) && !line.Tokens.Any(IsForeignCharacter);
    }

    /// <summary>The bracket that has no partner, or the operator or comma that lacks an operand; else null.</summary>
    public Token? FindBreak(RawLine line) =>
        UnmatchedBracket(line)
        ?? line.Tokens.Where((_, index) => index > 0 && LacksOperand(line, index)).FirstOrDefault();

    /// <summary>Whether it is a word that could be a keyword of QUEST's.</summary>
    public bool IsUnknownWord(Token token) => token.IsName && !IsValue(token);

    // Published code has one statement a line, so a ';' can part only declarations. "2,5" is a decimal comma.
    private static bool IsOutOfPlace(RawLine line, Token found, Token after) =>
        found switch
        {
            { Keyword: Keyword.To or Keyword.Var or Keyword.Const } => !StartsOperand(after),
            { Keyword: Keyword.Begin } => after.Kind != TokenKind.EndOfLine,
            { Kind: TokenKind.Semicolon } => !line.StartsLikeDeclaration || !after.IsName,
            { Kind: TokenKind.Comma } => after.Kind == TokenKind.Number,
            _ => found.Keyword.IsReserved() || RawLine.BracketStep(found) < 0,
        };

    private static Token? UnmatchedBracket(RawLine line)
    {
        Stack<Token> open = [];
        foreach (var token in line.Tokens)
        {
            if (token.Text is "(" or "[" or "{")
            {
                open.Push(token);
            }
            else if (token.Text is ")" or "]" or "}")
            {
                var pair = open.TryPop(out var opener) ? opener.Text + token.Text : "";
                if (pair is not ("()" or "[]" or "{}"))
                {
                    return token;
                }
            }
        }

        return open.FirstOrDefault();
    }

    private static bool IsForeignCharacter(Token token) =>
        token.Kind == TokenKind.UnclosedString
        || (token.Kind == TokenKind.Stray && token.Text is not ("{" or "}" or "?" or "&" or "|" or "!" or "~"));

    private static bool Touch(Token left, Token right) => left.Span.End == right.Span.Start;

    // "mod" may be an operator or a function.
    private static bool IsCall(Token name, Token next) =>
        name.Keyword == Keyword.None && next.Kind == TokenKind.OpenParen && SclCatalog.Function(name.Text) is not null;

    private static bool StartsOperand(Token token) =>
        token.IsName
        || Precedence.OfPrefix(token) > 0
        || token.Kind is TokenKind.Number or TokenKind.String or TokenKind.At or TokenKind.Hash
        || token.Text is "(" or "[" or "{" or "&" or "!" or "~";

    // "+=", "++", "<<" and ">>" are operators elsewhere.
    private static bool IsOneOperator(Token left, Token right) =>
        Touch(left, right) && left.Text + right.Text is "+=" or "-=" or "*=" or "/=" or "++" or "<<" or ">>";

    private bool LacksOperand(RawLine line, int index)
    {
        var before = line[index - 1];
        var token = line[index];
        var after = line[index + 1];
        var isSign = token.Kind != TokenKind.Word || token.Keyword.IsReserved();
        var joins = token.Kind == TokenKind.Comma || (isSign && Precedence.OfBinary(token) > 0);
        if (!joins || IsOneOperator(token, after) || (token.Text == "+" && IsOneOperator(before, token)))
        {
            return false;
        }

        // After a word that we do not know, a '*' may mean "all".
        var lacksRight = !StartsOperand(after) && !(token.Kind == TokenKind.Star && IsUnknownWord(before));
        var lacksLeft =
            Precedence.OfPrefix(token) == 0
            && token.Kind != TokenKind.Star
            && (RawLine.BracketStep(before) > 0 || before.Keyword.IsReserved());
        return (lacksRight && !(token.Kind == TokenKind.Comma && after.Keyword == Keyword.Var)) || lacksLeft;
    }

    private bool HasValuesSideBySide(RawLine line)
    {
        // A constant is declared by its name and its value, side by side.
        for (var index = 2; index < line.Length; index++)
        {
            var left = line[index - 1];
            var right = line[index];
            var endsValue = IsValue(left) || RawLine.BracketStep(left) < 0;
            var startsValue = IsValue(right) || IsCall(right, line[index + 1]);
            var isOneLiteral =
                Touch(left, right)
                && left.Kind == right.Kind
                && (left.Kind == TokenKind.String || left.Text.EndsWith('.'));
            var isTypeAfterSize = left.Kind == TokenKind.CloseBracket && Types.Named(right.Text) is not null;
            if (endsValue && startsValue && !isOneLiteral && !isTypeAfterSize)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsValue(Token token) =>
        token.Kind is TokenKind.Number or TokenKind.String
        || (
            token.IsName
            && (
                Declared.Contains(token.Text)
                || SclCatalog.Value(token.Text) is { Code: null }
                || Types.Named(token.Text)?.Type is { IsReference: false }
            )
        );

    // The binder knows better, but whether a line is an error must be settled when it is parsed.
    private HashSet<string> FindDeclared()
    {
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        var isInConst = false;
        foreach (var line in lines)
        {
            isInConst = line.Keyword == Keyword.None ? isInConst : line.Keyword == Keyword.Const;
            if (isInConst)
            {
                names.Add(line[0].Text);
            }
            else if (line.StartsLikeDeclaration || line.Keyword.StartsSubroutine())
            {
                var declared = Enumerable
                    .Range(0, line.Length)
                    .Where(index => line[index + 1].Kind is TokenKind.Colon or TokenKind.Comma);
                names.UnionWith(declared.Select(index => line[index].Text));
            }
        }

        return names;
    }
}
