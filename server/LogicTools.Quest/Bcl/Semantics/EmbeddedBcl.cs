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
    public static IEnumerable<BclBinder> Of(SclModel model) =>
        from subroutine in model.Subroutines
        where Issues(subroutine)
        select subroutine.BindCommands(whole => new EmbeddedBcl(whole, _ => false).Binder);

    /// <summary>Binds the commands before the one that has a piece at the offset.</summary>
    public static EmbeddedBcl UpTo(BoundSubroutine subroutine, SourceFile file, int offset) =>
        new(subroutine, text => text.OffsetOf(file, offset) is not null);

    private static bool Issues(BoundSubroutine subroutine) =>
        subroutine.Nodes.Any(node => node is BoundCall call && BclCalls.CommandOf(call) is not null);

    private static bool MayIssue(BoundNode node) =>
        node is BoundUnknownStatement || (node is BoundCall call && BclCalls.MayIssueCommands(call.Callee));

    private static void ForgetChanged(List<BoundNode> nodes, Dictionary<VariableSymbol, TextPiece[]> strings)
    {
        for (var index = 0; index < nodes.Count && strings.Count > 0; index++)
        {
            switch (nodes[index])
            {
                case BoundAssignment assignment:
                    Forget(assignment.Target);
                    break;
                case BoundCall call:
                    foreach (var argument in call.Arguments)
                    {
                        Forget(argument.Parameter.IsByReference ? argument.Value : null);
                    }

                    break;
                case BoundUnknown or BoundUnknownStatement:
                    nodes[index].Children.ToList().ForEach(Forget);
                    break;
            }

            if (nodes[index] is BoundCall { Callee: not BuiltinFunction { IsPure: true } } or BoundSentence)
            {
                strings
                    .Keys.Where(variable => !variable.IsInFrame)
                    .ToList()
                    .ForEach(variable => strings.Remove(variable));
            }
        }

        void Forget(BoundNode? changed)
        {
            if (changed is BoundVariable variable)
            {
                strings.Remove(variable.Symbol);
            }
        }
    }

    private static TextPiece[] PiecesOf(BoundExpression value, Dictionary<VariableSymbol, TextPiece[]> strings) =>
        value switch
        {
            BoundBinary { Operator: Operator.Add } sum =>
            [
                .. PiecesOf(sum.Left, strings),
                .. PiecesOf(sum.Right, strings),
            ],
            BoundLiteral { Constant: string text, Location: var (file, span) } =>
            [
                new(
                    text,
                    span.Length == text.Length + 2 && !Lexer.IsWordPart(file.Text[span.Start])
                        ? file.At(new(span.Start + 1, span.End - 1))
                        : value.Location
                ),
            ],
            BoundVariable variable
                when strings.TryGetValue(variable.Symbol, out var pieces) && pieces.Length <= MostPieces => pieces,
            _ => [TextPiece.Hole(value.Location)],
        };

    private void Follow(BoundStatement statement, Dictionary<VariableSymbol, TextPiece[]> strings)
    {
        if (statement is BoundBlock block)
        {
            foreach (var inner in block.Statements)
            {
                Follow(inner, strings);
            }

            return;
        }

        if (statement is not (BoundChoice or BoundLoop))
        {
            var assigned =
                statement is BoundAssignment { Target: BoundVariable target } assignment
                && target.Type == SclType.String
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
        var nodes = statement.Descendants();
        var issues = nodes.Exists(MayIssue);
        if (statement is BoundLoop)
        {
            ForgetChanged(nodes, strings);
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

        ForgetChanged(nodes, strings);
        if (issues)
        {
            Doubt();
        }
    }

    private void Issue(BoundNode code, Dictionary<VariableSymbol, TextPiece[]> strings)
    {
        var nodes = code.Descendants();
        for (var index = 0; index < nodes.Count && Found is null; index++)
        {
            var node = nodes[index];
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

        ForgetChanged(nodes, strings);
    }

    private void Doubt()
    {
        if (Found is null)
        {
            Binder.Doubt();
        }
    }
}
