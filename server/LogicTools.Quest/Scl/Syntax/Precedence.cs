namespace LogicTools.Quest.Scl.Syntax;

/// <summary>How tightly operators bind: higher is tighter, and zero is not an operator.</summary>
internal static class Precedence
{
    public const int Power = 8;

    public static int OfPrefix(Token token) =>
        token switch
        {
            { Keyword: Keyword.Not } => 3,
            { Kind: TokenKind.Minus or TokenKind.Plus } => 7,
            _ => 0,
        };

    // '=' is never right here. It is taken as '==', so that the mistake gets its own message and no other.
    public static int OfBinary(Token token) =>
        token.Kind switch
        {
            TokenKind.Word => token.Keyword switch
            {
                Keyword.Or => 1,
                Keyword.And => 2,
                Keyword.Mod or Keyword.Div => 6,
                _ => 0,
            },
            TokenKind.DoubleBar => 1,
            TokenKind.DoubleAmpersand => 2,
            TokenKind.Assign or (>= TokenKind.Equal and <= TokenKind.AtLeast) => 4,
            TokenKind.Plus or TokenKind.Minus => 5,
            TokenKind.Star or TokenKind.Slash or TokenKind.Percent => 6,
            TokenKind.Power => Power,
            _ => 0,
        };
}
