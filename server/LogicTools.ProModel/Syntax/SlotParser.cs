using LogicTools.ProModel.Catalog;
using static LogicTools.ProModel.Catalog.StandardSlots;

namespace LogicTools.ProModel.Syntax;

/// <summary>Parses what fills one place of a statement or of a table.</summary>
internal sealed class SlotParser(TokenReader reader, ExpressionParser expressions)
{
    public Expression Parse(Slot slot) => slot.Repeats ? new Sequence(expressions.ParseList(() => ParseOne(slot))) : ParseOne(slot);

    private Expression ParseOne(Slot slot)
    {
        if (slot.Also is { } word && (reader.IsAt(word) || (word == "Inf" && reader.Current.Is("Infinite"))))
        {
            return new Keyword(reader.Take());
        }

        // A value that is missing must not take the next line's statement for itself.
        if (
            reader.Position > 0
            && reader.Current.StartsLine
            && slot.Kind != SlotKind.Condition
            && reader.IsAtStatement()
            && !reader.IsAtEnd
        )
        {
            throw reader.Missing(slot.Expectation);
        }

        return slot.Kind switch
        {
            SlotKind.Time => expressions.ParseTime(slot),
            SlotKind.Condition or SlotKind.Message => expressions.Parse(slot),
            SlotKind.Requests or SlotKind.Uses or SlotKind.Carriers => ParseRequest(slot.Kind, "Or"),
            SlotKind.Holdings => new Sequence(expressions.ParseList(() => ParseItem(slot.Kind))),
            SlotKind.Menu => new Sequence([.. expressions.ParseList(ParseChoice).SelectMany(choice => choice)]),
            SlotKind.Target => ParseTarget(slot),
            SlotKind.Call => expressions.ParseOperand(slot),
            _ => slot.NamesSomething ? expressions.ParseOperand(slot) : expressions.Parse(slot, ExpressionParser.Sum),
        };
    }

    private Expression ParseTarget(Slot slot)
    {
        if (!reader.Current.Is("("))
        {
            return expressions.ParseOperand(slot);
        }

        reader.Take();
        var target = expressions.ParseOperand(slot);
        reader.Expect(")");
        return target;
    }

    private Expression[] ParseChoice()
    {
        var label = expressions.Parse(Message);
        reader.Expect(":");
        return [label, ParseOne(Number)];
    }

    private Expression ParseRequest(SlotKind kind, string joint)
    {
        Expression Part() => joint == "Or" && kind != SlotKind.Carriers ? ParseRequest(kind, "And") : ParseGroupOrItem(kind);
        var left = Part();
        while (reader.IsAt(joint))
        {
            reader.CountOperator();
            left = new Binary(left, reader.Take(), Part());
        }

        return left;
    }

    // A bracket holds a quantity when a resource or more arithmetic follows it, and otherwise a request.
    private Expression ParseGroupOrItem(SlotKind kind)
    {
        var open = reader.Current;
        if (
            !open.Is("(")
            || (reader.PastBrackets(0) is var after && (IsAtResource(after) || reader.Peek(after).Text is "+" or "-" or "*" or "/"))
        )
        {
            return ParseItem(kind);
        }

        reader.Take();
        reader.Nest();
        var group = new Bracketed(open, ParseRequest(kind, "Or"), reader.Expect(")"));
        reader.Depth--;
        return group;
    }

    private bool IsAtResource(int ahead)
    {
        var (token, next) = (reader.Peek(ahead), reader.Peek(ahead + 1));
        return !token.StartsLine
            && (
                token.Is("Res")
                || token.Is("OwnedResource")
                || token.Is("Resource")
                || (
                    reader.IsName(token)
                    && (next.StartsLine || next.Text is not ("=" or "[" or ":" or "("))
                    && (reader.IsDeclared(token) || !Statements.StartingWith(token.Text).Any())
                )
            );
    }

    private ResourceItem ParseItem(SlotKind kind)
    {
        var first = expressions.Parse(Resource, ExpressionParser.Sum);
        var isQuantity = IsAtResource(0) || first.Bare is Literal or Binary or Unary;
        var resource = isQuantity ? ParseOne(Resource) : first;
        var priority = kind != SlotKind.Holdings && reader.TakeIf(",") ? ParseOne(Priority) : null;
        while (priority is not null && reader.Current.Is(","))
        {
            reader.Findings.Add(
                ProModelRules.UnknownSyntax,
                reader.Take(),
                "only old versions of ProModel take more than one priority; LogicTools uses the first"
            );
            ParseOne(Priority);
        }

        var time = kind == SlotKind.Uses && reader.Expect("For") is not null ? ParseOne(Time) : null;
        return new(isQuantity ? first : null, resource, priority, time, reader.Previous);
    }
}
