namespace LogicTools.Quest.Scl.Syntax;

/// <summary>
/// Bounds the depth of a line's tree before it is parsed, since neither Pidgin nor our walks guard the stack.
/// </summary>
internal static class LineLimits
{
    public const int DeepestBrackets = 64;
    public const int MostOperators = 500;

    /// <summary>What the line has too much of, or null.</summary>
    public static string? Exceeded(RawLine line)
    {
        if (line.Length <= DeepestBrackets)
        {
            return null;
        }

        // A comma ends one argument's operators, so a long list of short expressions stays shallow.
        Stack<int> operatorsOutside = [];
        int operators = 0,
            mostInsideArguments = 0;
        foreach (var token in line.Tokens)
        {
            switch (RawLine.BracketStep(token))
            {
                case > 0:
                    operatorsOutside.Push(++operators);
                    break;
                case < 0 when operatorsOutside.TryPop(out var outside):
                    mostInsideArguments = Math.Max(mostInsideArguments, operators - outside);
                    operators = outside;
                    break;
                case 0 when token.Kind == TokenKind.Comma && operatorsOutside.TryPeek(out var outside):
                    mostInsideArguments = Math.Max(mostInsideArguments, operators - outside);
                    operators = outside;
                    break;
                default:
                    operators += Nests(token) ? 1 : 0;
                    break;
            }

            if (operatorsOutside.Count > DeepestBrackets)
            {
                return $"brackets nested more than {DeepestBrackets} deep";
            }

            if (operators + mostInsideArguments > MostOperators)
            {
                return $"more than {MostOperators} operators in one expression";
            }
        }

        return null;
    }

    private static bool Nests(Token token) =>
        Precedence.OfBinary(token) > 0
        || token.Keyword is Keyword.Not or Keyword.Array
        || token.Kind is TokenKind.Arrow or TokenKind.Dot or TokenKind.At;
}
