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
/// Values and their operators. There is a grammar for each slot, because a value that is missing is asked for in the
/// slot's words, and completion offers what the slot takes.
/// </summary>
internal sealed class ExpressionGrammar
{
    private static readonly ConcurrentDictionary<Slot, ExpressionGrammar> BySlot = [];
    private static readonly ConcurrentDictionary<BuiltinFunction, Parser<Lexeme, Expression>> CallsByFunction = [];
    private static readonly Slot AnyValue = new("value", SlotKind.Message);

    private static readonly Parser<Lexeme, Expression> Literal = Take.Map(Expression (token) => new Literal(token));

    private static readonly Parser<Lexeme, Expression> Name = Take.Map(Expression (name) => new NameUse(name));

    /// <summary>A subroutine that has no parameters needs no brackets.</summary>
    private static readonly Parser<Lexeme, Expression> BareCall = Take.Map(
        Expression (name) => new Call(name, [], name)
    );

    /// <summary><c>name[index, ...]</c>, or <c>name[]</c> for the whole array.</summary>
    private static readonly Parser<Lexeme, Expression> Cell = Map(
        Expression (name, indexes, close) => indexes is null ? new NameUse(name) : new Cell(name, indexes, close),
        Take.Before(Next),
        Maybe(token => !token.Matches("]"), CommaSeparated(_ => Inner!.Value)),
        Close("]")
    );

    /// <summary><c>network.node</c> or <c>location.2</c>.</summary>
    private static readonly Parser<Lexeme, Expression> Member = Take.Before(Next)
        .Then(NodeOf, Expression (owner, node) => new Member(new(owner), node));

    private readonly Slot slot;
    private readonly Parser<Lexeme, Expression>?[] levels = new Parser<Lexeme, Expression>?[Precedence.Power + 2];

    private ExpressionGrammar(Slot slot)
    {
        this.slot = slot;
        Operand = Choose(OperandAt);
    }

    /// <summary>A word in place of a value, such as <c>All</c>.</summary>
    public static Parser<Lexeme, Expression> Keyword { get; } = Take.Map(Expression (word) => new Keyword(word));

    /// <summary>The grammar of what is inside a value, where the slot no longer matters.</summary>
    public static ExpressionGrammar Inner { get; } = Of(AnyValue);

    /// <summary>A literal, a name, a call, a cell or a bracket.</summary>
    public Parser<Lexeme, Expression> Operand { get; }

    /// <summary>A value with any operators.</summary>
    public Parser<Lexeme, Expression> Value => AtLevel(Precedence.Concatenation);

    /// <summary>Nothing looser than a sum, so that an <c>And</c> or <c>=</c> after it is the statement's.</summary>
    public Parser<Lexeme, Expression> Number => AtLevel(Precedence.Sum);

    private static Parser<Lexeme, Expression> UserCall => field ??= Call([]);

    private Parser<Lexeme, Expression> Bracketed =>
        field ??= Map(
            Expression (open, inner, close) => new Bracketed(open, inner, close),
            Take,
            Value,
            Close(")", certain: false)
        );

    public static ExpressionGrammar Of(Slot slot) => BySlot.GetOrAdd(slot, each => new(each));

    private Parser<Lexeme, Expression> AtLevel(int loosest) => levels[loosest] ??= Operations(loosest);

    private Parser<Lexeme, Expression> Operations(int loosest)
    {
        var operations = Nested(
            Chain(
                Choose(token => PrefixedAt(token, loosest)),
                token => Precedence.OfBinary(token.Token) >= loosest,
                RightOf,
                (left, sign, right) => new Binary(left, sign.Token, right)
            )
        );
        var isWholeCondition = slot.Kind == SlotKind.Condition && loosest == Precedence.Concatenation;
        return isWholeCondition ? operations.Before(Peek(OfferConnectives)) : operations;
    }

    private Parser<Lexeme, Expression> PrefixedAt(Lexeme token, int loosest) =>
        token.Text switch
        {
            "-" or "+" => Prefixed(Inner.AtLevel(Math.Max(loosest, Precedence.Power))),
            "$" => Prefixed(Inner.AtLevel(Precedence.Or)),
            _ when token.Is("Not") && !token.IsDeclared => Prefixed(AtLevel(Math.Max(loosest, Precedence.Not))),
            _ => Operand,
        };

    private Parser<Lexeme, Expression> OperandAt(Lexeme token)
    {
        token.Offer(slot);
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
            return Missing<Expression>(slot == AnyValue ? "a value" : slot.Expectation);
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

    private static Parser<Lexeme, Expression> Prefixed(Parser<Lexeme, Expression> operand) =>
        Map(Expression (sign, value) => new Unary(sign, value), Take, operand);

    private static Parser<Lexeme, Expression> RightOf(Lexeme sign)
    {
        var next = sign.Following;
        if (!sign.Parser.TryCountOperator(next))
        {
            return GiveUp<Expression>();
        }

        if (sign.Text is "==" or "!=")
        {
            var meant = sign.Is("==") ? "=" : "<>";
            var message = $"'{sign.Text}' is not in ProModel's manual; it is read as '{meant}'";
            sign.Parser.Findings.Add(FrontEndRules.UnknownSyntax, sign.Token, message, meant: meant);
        }

        // A sum that was left unfinished must not take the next line's statement for its operand.
        var level = Precedence.OfBinary(sign.Token);
        if (level >= Precedence.Sum && next.StartsLine && next.StartsStatement)
        {
            return Missing<Expression>("a value");
        }

        return Inner.AtLevel(level + 1);
    }

    /// <summary><c>name([argument, ...])</c></summary>
    private static Parser<Lexeme, Expression> Call(IReadOnlyList<Slot> parameters)
    {
        var known = parameters.Select(Argument).ToArray();
        var extra = Argument(AnyValue);
        var list = CommaSeparated(index => index < known.Length ? known[index] : extra);
        var call = Map(
            Expression (name, arguments, close) => new Call(name, arguments ?? [], close),
            Take.Before(Next),
            Maybe(token => !token.Is(")"), list),
            Close(")")
        );
        return Recover(call, name => Peek(stop => OfferSignature(name, stop)).Then(AlreadyReported<Expression>()));
    }

    private static Parser<Lexeme, Expression> Argument(Slot parameter) =>
        If(
            token =>
                (token.IsTimeUnit || token.Is("Default")) && (parameter.Kind == SlotKind.TimeUnit || !token.IsDeclared),
            Keyword,
            Of(parameter).Value
        );

    private static Parser<Lexeme, Token> NodeOf(Token owner) =>
        Choose(token =>
        {
            token.Offer(new(owner.Text, SlotKind.Node));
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
