using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>The location of a statement with a body is its first line.</summary>
public abstract class BoundStatement(SourceLocation location) : BoundNode(location)
{
    /// <summary>The whole statement, with any body and closing line.</summary>
    public TextSpan Extent { get; init; } = location.Span;
}

public sealed class BoundBlock(SourceLocation location, IReadOnlyList<BoundStatement> statements)
    : BoundStatement(location)
{
    public IReadOnlyList<BoundStatement> Statements => statements;

    public override IReadOnlyList<BoundNode> Children => statements;
}

/// <summary>
/// It may do anything: jump, end the logic, or use what it mentions. The engine stops at it with
/// <paramref name="reason"/>.
/// </summary>
public sealed class BoundUnknownStatement(SourceLocation location, string reason, IReadOnlyList<BoundNode> mentions)
    : BoundStatement(location)
{
    public string Reason => reason;

    public override IReadOnlyList<BoundNode> Children => mentions;
}

public sealed class BoundAssignment(SourceLocation location, BoundExpression target, BoundExpression value)
    : BoundStatement(location)
{
    public BoundExpression Target => target;

    public BoundExpression Value => value;

    public override IReadOnlyList<BoundNode> Children => [target, value];
}

public sealed class BoundCallStatement(SourceLocation location, BoundCall call) : BoundStatement(location)
{
    public BoundCall Call => call;

    public override IReadOnlyList<BoundNode> Children => [call];
}

/// <param name="words">The words that were written, in capitals.</param>
public sealed class BoundSentence(
    SourceLocation location,
    Sentence form,
    IReadOnlyList<string> words,
    IReadOnlyList<BoundArgument> arguments
) : BoundStatement(location)
{
    public Sentence Form => form;

    public IReadOnlyList<string> Words => words;

    public IReadOnlyList<BoundArgument> Arguments => arguments;

    /// <summary>Stores the part that it has taken, if it is written as the right side of an assignment.</summary>
    public BoundAssignment? Result { get; init; }

    public override IReadOnlyList<BoundNode> Children =>
        [.. arguments.Select(argument => argument.Value), .. Result is null ? [] : new BoundNode[] { Result }];
}

/// <summary>
/// One arm of an <c>if</c> or a <c>switch</c>: any of its tests picks it, and with none it is the default.
/// </summary>
public sealed record BoundBranch(SourceLocation Location, IReadOnlyList<BoundExpression> Tests, BoundBlock Body);

/// <summary>
/// An <c>if</c>, whose tests are conditions, or a <c>switch</c>, whose tests are values for its subject.
/// </summary>
public sealed class BoundChoice(SourceLocation location, BoundExpression? subject, IReadOnlyList<BoundBranch> branches)
    : BoundStatement(location)
{
    /// <summary>Null for an <c>if</c>.</summary>
    public BoundExpression? Subject => subject;

    public IReadOnlyList<BoundBranch> Branches => branches;

    public bool HasDefault => branches.Any(branch => branch.Tests.Count == 0);

    public override IReadOnlyList<BoundNode> Children =>
        field ??= [
            .. subject is null ? [] : new[] { subject },
            .. branches.SelectMany(branch => branch.Tests.Append<BoundNode>(branch.Body)),
        ];
}

public abstract class BoundLoop(SourceLocation location, BoundBlock body) : BoundStatement(location)
{
    public BoundBlock Body => body;
}

public sealed class BoundWhile(SourceLocation location, BoundExpression condition, BoundBlock body)
    : BoundLoop(location, body)
{
    public BoundExpression Condition => condition;

    public override IReadOnlyList<BoundNode> Children => [condition, Body];
}

public sealed class BoundRepeat(
    SourceLocation location,
    BoundBlock body,
    SourceLocation untilLine,
    BoundExpression until
) : BoundLoop(location, body)
{
    public SourceLocation UntilLine => untilLine;

    public BoundExpression Until => until;

    public override IReadOnlyList<BoundNode> Children => [Body, until];
}

public sealed class BoundFor(
    SourceLocation location,
    BoundExpression counter,
    BoundExpression from,
    BoundExpression limit,
    BoundExpression step,
    BoundBlock body
) : BoundLoop(location, body)
{
    public BoundExpression Counter => counter;

    public BoundExpression From => from;

    public BoundExpression Limit => limit;

    public BoundExpression Step => step;

    public override IReadOnlyList<BoundNode> Children => [counter, from, limit, step, Body];
}

/// <summary>Leaves the innermost loop or <c>switch</c>.</summary>
public sealed class BoundBreak(SourceLocation location) : BoundStatement(location);

public sealed class BoundContinue(SourceLocation location) : BoundStatement(location);

public sealed class BoundReturn(SourceLocation location, BoundExpression? value) : BoundStatement(location)
{
    public BoundExpression? Value => value;

    public override IReadOnlyList<BoundNode> Children => value is null ? [] : [value];
}
