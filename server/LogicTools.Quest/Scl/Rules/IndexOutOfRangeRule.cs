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
        "A constant index that the array does not have."
    )
    {
        Why = "Arrays count from 0, so the last index is one less than the size.",
        Example = RuleExamples.Procedure("Var\n   names : Array[ 3 ] of String", "names[ 3 ] = 'last'"),
        Remedy = "Correct the index or the size.",
    };

    public IEnumerable<Diagnostic> Check(SclModel model)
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
                var range = length is null ? "whose indexes start at 0" : $"whose indexes are 0 to {length - 1}";
                var array = Wording.Quote(element.Array.Location.Text);
                var message = $"index {Constants.ToSource(index)} is out of range for {array}, {range}";
                yield return Rule.At(element.Index.Location, message).ErrorOnlyIf(certain);
            }
        }
    }
}
