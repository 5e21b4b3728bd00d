using System.Collections.Immutable;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Execution;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>
/// Finds a subroutine's own streams that it never closes, or that are open on every path to one of its exits.
/// </summary>
internal sealed class StreamNotClosedRule : ISclCheck
{
    public static readonly Rule Rule = new(
        "stream-not-closed",
        Severity.Warning,
        "A stream that is still open when its subroutine ends."
    )
    {
        Why = "The file may stay locked or unfinished. Global streams, above 15, are passed over.",
        Example = RuleExamples.Procedure("", "OPEN FILE 'log.txt' FOR OUTPUT AS 1\nwrite( #1 , 'started' , cr )"),
        Remedy = "Add `close #stream` before each way out.",
    };

    public IEnumerable<Diagnostic> Check(SclModel model) =>
        from subroutine in model.Subroutines
        from open in subroutine.Nodes.OfType<BoundSentence>()
        where open.Form == Sentences.OpenFile && subroutine.Syntax.End is not null
        let finding = Check(subroutine, open)
        where finding is not null
        select finding;

    private static Diagnostic? Check(BoundSubroutine subroutine, BoundSentence open)
    {
        var stream = open.Arguments[^1].Value;
        if (!IsOwn(subroutine, stream))
        {
            return null;
        }

        var written = stream.Location.Text;
        if (!subroutine.Nodes.Any(node => MayClose(subroutine, node, stream)))
        {
            var message = $"this stream is never closed; add 'close #{written}'";
            return Rule.At(open.Location, message, CloseAtEnd(subroutine, open, written));
        }

        List<BoundReturn> exits = [];
        var isOpenAtEnd = Follow(
            subroutine.Body,
            false,
            exits,
            node =>
                node == open ? true
                : MayClose(subroutine, node, stream) || AsksIfOpen(node) ? false
                : null
        );
        var line =
            exits is [var exit, ..] ? exit.Location
            : isOpenAtEnd == true ? subroutine.File.At(subroutine.Syntax.End!.Span)
            : (SourceLocation?)null;
        return line is null
            ? null
            : Rule.At(
                open.Location,
                $"this stream is still open when line {line.Value.LineNumber} leaves the subroutine"
            );
    }

    /// <summary>False for a stream that may be global, or that other code learns of.</summary>
    private static bool IsOwn(BoundSubroutine subroutine, BoundExpression stream) =>
        stream switch
        {
            { Constant: int number } => number <= Streams.LastLocal,
            BoundVariable { Symbol: { Storage: Storage.Local } variable } => !subroutine.Nodes.Any(node =>
                node switch
                {
                    BoundAssignment assignment when Is(assignment.Target, variable) => assignment.Value.Constant
                        is > Streams.LastLocal
                        || assignment
                            .Value.Descendants()
                            .Any(part => part is BoundCall or BoundVariable && !Is(part, variable)),
                    BoundAssignment assignment => Is(assignment.Value, variable),
                    BoundFor loop => Is(loop.Counter, variable) && loop.From.Constant is not <= Streams.LastLocal,
                    BoundReturn exit => Is(exit.Value, variable),
                    BoundCall { Callee: SubroutineSymbol } or BoundUnknown => node.Children.Any(argument =>
                        Is(argument, variable)
                    ),
                    _ => false,
                }
            ),
            _ => false,
        };

    private static bool Is(BoundNode? node, VariableSymbol variable) =>
        node is BoundVariable { Symbol: var symbol } && symbol == variable;

    private static bool MayClose(BoundSubroutine subroutine, BoundNode node, BoundExpression stream)
    {
        if (
            node is not BoundSentence sentence
            || (sentence.Form != Sentences.Close && sentence.Form != Sentences.CloseBare)
        )
        {
            return node is BoundUnknownStatement;
        }

        // Closing a stream that another OPEN names is not closing this one. Any other may be.
        var closed = sentence.Arguments[0].Value;
        return AreSame(closed, stream)
            || !(
                (closed.Constant is not null && stream.Constant is not null)
                || subroutine.Nodes.Any(other =>
                    other is BoundSentence open
                    && open.Form == Sentences.OpenFile
                    && AreSame(open.Arguments[^1].Value, closed)
                )
            );
    }

    private static bool AreSame(BoundExpression left, BoundExpression right) =>
        left is BoundVariable variable ? Is(right, variable.Symbol) : left.Constant?.Equals(right.Constant) == true;

    private static bool AsksIfOpen(BoundNode node) =>
        node is BoundChoice choice
        && choice
            .Branches.SelectMany(branch => branch.Tests)
            .SelectMany(test => test.Descendants())
            .Any(part => part is BoundCall call && call.Callee == Functions.IsOpen);

    /// <summary>Whether the stream is certainly open after the statement; null when nothing comes after it.</summary>
    private static bool? Follow(
        BoundStatement statement,
        bool? isOpen,
        List<BoundReturn> exits,
        Func<BoundNode, bool?> effect
    )
    {
        if (isOpen is null)
        {
            return null;
        }

        isOpen = effect(statement) ?? isOpen;
        switch (statement)
        {
            case BoundBlock block:
                return block.Statements.Aggregate(isOpen, (state, inner) => Follow(inner, state, exits, effect));
            case BoundChoice choice:
                var ends = choice
                    .Branches.Select(branch => Follow(branch.Body, isOpen, exits, effect))
                    .Append(choice.HasDefault ? null : isOpen)
                    .OfType<bool>()
                    .ToList();
                return ends.Count == 0 ? null : !ends.Contains(false);
            case BoundLoop loop:
                Follow(loop.Body, isOpen, exits, effect);
                return isOpen == true && !loop.Descendants().Any(node => effect(node) == false);
            case BoundReturn exit:
                exits.AddRange(isOpen == true ? [exit] : []);
                return null;
            default:
                return statement is BoundBreak or BoundContinue ? false : isOpen;
        }
    }

    private static Fix? CloseAtEnd(BoundSubroutine subroutine, BoundSentence open, string stream)
    {
        var file = subroutine.File;
        if (open.Location.File != file || !subroutine.Body.Statements.Contains(open))
        {
            return null;
        }

        var before = subroutine.Body.Statements[^1] is BoundReturn exit
            ? exit.Location.Span
            : subroutine.Syntax.End!.Span;
        var line = $"{file.IndentationAt(open.Location.Span.Start)}close #{stream}{file.NewLine}";
        return Fix.Unsafe("Close the stream at the end", TextEdit.Insert(file.WholeLines(before).Start, line));
    }
}
