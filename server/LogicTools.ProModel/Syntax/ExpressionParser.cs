using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Syntax;

internal sealed class ExpressionParser(TokenReader reader)
{
    /// <summary>A place for a number takes nothing looser than a sum, so that <c>And</c> and <c>=</c> after it are the statement's.</summary>
    public const int Sum = 6;
    private const int Not = 4,
        Power = 8;
    private static readonly Slot AnyValue = new("value", SlotKind.Message);

    /// <summary>Whether a value can start here, on the line of the last token.</summary>
    public bool IsAtValue => reader.IsOnLine && !reader.IsAtStatement() && StartsOperand(reader.Current);

    /// <summary>Old models have their colon times in single quotes, as in <c>':45'</c>.</summary>
    public bool IsAtQuotedTime =>
        reader.Current.Is("'")
        && Enumerable
            .Range(1, TokenReader.MostOperators)
            .Select(reader.Peek)
            .TakeWhile(token => !token.StartsLine && token.Kind != TokenKind.End && !token.Is("'"))
            .Any(token => token.Is(":"));

    public bool StartsOperand(Token token) =>
        token.Kind is TokenKind.Number or TokenKind.String or TokenKind.UnclosedString
        || token.Text is "(" or "-" or "+" or "$"
        || reader.IsName(token)
        || Functions.Find(token.Text) is not null;

    public Expression Parse(Slot slot, int loosest = 1)
    {
        reader.Note(slot);
        reader.Nest();
        var left = ParsePrefixed(slot, loosest);
        while (LevelOf(reader.Current) is var level && level >= loosest)
        {
            var sign = reader.Take();
            reader.CountOperator();
            if (sign.Text is "==" or "!=")
            {
                reader.Findings.Add(
                    ProModelRules.UnknownSyntax,
                    sign,
                    $"'{sign.Text}' is not in ProModel's manual; it is read as '{(sign.Is("==") ? "=" : "<>")}'",
                    meant: sign.Is("==") ? "=" : "<>"
                );
            }

            if (reader.Current.StartsLine && level >= Sum && reader.IsAtStatement())
            {
                throw reader.Missing("a value");
            }

            left = new Binary(left, sign, Parse(AnyValue, level + 1));
        }

        if (reader.IsAtEnd && loosest == 1 && slot.Kind == SlotKind.Condition)
        {
            reader.Expected.Words.UnionWith(["And", "Or"]);
        }

        reader.Depth--;
        return left;
    }

    /// <summary>A number with or without a unit, or <c>h:m:s</c>, whose parts may be empty.</summary>
    public Duration ParseTime(Slot slot)
    {
        var first = reader.Current;
        if (IsAtQuotedTime)
        {
            reader.Take();
            var inner = ParseTime(slot);
            return new(first, inner.Parts, reader.Expect("'"));
        }

        List<Expression?> parts = [first.Is(":") ? null : Parse(slot, Sum)];
        while (parts.Count < 3 && reader.Current.Is(":") && (reader.IsOnLine || reader.Current == first))
        {
            reader.Take();
            parts.Add(
                IsAtValue
                && (
                    parts[^1] is null
                    || reader.Current.Kind == TokenKind.Number
                    || !reader.Peek(1).Is("(")
                    || reader.Current.Site.Span.Start == reader.Previous.Site.Span.End
                )
                    ? Parse(AnyValue, Sum)
                    : null
            );
        }

        if (parts.Count > 1)
        {
            var given = parts
                .Index()
                .Where(part => part.Item is not null)
                .Select(part => (part.Item!, (double?)Math.Pow(60, parts.Count - 1 - part.Index)))
                .ToList();
            return given.Count > 0 ? new(first, given, reader.Previous) : throw reader.Missing("a time");
        }

        var unit = Durations.SecondsPerUnit.Keys.FirstOrDefault(reader.TakeIf);
        if (
            unit is not null
            && reader.IsOnLine
            && (reader.Current.Kind == TokenKind.Number || reader.Current.Text is "+" or "-" or "*" or "/")
        )
        {
            throw reader.Fail(reader.Previous, "a time has one unit, at its end; write mixed units as h:m:s");
        }

        return new(first, [(parts[0]!, unit is null ? null : Durations.SecondsPerUnit[unit])], reader.Previous);
    }

    /// <summary>A literal, a name, a call, a cell or a bracket.</summary>
    public Expression ParseOperand(Slot slot)
    {
        reader.Note(slot);
        var token = reader.Current;
        if (token.Kind is TokenKind.Number or TokenKind.String)
        {
            return new Literal(reader.Take());
        }

        if (token.Is("("))
        {
            reader.Take();
            return new Bracketed(token, Parse(slot), Close(")", certain: false));
        }

        var isCall = reader.Peek(1).Is("(") && !reader.Peek(1).StartsLine;
        if (
            !reader.IsName(token)
            && !(token.Kind == TokenKind.Word && Functions.Find(token.Text) is not null && (isCall || !reader.IsAtCommand()))
        )
        {
            throw reader.Missing(slot == AnyValue ? "a value" : slot.Expectation);
        }

        reader.Take();
        if (isCall)
        {
            return new Call(token, ParseArguments(token), reader.Previous);
        }

        // A subroutine that has no parameters needs no brackets.
        if (reader.IsSubroutine(token) && !reader.Current.Is("["))
        {
            return new Call(token, [], token);
        }

        if (reader.IsOnLine && reader.Current.Is("["))
        {
            reader.Take();
            return reader.TakeIf("]") ? new NameUse(token) : new Cell(token, ParseList(() => Parse(AnyValue)), Close("]"));
        }

        if (!reader.IsOnLine || !reader.Current.Is("."))
        {
            return new NameUse(token);
        }

        reader.Take();
        reader.Note(new(token.Text, SlotKind.Node));
        return reader.Current.Kind is TokenKind.Word or TokenKind.Number && reader.IsOnLine
            ? new Member(new(token), reader.Take())
            : throw reader.Missing("a node");
    }

    public List<T> ParseList<T>(Func<T> item)
    {
        List<T> items = [item()];
        while (reader.TakeIf(","))
        {
            items.Add(item());
        }

        return items;
    }

    private static int LevelOf(Token token) =>
        token.Text switch
        {
            "$" => 1,
            "=" or "<>" or "<" or "<=" or ">" or ">=" or "==" or "!=" => 5,
            "+" or "-" => Sum,
            "*" or "/" or "@" => 7,
            "**" => Power,
            _ => token.Is("Or") ? 2
            : token.Is("And") ? 3
            : token.Is("Mod") ? 7
            : 0,
        };

    private Expression ParsePrefixed(Slot slot, int loosest) =>
        reader.Current switch
        {
            { Text: "-" or "+" } => new Unary(reader.Take(), Parse(AnyValue, Math.Max(loosest, Power))),
            { Text: "$" } => new Unary(reader.Take(), Parse(AnyValue, 2)),
            var word when word.Is("Not") && !reader.IsDeclared(word) => new Unary(reader.Take(), Parse(slot, Math.Max(loosest, Not))),
            _ => ParseOperand(slot),
        };

    private List<Expression> ParseArguments(Token name)
    {
        var parameters = Functions.Find(name.Text)?.Parameters ?? [];
        var index = 0;
        Expression Argument()
        {
            var slot = parameters.ElementAtOrDefault(index++) ?? AnyValue;
            return
                (Durations.SecondsPerUnit.ContainsKey(reader.Current.Text) || reader.Current.Is("Default"))
                && (slot.Kind == SlotKind.TimeUnit || !reader.IsDeclared(reader.Current))
                ? new Keyword(reader.Take())
                : Parse(slot);
        }

        try
        {
            reader.Take();
            var arguments = reader.Current.Is(")") ? [] : ParseList(Argument);
            Close(")");
            return arguments;
        }
        catch (SyntaxMistake) when (reader.IsAtEnd && reader.Expected.Call is null)
        {
            reader.Expected.Call = (name, Math.Max(index - 1, 0));
            throw;
        }
    }

    private Token Close(string bracket, bool certain = true) =>
        Durations.SecondsPerUnit.ContainsKey(reader.Current.Text)
            ? throw reader.Fail(
                reader.Current,
                $"a unit of time goes after the closing bracket, as in 'E(10) {reader.Current.Text}'",
                certain
            )
            : reader.Expect(bracket);
}
