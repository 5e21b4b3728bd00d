using System.Collections.Concurrent;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.ProModel.Syntax.Lexeme>;
using static LogicTools.ProModel.Syntax.Mistakes;
using static LogicTools.ProModel.Syntax.TokenParsers;
using static Pidgin.Parser;

namespace LogicTools.ProModel.Syntax;

/// <summary>What fills one place of a statement or of a table.</summary>
internal static class SlotGrammar
{
    private static readonly ConcurrentDictionary<Slot, Parser<Lexeme, ExpressionSyntax>> FieldsBySlot = [];

    /// <summary>The whole text of a table's field. It never fails.</summary>
    public static Parser<Lexeme, ExpressionSyntax> Field(Slot slot) => FieldsBySlot.GetOrAdd(slot, WholeText);

    public static Parser<Lexeme, ExpressionSyntax> Of(Slot slot) => slot.Repeats ? Several(One(slot)) : One(slot);

    private static Parser<Lexeme, ExpressionSyntax> WholeText(Slot slot) =>
        Recover(
            Of(slot).Before(Choose(token => EndOfField(slot, token))),
            start =>
                SkipWhile(_ => true)
                    .Map(ExpressionSyntax (end) => new UnreadableSyntax(start.Parser.Between(start, end)))
        );

    private static Parser<Lexeme, Lexeme> EndOfField(Slot slot, Lexeme token)
    {
        if (token.IsEnd)
        {
            return Here;
        }

        if (token.Following.Is(":"))
        {
            return Mistake<Lexeme>(token, "write one property a line");
        }

        if (token.Is(",") && token.Following.Kind == TokenKind.Number)
        {
            return Mistake<Lexeme>(token, "expected one value; a number has a decimal point, and no commas");
        }

        return Missing<Lexeme>($"the end of the {slot.Name.Replace('_', ' ')}");
    }

    private static Parser<Lexeme, ExpressionSyntax> One(Slot slot)
    {
        var value = ValueOf(slot);
        return Choose(token =>
        {
            if (slot.Also is { } word && (token.Matches(word) || (word == "Inf" && token.Is("Infinite"))))
            {
                return ExpressionGrammar.Keyword;
            }

            // A value that is missing must not take the next line's statement for itself.
            var isNextStatement = token.Index > 0 && token.StartsLine && token.StartsStatement;
            return isNextStatement && slot.Kind != SlotKind.Condition
                ? Missing<ExpressionSyntax>(slot.Expectation)
                : value;
        });
    }

    private static Parser<Lexeme, ExpressionSyntax> ValueOf(Slot slot)
    {
        var expressions = ExpressionGrammar.Of(slot);
        return slot.Kind switch
        {
            SlotKind.Time => TimeGrammar.Time(slot).Map(ExpressionSyntax (time) => time),
            SlotKind.Condition or SlotKind.Message => expressions.Value,
            SlotKind.Requests or SlotKind.Uses or SlotKind.Carriers => RequestGrammar.Request(slot.Kind),
            SlotKind.Holdings => Several(RequestGrammar.Item(slot.Kind)),
            SlotKind.Menu => Menu(),
            SlotKind.Target => MaybeInBrackets(expressions.Operand),
            SlotKind.Call => expressions.Operand,
            _ => slot.NamesSomething ? expressions.Operand : expressions.Number,
        };
    }

    private static Parser<Lexeme, ExpressionSyntax> Several(Parser<Lexeme, ExpressionSyntax> item) =>
        CommaSeparated(item).Map(ExpressionSyntax (items) => new SequenceSyntax(items));

    private static Parser<Lexeme, ExpressionSyntax> MaybeInBrackets(Parser<Lexeme, ExpressionSyntax> target) =>
        If(token => token.Is("("), Next.Then(target).Before(Expect(")")), target);

    /// <summary><c>label: value, ...</c></summary>
    private static Parser<Lexeme, ExpressionSyntax> Menu()
    {
        var choice = Map(
            (label, value) => new[] { label, value },
            ExpressionGrammar.Of(StandardSlots.Message).Value.Before(Expect(":")),
            Of(StandardSlots.Number)
        );
        return CommaSeparated(choice)
            .Map(ExpressionSyntax (choices) => new SequenceSyntax([.. choices.SelectMany(each => each)]));
    }
}
