using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>An SCL expression that is given as text: by a watch, or in a BCL command.</summary>
/// <param name="Bound">Null when it cannot be read.</param>
/// <param name="Mistake">What keeps it from being worked out, or null.</param>
public sealed record TextExpression(FileScope Unit, BoundExpression? Bound, BindingLog Log, string? Mistake)
{
    public static TextExpression Bind(FileScope unit, Scope scope, string text)
    {
        var context = new BindingContext(unit, scope, new("expression", text), new());
        if (RawLine.SplitPlainly(Lexer.Lex(text).Tokens) is not [var line])
        {
            return new(unit, null, context.Log, "expected one expression");
        }

        var syntax = LineParser.ParseExpression(context.File, line, out var problem);
        if (problem is not null)
        {
            return new(unit, null, context.Log, problem.Message);
        }

        var bound = context.BindExpression(syntax!);
        return new(unit, bound, context.Log, bound.Descendants().OfType<BoundUnknown>().FirstOrDefault()?.Reason);
    }

    /// <summary>Also a mistake: that it gives no number.</summary>
    public TextExpression AsNumber()
    {
        if (Mistake is not null)
        {
            return this;
        }

        if (Conversions.TryConvert(Bound!, SclType.Real) is { } real)
        {
            return this with { Bound = real };
        }

        var given = Bound!.Type == SclType.Nothing ? "no value" : Conversions.Describe(Bound.Type);
        return this with { Mistake = $"it gives {given}, not a number" };
    }
}
