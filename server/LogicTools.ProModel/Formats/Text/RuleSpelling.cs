using LogicTools.Core.Text;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Text;

/// <summary>
/// A routing line may have its rule as ProModel's Rule column shows it: <c>FIRST 1</c>, <c>0.75 1</c> or
/// <c>IF Size = 2, 1</c>. The number at the end is the quantity of the block.
/// </summary>
internal static class RuleSpelling
{
    /// <summary>
    /// Moves the parts of such a rule to the fields that they belong in. Anything else is left as it is.
    /// </summary>
    public static void Separate(Record route)
    {
        if (route["rule"] is not { } rule || (route["argument"] is null && Lexer.IsName(rule.Text)))
        {
            return;
        }

        var written = new FieldValue(rule.File, rule.Location.Span.To((route["argument"] ?? rule).Location.Span));
        var tokens = Lexer.Lex(written).Tokens[..^1];
        if (tokens.Count == 0 || tokens[0].Is("probability") || tokens[0].Is("condition"))
        {
            return;
        }

        var quantityStart = 1;
        if (tokens[0].Kind == TokenKind.Number)
        {
            quantityStart += tokens is [_, { Text: "%" }, ..] ? 1 : 0;
            SetRule(route, "probability", tokens[..quantityStart]);
        }
        else if (tokens[0].Is("If"))
        {
            quantityStart = EndOfCondition(tokens);
            SetRule(route, "condition", tokens[1..quantityStart]);
        }

        var quantity = tokens.Skip(quantityStart).SkipWhile(token => token.Is(",")).ToList();
        if (quantity.Count > 0)
        {
            SetQuantity(route, ValueOf(quantity), hasArgument: route.Word("rule") is "probability" or "condition");
        }
    }

    private static void SetRule(Record route, string rule, List<Token> argument)
    {
        route.Values["rule"] = route.Values["rule"] with { Text = rule };
        route.Values.Remove("argument");
        if (argument.Count > 0)
        {
            route.Values["argument"] = ValueOf(argument);
        }
    }

    private static void SetQuantity(Record route, FieldValue quantity, bool hasArgument)
    {
        var block = route.Parent!;
        var fits = block.Children[0] == route && block["quantity"] is null;
        if (fits)
        {
            block.Values["quantity"] = quantity;
        }

        if (fits || quantity.Text == (block.Text("quantity") ?? "1"))
        {
            if (!hasArgument)
            {
                route.Values.Remove("argument");
            }
        }
        else if (hasArgument)
        {
            // A second quantity stays in the argument, where the checks report it.
            var start = route.LocationOf("argument").Span.Start;
            route.Values["argument"] = new(quantity.File, new TextSpan(start, quantity.Location.Span.End));
        }
    }

    private static int EndOfCondition(List<Token> tokens)
    {
        var depth = 0;
        foreach (var (index, token) in tokens.Index())
        {
            depth += token.BracketStep;
            if (depth == 0 && token.Is(","))
            {
                return index;
            }
        }

        return tokens.Count;
    }

    private static FieldValue ValueOf(List<Token> tokens) =>
        new(tokens[0].Location.File, tokens[0].Location.Span.To(tokens[^1].Location.Span));
}
