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
internal static class ArgumentGrammar
{
    private static readonly ConcurrentDictionary<Parameter, Parser<Lexeme, ExpressionSyntax>> FieldsByParameter = [];

    /// <summary>The whole text of a table's field. It never fails.</summary>
    public static Parser<Lexeme, ExpressionSyntax> Field(Parameter parameter) =>
        FieldsByParameter.GetOrAdd(parameter, WholeText);

    public static Parser<Lexeme, ExpressionSyntax> Of(Parameter parameter) =>
        parameter.Repeats ? Several(One(parameter)) : One(parameter);

    private static Parser<Lexeme, ExpressionSyntax> WholeText(Parameter parameter) =>
        Recover(
            Of(parameter).Before(Choose(token => EndOfField(parameter, token))),
            start =>
                SkipWhile(_ => true)
                    .Map(ExpressionSyntax (end) => new UnreadableSyntax(start.Parser.Between(start, end)))
        );

    private static Parser<Lexeme, Lexeme> EndOfField(Parameter parameter, Lexeme token)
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

        return Missing<Lexeme>($"the end of the {parameter.Name.Replace('_', ' ')}");
    }

    private static Parser<Lexeme, ExpressionSyntax> One(Parameter parameter)
    {
        var value = ValueOf(parameter);
        return Choose(token =>
        {
            if (parameter.Also is { } word && (token.Matches(word) || (word == "Inf" && token.Is("Infinite"))))
            {
                return ExpressionGrammar.Keyword;
            }

            // A value that is missing must not take the next line's statement for itself.
            var isNextStatement = token.Index > 0 && token.StartsLine && token.StartsStatement;
            return isNextStatement && parameter.Kind != ParameterKind.Condition
                ? Missing<ExpressionSyntax>(parameter.Expectation)
                : value;
        });
    }

    private static Parser<Lexeme, ExpressionSyntax> ValueOf(Parameter parameter)
    {
        var expressions = ExpressionGrammar.Of(parameter);
        return parameter.Kind switch
        {
            ParameterKind.Time => TimeGrammar.Time(parameter).Map(ExpressionSyntax (time) => time),
            ParameterKind.Condition or ParameterKind.Message => expressions.Value,
            ParameterKind.Requests or ParameterKind.Uses or ParameterKind.Carriers => RequestGrammar.Request(
                parameter.Kind
            ),
            ParameterKind.Holdings => Several(RequestGrammar.Item(parameter.Kind)),
            ParameterKind.Menu => Menu(),
            ParameterKind.Target => MaybeInBrackets(expressions.Operand),
            ParameterKind.Call => expressions.Operand,
            _ => parameter.NamesSomething ? expressions.Operand : expressions.Number,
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
            ExpressionGrammar.Of(StandardParameters.Message).Value.Before(Expect(":")),
            Of(StandardParameters.Number)
        );
        return CommaSeparated(choice)
            .Map(ExpressionSyntax (choices) => new SequenceSyntax([.. choices.SelectMany(each => each)]));
    }
}
