using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Syntax;

internal abstract record StatementSyntax(Token First, Token Last) : SyntaxNode(First, Last)
{
    /// <summary>This statement and all inside it, in source order.</summary>
    public List<StatementSyntax> Flatten()
    {
        List<StatementSyntax> all = [];
        AddTo(all);
        return all;
    }

    private void AddTo(List<StatementSyntax> all)
    {
        all.Add(this);
        switch (this)
        {
            case BlockSyntax block:
                foreach (var statement in block.Statements)
                {
                    statement.AddTo(all);
                }

                break;
            case ConditionalSyntax conditional:
                conditional.Then.AddTo(all);
                conditional.Otherwise?.AddTo(all);
                break;
            case LoopSyntax loop:
                loop.Body.AddTo(all);
                break;
        }
    }
}

/// <param name="IsExplicit">It is written with Begin and End, or with braces.</param>
internal sealed record BlockSyntax(Token First, IReadOnlyList<StatementSyntax> Statements, Token Last, bool IsExplicit)
    : StatementSyntax(First, Last);

internal sealed record ConditionalSyntax(
    Token First,
    ExpressionSyntax Condition,
    StatementSyntax Then,
    StatementSyntax? Otherwise
) : StatementSyntax(First, (Otherwise ?? Then).Last);

/// <param name="Test">The <c>While</c> or <c>Until</c>.</param>
internal sealed record LoopSyntax(Token First, Token Test, ExpressionSyntax Condition, StatementSyntax Body, Token Last)
    : StatementSyntax(First, Last);

internal sealed record LabelSyntax(Token Name) : StatementSyntax(Name, Name);

internal sealed record AssignmentSyntax(ExpressionSyntax Target, ExpressionSyntax Value)
    : StatementSyntax(Target.First, Value.Last);

/// <summary>One of the variables that a declaration names, with its first value if it has one.</summary>
internal sealed record LocalSyntax(Token Name, ExpressionSyntax? Value);

/// <summary>An <c>Int</c> or a <c>Real</c>.</summary>
internal sealed record DeclarationSyntax(Token First, IReadOnlyList<LocalSyntax> Locals, Token Last)
    : StatementSyntax(First, Last);

/// <summary>A statement of the catalog.</summary>
internal sealed record CommandSyntax(
    StatementForm Form,
    Token First,
    IReadOnlyList<Token> Words,
    IReadOnlyList<(Parameter Parameter, ExpressionSyntax Value)> Arguments,
    Token Last
) : StatementSyntax(First, Last);

/// <summary>A call, or a bare time, which old models have for a wait.</summary>
internal sealed record EvaluationSyntax(DurationSyntax Value) : StatementSyntax(Value.First, Value.Last);

/// <param name="IsReported">It has a syntax error; otherwise it starts with a word that we do not know.</param>
internal sealed record UnknownStatementSyntax(IReadOnlyList<Token> Tokens, bool IsReported)
    : StatementSyntax(Tokens[0], Tokens[^1]);
