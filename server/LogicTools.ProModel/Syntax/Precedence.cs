using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Syntax;

/// <summary>How tightly operators bind: higher is tighter, and zero is not an operator.</summary>
internal static class Precedence
{
    public const int Concatenation = 1;
    public const int Or = 2;
    public const int And = 3;
    public const int Not = 4;
    public const int Comparison = 5;
    public const int Sum = 6;
    public const int Product = 7;
    public const int Power = 8;

    public static int OfBinary(Token token) =>
        token.Text switch
        {
            "$" => Concatenation,
            "=" or "<>" or "<" or "<=" or ">" or ">=" or "==" or "!=" => Comparison,
            "+" or "-" => Sum,
            "*" or "/" or "@" => Product,
            "**" => Power,
            _ when token.Is("Or") => Or,
            _ when token.Is("And") => And,
            _ when token.Is("Mod") => Product,
            _ => 0,
        };
}
