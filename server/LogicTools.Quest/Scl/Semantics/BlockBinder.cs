using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>Binds a body, with its branches and loops.</summary>
/// <param name="Subroutine">Null for statements outside any subroutine, as in an include file.</param>
internal sealed record BlockBinder(BindingContext Context, SubroutineSymbol? Subroutine)
{
    private bool CanBreak { get; init; } = Subroutine is null;

    private bool CanContinue { get; init; } = Subroutine is null;

    private int Depth { get; init; }

    private BlockBinder InsideLoop => this with { CanBreak = true, CanContinue = true };

    public BoundBlock BindBlock(IEnumerable<SyntaxNode> statements, SourceLocation location)
    {
        var inner = this with { Depth = Depth + 1 };
        return new(location, [.. statements.Where(statement => statement is not DefineLine).Select(inner.Bind)]);
    }

    private BoundStatement Bind(SyntaxNode statement) =>
        statement switch
        {
            BlockStatement block when !IsClosed(block) || Depth > 2 * BodyParser.DeepestBlocks => BindDamaged(block),
            BlockStatement block => BindBlockStatement(block),
            IncludeLine include => BindInclude(include),
            KeywordLine { IsBroken: false, Keyword.Keyword: Keyword.Break or Keyword.Continue } jump => BindJump(jump),
            LineSyntax line => Context.BindLine(line, Subroutine),
            _ => Unreadable(statement),
        };

    private static bool IsClosed(BlockStatement block) => block.IsOneLine || block.Closer is { IsBroken: false };

    private BoundUnknownStatement Unreadable(SyntaxNode node) =>
        new(Context.At(node), "LogicTools cannot read this block", Context.Mention(node.Tokens()));

    // Its statements are still checked, but where it ends is a guess, so nothing is concluded from its flow.
    private BoundUnknownStatement BindDamaged(BlockStatement block) =>
        Depth > 2 * BodyParser.DeepestBlocks
            ? Unreadable(block)
            : new(Context.At(block.Clauses[0].Header), "this block is not closed", [BindBlockStatement(block)]);

    private BoundStatement BindBlockStatement(BlockStatement block)
    {
        var header = block.Clauses[0].Header;
        var location = Context.At(block.Clauses[0].Header);
        BoundBlock LoopBody() => InsideLoop.BindBlock(block.Clauses[0].Body, location);
        return block.Kind switch
        {
            Keyword.While => new BoundWhile(location, BindCondition(header), LoopBody()) { Extent = block.Span },
            Keyword.Repeat => new BoundRepeat(
                location,
                LoopBody(),
                Context.At(block.Closer ?? header),
                BindCondition(block.Closer ?? header)
            )
            {
                Extent = block.Span,
            },
            Keyword.For => BindFor((ForLine)header, LoopBody, block.Span),
            Keyword.If => new BoundChoice(location, null, [.. block.Clauses.Select(BindIfClause)])
            {
                Extent = block.Span,
            },
            _ => BindSwitch(block),
        };
    }

    /// <summary>Binds a part of a block's line; on a broken line, as unknown.</summary>
    private BoundExpression BindPart(LineSyntax line, Func<BindingContext, BoundExpression> bind)
    {
        var bound = bind(Context.For(line));
        return line.IsBroken
            ? new BoundUnknown(Context.At(line), "LogicTools cannot read this line", Context.Mention(line.Tokens()))
            : bound;
    }

    private BoundExpression BindCondition(LineSyntax line) =>
        BindPart(
            line,
            context =>
                line is ConditionLine { Condition: var condition }
                    ? context.AsCondition(context.BindValue(condition))
                    : new BoundUnknown(context.At(line), "this block is not closed")
        );

    private BoundBranch BindIfClause(ClauseSyntax clause)
    {
        var location = Context.At(clause.Header);
        BoundExpression[] tests = clause.Header is KeywordLine { IsBroken: false }
            ? []
            : [BindCondition(clause.Header)];
        return new(location, tests, BindBlock(clause.Body, location));
    }

    private BoundFor BindFor(ForLine line, Func<BoundBlock> bindBody, TextSpan extent)
    {
        var counter = BindPart(
            line,
            context =>
                context.BindTarget(line.Variable) is var target && (target.Type.IsNumber || target.Type.IsUnknown)
                    ? target
                    : context.Convert(target, SclType.Integer, TypeMismatchRule.Rule, () => "a loop's counter")
        );
        BoundExpression Number(ExpressionSyntax syntax, SclType type) =>
            BindPart(
                line,
                context => context.Convert(context.BindValue(syntax), type, TypeMismatchRule.Rule, () => "a 'for' loop")
            );

        var type = counter.Type == SclType.Real ? SclType.Real : SclType.Integer;
        var step = line.Step is { } by
            ? Number(by.Value, type)
            : new BoundLiteral(counter.Location, Constants.Convert(line.To.Is("downto") ? -1 : 1, type)!);
        if (line.Step is not null && line.To.Is("downto"))
        {
            step = new BoundUnknown(
                step.Location,
                "LogicTools does not know which way 'downto' goes with a step",
                step
            );
        }

        return new(Context.At(line), counter, Number(line.From, type), Number(line.Limit, type), step, bindBody())
        {
            Extent = extent,
        };
    }

    private BoundStatement BindSwitch(BlockStatement block)
    {
        var header = (ConditionLine)block.Clauses[0].Header;
        var location = Context.At(header);
        var subject = BindPart(header, context => context.BindValue(header.Condition));
        var inside = this with { CanBreak = true };

        // A test compares the subject itself; the compiler evaluates that node once.
        BoundExpression Test(CaseLine line, ExpressionSyntax value) =>
            BindPart(
                line,
                context =>
                    (context with { ExpansionSite = context.At(value) }).Combine(
                        context.At(value),
                        subject,
                        Operator.Equal,
                        context.BindValue(value),
                        "case"
                    )
            );
        BoundBranch Branch(ClauseSyntax clause) =>
            new(
                Context.At(clause.Header),
                clause.Header is CaseLine line ? [.. line.Values.Items.Select(value => Test(line, value))] : [],
                inside.BindBlock(clause.Body, Context.At(clause.Header))
            );

        var branches = JoinStackedLabels([.. block.Clauses.Skip(1).Select(Branch)]);
        WarnOfMissingBreaks(branches);
        var choice = new BoundChoice(location, subject, branches) { Extent = block.Span };
        if (block.Clauses[0].Body is not [var stray, ..])
        {
            return choice;
        }

        const string Message = "expected 'case' or 'default' after 'switch'";
        Context.Report(UnknownSyntaxRule.Rule.At(Context.At(stray), Message));
        return new BoundUnknownStatement(
            location,
            Message,
            [choice, .. Context.Mention(block.Clauses[0].Body.SelectMany(node => node.Tokens()))]
        );
    }

    /// <summary>A label with no statements of its own shares those of the next.</summary>
    private static List<BoundBranch> JoinStackedLabels(List<BoundBranch> labels)
    {
        List<BoundBranch> branches = [];
        var first = 0;
        foreach (var (index, label) in labels.Index())
        {
            if (label.Body.Statements.Count > 0 || index == labels.Count - 1)
            {
                var stack = labels[first..(index + 1)];
                var isDefault = stack.Exists(each => each.Tests.Count == 0);
                branches.Add(label with { Tests = isDefault ? [] : [.. stack.SelectMany(each => each.Tests)] });
                first = index + 1;
            }
        }

        return branches;
    }

    // Whoever ends some cases with 'break' expects the others to run on into the next, as in C.
    private void WarnOfMissingBreaks(List<BoundBranch> branches)
    {
        if (!branches.Exists(branch => branch.Body.Statements is [.., BoundBreak]))
        {
            return;
        }

        var flow = new ControlFlow(unknownGoesOn: false);
        foreach (var branch in branches.SkipLast(1).Where(branch => flow.CanComplete(branch.Body)))
        {
            const string Message = "this case has no 'break'; QUEST may run on into the next, but LogicTools does not";
            Context.Report(UnknownSyntaxRule.Rule.At(branch.Location, Message));
        }
    }

    private BoundStatement BindJump(KeywordLine line)
    {
        var location = Context.At(line);
        var isBreak = line.Keyword.Keyword == Keyword.Break;
        if (isBreak ? CanBreak : CanContinue)
        {
            return isBreak ? new BoundBreak(location) : new BoundContinue(location);
        }

        var message = $"this '{line.Keyword.Text}' is not inside a loop";
        Context.Report(SyntaxErrorRule.Rule.At(location, message).ErrorOnlyIf(false));
        return new BoundUnknownStatement(location, message, []);
    }

    private BoundStatement BindInclude(IncludeLine line)
    {
        if (Context.Enter(line) is not { } inside)
        {
            return new BoundUnknownStatement(Context.At(line), "the included file cannot be read", []);
        }

        Context.Scope.Files.Add(inside.File);
        var members = SyntaxTree.Of(inside.File).Root.Members;
        var statements = members.SelectMany(member => member is LooseStatements loose ? loose.Statements : [member]);
        Context.Scope.HasUnseenNames |= members.Any(member => member is not (LooseStatements or IncludeLine));
        return (this with { Context = inside }).BindBlock(statements, Context.At(line));
    }
}
