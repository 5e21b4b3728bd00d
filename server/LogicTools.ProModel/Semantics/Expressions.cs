using LogicTools.Core.Editing;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

/// <summary>
/// A piece of logic whose names have been resolved. The binder builds these from the syntax tree, and nothing changes
/// them afterwards. Rules, the editor and the compiler read only this tree.
/// </summary>
public abstract class Node(Token first, Token last) : TokenRange(first, last)
{
    public virtual IEnumerable<Node> Children => [];

    /// <summary>This node and all under it, in source order.</summary>
    public List<Node> Descendants()
    {
        List<Node> nodes = [];
        AddTo(nodes);
        return nodes;
    }

    protected static List<Node> Present(params ReadOnlySpan<Node?> nodes)
    {
        List<Node> present = new(nodes.Length);
        foreach (var node in nodes)
        {
            if (node is not null)
            {
                present.Add(node);
            }
        }

        return present;
    }

    // The parser's limits bound the depth.
    private void AddTo(List<Node> nodes)
    {
        nodes.Add(this);
        switch (this)
        {
            // The commonest nodes need no list of their children.
            case NameUse or Literal:
                break;
            case Binary binary:
                binary.Left.AddTo(nodes);
                binary.Right.AddTo(nodes);
                break;
            default:
                foreach (var child in Children)
                {
                    child.AddTo(nodes);
                }

                break;
        }
    }
}

public abstract class Expression(Token first, Token last) : Node(first, last)
{
    private DataType type;

    public DataType Type
    {
        get => type;
        init => type = value;
    }

    /// <summary>What its name means. Null for a name that is undeclared, or taken on trust.</summary>
    public ISymbol? Symbol { get; init; }

    /// <summary>Its value, when that is a number that is known without running.</summary>
    public double? Constant { get; init; }

    /// <summary>The table of which it is a row's number.</summary>
    public NameKind? Denotes { get; init; }

    /// <summary>Without the brackets around it.</summary>
    public Expression Bare => this is Bracketed bracketed ? bracketed.Inner.Bare : this;

    /// <summary>A copy about which nothing more will be reported.</summary>
    internal Expression WithUnknownType()
    {
        var copy = (Expression)MemberwiseClone();
        copy.type = DataType.Unknown;
        return copy;
    }
}

public sealed class Literal(Token token) : Expression(token, token)
{
    public string Text => First.Text[1..^1].Replace("\\n", "\n");
}

/// <summary>A word in place of a value: <c>All</c>, <c>Exit</c>, <c>Inf</c> or a unit of time.</summary>
public sealed class Keyword(Token token) : Expression(token, token);

public sealed class NameUse(Token token) : Expression(token, token);

/// <summary><c>Network.Node</c>, or <c>Location.2</c>.</summary>
public sealed class Member(NameUse owner, Token part) : Expression(owner.First, part)
{
    public NameUse Owner => owner;

    public override IEnumerable<Node> Children => [owner];
}

public sealed class Call(Token name, IReadOnlyList<Expression> arguments, Token last) : Expression(name, last)
{
    public IReadOnlyList<Expression> Arguments => arguments;

    public override IEnumerable<Node> Children => arguments;
}

public sealed class Cell(Token name, IReadOnlyList<Expression> indexes, Token last) : Expression(name, last)
{
    public IReadOnlyList<Expression> Indexes => indexes;

    public override IEnumerable<Node> Children => indexes;
}

public sealed class Bracketed(Token open, Expression inner, Token close) : Expression(open, close)
{
    public Expression Inner => inner;

    public override IEnumerable<Node> Children => [inner];
}

/// <summary>Its first token is its operator.</summary>
public sealed class Unary(Token sign, Expression operand) : Expression(sign, operand.Last)
{
    public Expression Operand => operand;

    public override IEnumerable<Node> Children => [operand];
}

/// <summary><c>And</c> and <c>Or</c> also join the resources of a request.</summary>
public sealed class Binary(Expression left, Token sign, Expression right) : Expression(left.First, right.Last)
{
    public Expression Left => left;

    public string Operator { get; } = OperatorOf(sign);

    public Expression Right => right;

    public override IEnumerable<Node> Children => [left, right];

    /// <summary>In lower case, with <c>mod</c> for <c>@</c>, and <c>$</c> for the comma in a message.</summary>
    public static string OperatorOf(Token sign) =>
        sign.Text switch
        {
            "@" => "mod",
            "," => "$",
            "==" => "=",
            "!=" => "<>",
            var text => text.ToLowerInvariant(),
        };
}

/// <param name="parts">Each with the seconds in its unit; null stands for the default unit.</param>
public sealed class Duration(Token first, IReadOnlyList<(Expression Amount, double? Seconds)> parts, Token last)
    : Expression(first, last)
{
    public IReadOnlyList<(Expression Amount, double? Seconds)> Parts => parts;

    public override IEnumerable<Node> Children => parts.Select(part => part.Amount);
}

/// <summary>Some units of one resource, in a <c>Get</c>, a <c>Use</c>, a <c>Free</c> or a <c>Move With</c>.</summary>
public sealed class ResourceItem(
    Expression? quantity,
    Expression resource,
    Expression? priority,
    Expression? time,
    Token last
) : Expression((quantity ?? resource).First, last)
{
    public Expression? Quantity => quantity;

    public Expression Resource => resource;

    public Expression? Priority => priority;

    public Expression? Time => time;

    public override IEnumerable<Node> Children => Present(quantity, resource, priority, time);
}

/// <summary>Things with commas between. A Prompt's menu has each label and then its value.</summary>
public sealed class Sequence(IReadOnlyList<Expression> items) : Expression(items[0].First, items[^1].Last)
{
    public IReadOnlyList<Expression> Items => items;

    public override IEnumerable<Node> Children => items;
}

/// <summary>Tokens with a mistake in them, which has been reported.</summary>
public sealed class Unreadable(IReadOnlyList<Token> tokens) : Expression(tokens[0], tokens[^1])
{
    public IReadOnlyList<Token> Tokens => tokens;
}
