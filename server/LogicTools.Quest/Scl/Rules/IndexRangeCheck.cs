using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

internal sealed class IndexRangeCheck : ISclCheck
{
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
                        is not BoundVariable { Symbol.Storage: Storage.Parameter or Storage.ReferenceParameter or Storage.Extern };
                var range = length is null ? "whose indexes start at 0" : $"whose indexes are 0 to {length - 1}";
                var message =
                    $"index {Constants.ToSource(index)} is out of range for {Wording.Quote(element.Array.Location.Text)}, {range}";
                yield return SclRules.IndexOutOfRange.At(element.Index.Location, message).ErrorOnlyIf(certain);
            }
        }
    }
}
