using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

internal sealed class IndexOutOfRangeRule : ISclCheck
{
    public static readonly Rule Rule = new(
        "index-out-of-range",
        Severity.Error,
        "An index that the array does not have: a constant, or the counter of a `for` loop."
    )
    {
        Why = "Arrays count from 0, so the last index is one less than the size.",
        Example = RuleExamples.Procedure("Var\n   names : Array[ 3 ] of String", "names[ 3 ] = 'last'"),
        Remedy = "Correct the index or the size.",
    };

    public IEnumerable<Diagnostic> Check(SclModel model) =>
        ConstantIndexes(model)
            .Concat(model.Subroutines.SelectMany(each => each.Nodes.OfType<BoundFor>()).SelectMany(CountedIndexes));

    // The loop may be left before its last turn, so this is never an error.
    private static IEnumerable<Diagnostic> CountedIndexes(BoundFor loop)
    {
        if (
            loop
            is not
            {
                Counter: BoundVariable { Symbol: var counter },
                From.Constant: int first,
                Limit.Constant: int last,
                Step.Constant: int step and (1 or -1),
            }
        )
        {
            yield break;
        }

        var body = loop.Body.Descendants();
        if ((last - (long)first) * step < 0 || body.Exists(node => TestsOrChanges(node, counter)))
        {
            yield break;
        }

        foreach (var element in body.OfType<BoundElement>())
        {
            var offset = OffsetFrom(counter, element.Index);
            var length = ((ArrayType)element.Array.Type).Length;
            var lowest = Math.Min(first, last) + offset;
            var highest = Math.Max(first, last) + offset;
            if (lowest < 0 || highest >= length)
            {
                var message = $"this loop reaches index {(lowest < 0 ? lowest : highest)}, {OutOfRange(element)}";
                yield return Rule.At(element.Index.Location, message).ErrorOnlyIf(false);
                yield break;
            }
        }
    }

    private static bool TestsOrChanges(BoundNode node, VariableSymbol counter) =>
        node switch
        {
            BoundBinary { Operator: >= Operator.Equal } test => (
                OffsetFrom(counter, test.Left) ?? OffsetFrom(counter, test.Right)
            )
                is not null,
            BoundAssignment assignment => OffsetFrom(counter, assignment.Target) is not null,
            _ => false,
        };

    /// <summary>For the counter, or the counter plus or minus a constant, that constant; else null.</summary>
    private static long? OffsetFrom(VariableSymbol counter, BoundExpression index) =>
        index switch
        {
            BoundVariable variable when variable.Symbol == counter => 0,
            BoundBinary { Operator: Operator.Add, Right.Constant: int added } sum => OffsetFrom(counter, sum.Left)
                + added,
            BoundBinary { Operator: Operator.Subtract, Right.Constant: int less } rest => OffsetFrom(counter, rest.Left)
                - less,
            _ => null,
        };

    private static string OutOfRange(BoundElement element)
    {
        var length = ((ArrayType)element.Array.Type).Length;
        var range = length is null ? "whose indexes start at 0" : $"whose indexes are 0 to {length - 1}";
        return $"out of range for {Wording.Quote(element.Array.Location.Text)}, {range}";
    }

    private static IEnumerable<Diagnostic> ConstantIndexes(SclModel model)
    {
        foreach (var element in model.Subroutines.SelectMany(subroutine => subroutine.Nodes.OfType<BoundElement>()))
        {
            var length = ((ArrayType)element.Array.Type).Length;
            if (element.Index.Constant is int index && (index < 0 || index >= length))
            {
                // A caller may pass a longer array than the parameter says.
                var certain =
                    index < 0
                    || element.Array
                        is not BoundVariable
                        {
                            Symbol.Storage: Storage.Parameter or Storage.ReferenceParameter or Storage.Extern
                        };
                var message = $"index {Constants.ToSource(index)} is {OutOfRange(element)}";
                yield return Rule.At(element.Index.Location, message).ErrorOnlyIf(certain);
            }
        }
    }
}
