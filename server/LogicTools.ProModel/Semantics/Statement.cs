using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Semantics;

public abstract class Statement(Token first, Token last) : Node(first, last);

/// <param name="isExplicit">It is written with Begin and End, or with braces.</param>
public sealed class Block(Token first, IReadOnlyList<Statement> statements, Token last, bool isExplicit)
    : Statement(first, last)
{
    public IReadOnlyList<Statement> Statements => statements;

    public bool IsExplicit => isExplicit;

    public override IEnumerable<Node> Children => statements;
}

public sealed class Conditional(Token first, Expression condition, Statement then, Statement? otherwise)
    : Statement(first, (otherwise ?? then).Last)
{
    public Expression Condition => condition;

    public Statement Then => then;

    public Statement? Otherwise => otherwise;

    public override Token HeadEnd => condition.Last;

    public override IEnumerable<Node> Children => Present(condition, then, otherwise);
}

/// <param name="test">The <c>While</c> or <c>Until</c>.</param>
public sealed class Loop(Token first, Token test, Expression condition, Statement body, Token last)
    : Statement(first, last)
{
    public Token Test => test;

    public Expression Condition => condition;

    public Statement Body => body;

    public bool TestsFirst => First == test;

    /// <summary>The truth of the condition with which it goes round again.</summary>
    public bool GoesOnWhen => test.Is("While");

    public override Token HeadEnd => TestsFirst ? condition.Last : First;

    public override IEnumerable<Node> Children => TestsFirst ? [condition, body] : [body, condition];
}

public sealed class LabelMark(NameUse name) : Statement(name.First, name.Last)
{
    public NameUse Name => name;
}

public sealed class Assignment(Expression target, Expression value) : Statement(target.First, value.Last)
{
    public Expression Target => target;

    public Expression Value => value;

    public override IEnumerable<Node> Children => [target, value];
}

/// <summary>One of the variables that a declaration names, with its first value if it has one.</summary>
public sealed record LocalDeclaration(NameUse Name, Expression? Value);

/// <summary>An <c>Int</c> or a <c>Real</c>.</summary>
public sealed class Declaration(Token first, IReadOnlyList<LocalDeclaration> locals, Token last)
    : Statement(first, last)
{
    public IReadOnlyList<LocalDeclaration> Locals => locals;

    public override IEnumerable<Node> Children => locals.SelectMany(local => Present(local.Value));
}

/// <summary>A statement of the catalog.</summary>
public sealed class Command(
    StatementForm form,
    Token first,
    IReadOnlyList<Token> words,
    IReadOnlyList<(Parameter Parameter, Expression Value)> arguments,
    Token last
) : Statement(first, last)
{
    public StatementForm Form => form;

    public IReadOnlyList<Token> Words => words;

    public IReadOnlyList<(Parameter Parameter, Expression Value)> Arguments => arguments;

    public IReadOnlyList<ResourceItem> Resources =>
        field ??= this["resources"] is { } request ? [.. request.Descendants().OfType<ResourceItem>()] : [];

    public override IEnumerable<Node> Children => arguments.Select(argument => argument.Value);

    public Expression? this[string parameter]
    {
        get
        {
            for (var index = 0; index < arguments.Count; index++)
            {
                if (arguments[index].Parameter.Name == parameter)
                {
                    return arguments[index].Value;
                }
            }

            return null;
        }
    }

    public bool Has(string word) => words.Any(token => token.Is(word));
}

/// <summary>A call, or a bare time, which old models have for a wait.</summary>
public sealed class Evaluation(Duration value) : Statement(value.First, value.Last)
{
    public Duration Value => value;

    /// <summary>The Wait or Move For that it stands for.</summary>
    public Command? Implied { get; init; }

    public override IEnumerable<Node> Children => [Implied ?? (Node)value];
}

/// <summary>It may do anything. The engine stops at it.</summary>
/// <param name="isReported">It has a syntax error; otherwise it starts with a word that we do not know.</param>
public sealed class UnknownStatement(IReadOnlyList<Token> tokens, bool isReported) : Statement(tokens[0], tokens[^1])
{
    public IReadOnlyList<Token> Tokens => tokens;

    public bool IsReported => isReported;
}
