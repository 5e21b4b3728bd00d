using System.Collections.Concurrent;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.ProModel.Syntax.Lexeme>;
using static LogicTools.ProModel.Syntax.Mistakes;
using static LogicTools.ProModel.Syntax.TokenParsers;
using static Pidgin.Parser;

namespace LogicTools.ProModel.Syntax;

/// <summary>
/// Values and their operators. There is a grammar for each parameter, because a value that is missing is asked for
/// in the parameter's words, and completion offers what the parameter takes.
/// </summary>
internal sealed class ExpressionGrammar
{
    private static readonly ConcurrentDictionary<Parameter, ExpressionGrammar> ByParameter = [];
    private static readonly ConcurrentDictionary<BuiltinFunction, Parser<Lexeme, ExpressionSyntax>> CallsByFunction =
    [];
    private static readonly Parameter AnyValue = new("value", ParameterKind.Message);

    private static readonly Parser<Lexeme, ExpressionSyntax> Literal = Take.Map(
        ExpressionSyntax (token) => new LiteralSyntax(token)
    );

    private static readonly Parser<Lexeme, ExpressionSyntax> Name = Take.Map(
        ExpressionSyntax (name) => new NameSyntax(name)
    );

    /// <summary>A subroutine that has no parameters needs no brackets.</summary>
    private static readonly Parser<Lexeme, ExpressionSyntax> BareCall = Take.Map(
        ExpressionSyntax (name) => new CallSyntax(name, [], name)
    );

    /// <summary><c>name[index, ...]</c>, or <c>name[]</c> for the whole array.</summary>
    private static readonly Parser<Lexeme, ExpressionSyntax> Cell = Map(
        ExpressionSyntax (name, indexes, close) =>
            indexes is null ? new NameSyntax(name) : new CellSyntax(name, indexes, close),
        Take.Before(Next),
        Maybe(token => !token.Matches("]"), CommaSeparated(_ => Inner!.Value)),
        Close("]")
    );

    /// <summary><c>network.node</c> or <c>location.2</c>.</summary>
    private static readonly Parser<Lexeme, ExpressionSyntax> Member = Take.Before(Next)
        .Then(NodeOf, ExpressionSyntax (owner, node) => new MemberSyntax(owner, node));

    private readonly Parameter parameter;
    private readonly Parser<Lexeme, ExpressionSyntax>?[] levels = new Parser<Lexeme, ExpressionSyntax>?[
        Precedence.Power + 2
    ];

    private ExpressionGrammar(Parameter parameter)
    {
        this.parameter = parameter;
        Operand = Choose(OperandAt);
    }

    /// <summary>A word in place of a value, such as <c>All</c>.</summary>
    public static Parser<Lexeme, ExpressionSyntax> Keyword { get; } =
        Take.Map(ExpressionSyntax (word) => new KeywordSyntax(word));

    /// <summary>The grammar of what is inside a value, where the parameter no longer matters.</summary>
    public static ExpressionGrammar Inner { get; } = Of(AnyValue);

    /// <summary>A literal, a name, a call, a cell or a bracket.</summary>
    public Parser<Lexeme, ExpressionSyntax> Operand { get; }

    /// <summary>A value with any operators.</summary>
    public Parser<Lexeme, ExpressionSyntax> Value => AtLevel(Precedence.Concatenation);

    /// <summary>Nothing looser than a sum, so that an <c>And</c> or <c>=</c> after it is the statement's.</summary>
    public Parser<Lexeme, ExpressionSyntax> Number => AtLevel(Precedence.Sum);

    private static Parser<Lexeme, ExpressionSyntax> UserCall => field ??= Call([]);

    private Parser<Lexeme, ExpressionSyntax> Bracketed =>
        field ??= Map(
            ExpressionSyntax (open, inner, close) => new BracketedSyntax(open, inner, close),
            Take,
            Value,
            Close(")", certain: false)
        );

    public static ExpressionGrammar Of(Parameter parameter) => ByParameter.GetOrAdd(parameter, each => new(each));

    private Parser<Lexeme, ExpressionSyntax> AtLevel(int loosest) => levels[loosest] ??= Operations(loosest);

    private Parser<Lexeme, ExpressionSyntax> Operations(int loosest)
    {
        var operations = Nested(
            Chain(
                Choose(token => PrefixedAt(token, loosest)),
                token => Precedence.OfBinary(token.Token) >= loosest,
                RightOf,
                (left, sign, right) => new BinarySyntax(left, sign.Token, right)
            )
        );
        var isWholeCondition = parameter.Kind == ParameterKind.Condition && loosest == Precedence.Concatenation;
        return isWholeCondition ? operations.Before(Peek(OfferConnectives)) : operations;
    }

    private Parser<Lexeme, ExpressionSyntax> PrefixedAt(Lexeme token, int loosest) =>
        token.Text switch
        {
            "-" or "+" => Prefixed(Inner.AtLevel(Math.Max(loosest, Precedence.Power))),
            "$" => Prefixed(Inner.AtLevel(Precedence.Or)),
            _ when token.Is("Not") && !token.IsDeclared => Prefixed(AtLevel(Math.Max(loosest, Precedence.Not))),
            _ => Operand,
        };

    private Parser<Lexeme, ExpressionSyntax> OperandAt(Lexeme token)
    {
        token.Offer(parameter);
        if (token.Kind is TokenKind.Number or TokenKind.String)
        {
            return Literal;
        }

        if (token.Is("("))
        {
            return Bracketed;
        }

        var suffix = token.Following.IsOnLine ? token.Following.Text : "";
        var isFunction = token.Function is not null && (suffix == "(" || !token.StartsCommand);
        if (!token.IsName && !isFunction)
        {
            return Missing<ExpressionSyntax>(parameter == AnyValue ? "a value" : parameter.Expectation);
        }

        return suffix switch
        {
            "(" when token.Function is { } function => CallsByFunction.GetOrAdd(
                function,
                each => Call(each.Parameters)
            ),
            "(" => UserCall,
            _ when token.IsSubroutine && !token.Following.Is("[") => BareCall,
            "[" => Cell,
            "." => Member,
            _ => Name,
        };
    }

    private static Parser<Lexeme, ExpressionSyntax> Prefixed(Parser<Lexeme, ExpressionSyntax> operand) =>
        Map(ExpressionSyntax (sign, value) => new UnarySyntax(sign, value), Take, operand);

    private static Parser<Lexeme, ExpressionSyntax> RightOf(Lexeme sign)
    {
        var next = sign.Following;
        if (!sign.Parser.TryCountOperator(next))
        {
            return GiveUp<ExpressionSyntax>();
        }

        if (sign.Text is "==" or "!=")
        {
            UnknownSyntaxRule.ForeignComparison(sign.Parser.Findings, sign.Token);
        }

        // A sum that was left unfinished must not take the next line's statement for its operand.
        var level = Precedence.OfBinary(sign.Token);
        if (level >= Precedence.Sum && next.StartsLine && next.StartsStatement)
        {
            return Missing<ExpressionSyntax>("a value");
        }

        return Inner.AtLevel(level + 1);
    }

    /// <summary><c>name([argument, ...])</c></summary>
    private static Parser<Lexeme, ExpressionSyntax> Call(IReadOnlyList<Parameter> parameters)
    {
        var known = parameters.Select(Argument).ToArray();
        var extra = Argument(AnyValue);
        var list = CommaSeparated(index => index < known.Length ? known[index] : extra);
        var call = Map(
            ExpressionSyntax (name, arguments, close) => new CallSyntax(name, arguments ?? [], close),
            Take.Before(Next),
            Maybe(token => !token.Is(")"), list),
            Close(")")
        );
        return Recover(
            call,
            name => Peek(stop => OfferSignature(name, stop)).Then(AlreadyReported<ExpressionSyntax>())
        );
    }

    private static Parser<Lexeme, ExpressionSyntax> Argument(Parameter parameter) =>
        If(
            token =>
                (token.IsTimeUnit || token.Is("Default"))
                && (parameter.Kind == ParameterKind.TimeUnit || !token.IsDeclared),
            Keyword,
            Of(parameter).Value
        );

    private static Parser<Lexeme, Token> NodeOf(Token owner) =>
        Choose(token =>
        {
            token.Offer(new(owner.Text, ParameterKind.Node));
            return token.IsOnLine && token.Kind is TokenKind.Word or TokenKind.Number ? Take : Missing<Token>("a node");
        });

    private static Parser<Lexeme, Token> Close(string bracket, bool certain = true)
    {
        var misplacedUnit = Choose(unit =>
            Mistake<Token>(unit, $"a unit of time goes after the closing bracket, as in 'E(10) {unit.Text}'", certain)
        );
        return If(token => token.IsTimeUnit, misplacedUnit, Expect(bracket));
    }

    private static Lexeme OfferConnectives(Lexeme next)
    {
        if (next.IsEnd)
        {
            next.Parser.Expected.Words.UnionWith(["And", "Or"]);
        }

        return next;
    }

    // Of the calls that are open where the text ends, the innermost fails first.
    private static Lexeme OfferSignature(Lexeme name, Lexeme stop)
    {
        if (stop.IsEnd)
        {
            stop.Parser.Expected.Call ??= (name.Token, name.Following.CountCommasUpTo(stop));
        }

        return stop;
    }
}
