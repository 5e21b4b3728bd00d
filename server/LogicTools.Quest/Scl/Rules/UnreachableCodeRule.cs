using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

internal sealed class UnreachableCodeRule : ISclCheck
{
    public IEnumerable<Diagnostic> Check(SclModel model) =>
        model
            .Subroutines.Where(subroutine => subroutine.Syntax.End is not null)
            .SelectMany(subroutine => Search(subroutine.Body, new(unknownGoesOn: true)));

    private static IEnumerable<Diagnostic> Search(BoundBlock block, ControlFlow flow)
    {
        for (var index = 0; index < block.Statements.Count; index++)
        {
            var statement = block.Statements[index];
            if (statement is BoundAssignment or BoundCallStatement)
            {
                continue;
            }

            IEnumerable<BoundBlock> bodies = statement is BoundBlock included ? [included] : statement.Children.OfType<BoundBlock>();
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
                var why = statement is BoundLoop ? "the loop above never ends" : $"nothing gets past line {statement.Location.LineNumber}";
                var code = dead[0].Location.File.At(dead[0].Extent.To(dead[^1].Extent));
                yield return SclRules.UnreachableCode.At(code, $"this can never run: {why}", Fix.Unsafe("Remove it", Fix.Removal(code)));
            }
        }
    }
}
