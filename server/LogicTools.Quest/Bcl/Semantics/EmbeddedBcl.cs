using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Syntax;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Bcl.Semantics;

/// <summary>
/// The commands that one SCL subroutine issues. It follows what string variables hold, and leaves a hole wherever a
/// value depends on the run.
/// </summary>
internal sealed class EmbeddedBcl
{
    private const int MostPieces = 200;

    private readonly Func<CommandText, bool> stopsAt;

    private EmbeddedBcl(BoundSubroutine subroutine, Func<CommandText, bool> stopsAt)
    {
        this.stopsAt = stopsAt;
        var unit = subroutine.Symbol.Unit;
        Binder = new(unit.Project, unit.Root);
        Binder.Compiled.Add(unit);

        // A macro runs in whatever model is open.
        Binder.Doubt();
        Follow(subroutine.Body, []);
    }

    public BclBinder Binder { get; }

    /// <summary>The first command that was not bound, because it was the one looked for.</summary>
    public CommandText? Found { get; private set; }

    /// <summary>The binders of the subroutines that issue any commands.</summary>
    public static IReadOnlyList<BclBinder> Of(SclModel model) =>
        model.Unit.Project.Snapshot.Derive<IReadOnlyList<BclBinder>>(model, () =>
            [.. model.Subroutines.Where(Issues).Select(subroutine => new EmbeddedBcl(subroutine, _ => false).Binder)]
        );

    /// <summary>Binds the commands before the one that has a piece at the offset.</summary>
    public static EmbeddedBcl UpTo(BoundSubroutine subroutine, SourceFile file, int offset) =>
        new(subroutine, text => text.OffsetOf(file, offset) is not null);

    private static bool Issues(BoundSubroutine subroutine) =>
        subroutine.Nodes.Any(node => node is BoundCall call && BclCalls.CommandOf(call) is not null);

    private static bool MayIssue(BoundNode node) =>
        node is BoundUnknownStatement || (node is BoundCall call && BclCalls.MayIssueCommands(call.Callee));

    private static void ForgetChanged(IEnumerable<BoundNode> nodes, Dictionary<VariableSymbol, TextPiece[]> strings)
    {
        foreach (var node in nodes)
        {
            IEnumerable<BoundNode> changed = node switch
            {
                BoundAssignment assignment => [assignment.Target],
                BoundCall call => call.Arguments.Where(argument => argument.Parameter.IsByReference).Select(argument => argument.Value),
                BoundUnknown or BoundUnknownStatement => node.Children,
                _ => [],
            };
            var shared = node is BoundCall { Callee: not BuiltinFunction { IsPure: true } } or BoundSentence
                ? strings.Keys.Where(variable => !variable.IsInFrame)
                : [];
            changed
                .OfType<BoundVariable>()
                .Select(variable => variable.Symbol)
                .Concat(shared)
                .ToList()
                .ForEach(variable => strings.Remove(variable));
        }
    }

    private static TextPiece[] PiecesOf(BoundExpression value, Dictionary<VariableSymbol, TextPiece[]> strings) =>
        value switch
        {
            BoundBinary { Operator: Operator.Add } sum => [.. PiecesOf(sum.Left, strings), .. PiecesOf(sum.Right, strings)],
            BoundLiteral { Constant: string text, Location: var (file, span) } =>
            [
                new(
                    text,
                    span.Length == text.Length + 2 && !Lexer.IsWordPart(file.Text[span.Start])
                        ? file.At(new(span.Start + 1, span.End - 1))
                        : value.Location
                ),
            ],
            BoundVariable variable when strings.TryGetValue(variable.Symbol, out var pieces) && pieces.Length <= MostPieces => pieces,
            _ => [TextPiece.Hole(value.Location)],
        };

    private void Follow(BoundStatement statement, Dictionary<VariableSymbol, TextPiece[]> strings)
    {
        if (statement is BoundBlock block)
        {
            block.Statements.ToList().ForEach(inner => Follow(inner, strings));
            return;
        }

        if (statement is not (BoundChoice or BoundLoop))
        {
            var assigned =
                statement is BoundAssignment { Target: BoundVariable target } assignment && target.Type == SclType.String
                    ? (target.Symbol, Pieces: PiecesOf(assignment.Value, strings))
                    : default;
            Issue(statement, strings);
            if (assigned.Symbol is not null)
            {
                strings[assigned.Symbol] = assigned.Pieces;
            }

            return;
        }

        // A body may run any number of times, so nothing is concluded across its edges.
        var issues = statement.Descendants().Any(MayIssue);
        if (statement is BoundLoop)
        {
            ForgetChanged(statement.Descendants(), strings);
        }

        foreach (var child in statement.Children)
        {
            if (issues && (child is BoundBlock || statement is BoundLoop))
            {
                Doubt();
            }

            if (child is BoundBlock body)
            {
                Follow(body, new(strings));
            }
            else
            {
                Issue(child, strings);
            }
        }

        ForgetChanged(statement.Descendants(), strings);
        if (issues)
        {
            Doubt();
        }
    }

    private void Issue(BoundNode code, Dictionary<VariableSymbol, TextPiece[]> strings)
    {
        foreach (var node in code.Descendants().Where(_ => Found is null))
        {
            if (node is BoundCall call && BclCalls.CommandOf(call) is { } command)
            {
                var text = new CommandText(PiecesOf(command, strings));
                Found = stopsAt(text) ? text : null;
                Array.ForEach(Found is null ? BclLine.Parse(text.Text, out _) : [], line => Binder.Bind(line, text));
            }
            else if (MayIssue(node))
            {
                Doubt();
            }
        }

        ForgetChanged(code.Descendants(), strings);
    }

    private void Doubt()
    {
        if (Found is null)
        {
            Binder.Doubt();
        }
    }
}
