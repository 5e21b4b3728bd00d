using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Syntax;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

internal sealed class UnreachableCodeRule : ISclCheck
{
    public static readonly Rule Rule = new("unreachable-code", Severity.Warning, "Statements that can never run.")
    {
        Why = "They follow a `return`, a `break` or a loop with no way out.",
        Example = RuleExamples.Procedure("", "return\nwrite( 'done' , cr )"),
        Remedy = "Remove or move them.",
        MarksUnneededCode = true,
    };

    public IEnumerable<Diagnostic> Check(SclModel model) =>
        model
            .Subroutines.Where(subroutine => subroutine.Syntax.End is not null)
            .SelectMany(subroutine => Search(subroutine.Body, new(unknownGoesOn: true)));

    public static IEnumerable<Diagnostic> Check(SourceFile file, BclScript script)
    {
        if (script.Lines.SkipWhile(line => line.Command?.Name != "exit").ToArray() is [var exit, var first, ..])
        {
            yield return Rule.At(
                file.At(first.Span.To(script.Lines[^1].Span)),
                $"this can never run: nothing gets past line {file.At(exit.Span).LineNumber}"
            );
        }
    }

    private static IEnumerable<Diagnostic> Search(BoundBlock block, ControlFlow flow)
    {
        for (var index = 0; index < block.Statements.Count; index++)
        {
            var statement = block.Statements[index];
            if (statement is BoundAssignment or BoundCallStatement)
            {
                continue;
            }

            IEnumerable<BoundBlock> bodies = statement is BoundBlock included
                ? [included]
                : statement.Children.OfType<BoundBlock>();
            foreach (var finding in bodies.SelectMany(body => Search(body, flow)))
            {
                yield return finding;
            }

            if (flow.CanComplete(statement))
            {
                continue;
            }

            // An unknown statement may be a label that something jumps to.
            var dead = block.Statements.Skip(index + 1).TakeWhile(next => next is not BoundUnknownStatement).ToList();
            index += dead.Count;

            // C programmers end each case with 'break', and a routine with 'return', whatever comes before.
            if (dead is not ([] or [BoundBreak]) && !(statement is BoundLoop && dead is [BoundReturn]))
            {
                var why =
                    statement is BoundLoop
                        ? "the loop above never ends"
                        : $"nothing gets past line {statement.Location.LineNumber}";
                var code = dead[0].Location.File.At(dead[0].Extent.To(dead[^1].Extent));
                yield return Rule.At(code, $"this can never run: {why}", Fix.Unsafe("Remove it", Fix.Removal(code)));
            }
        }
    }
}
