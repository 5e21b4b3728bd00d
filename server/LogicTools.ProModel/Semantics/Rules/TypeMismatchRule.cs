using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal sealed class TypeMismatchRule : IFieldCheck
{
    public static readonly Rule Rule = new("type-mismatch", Severity.Error, "A value used as something that it is not.")
    {
        Why = Refused,
        Example = InOperation("Display \"Lot \" + 5"),
        Remedy = "Join strings with `$`, and give an array one index for each dimension.",
    };

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        foreach (var node in field.Nodes)
        {
            if (
                node is Cell { Symbol: Symbol array } cell
                && model[array.Record!, "dimensions"] is Sequence sizes
                && cell.Indexes.Count != sizes.Items.Count
            )
            {
                var dimensions = Wording.Count(sizes.Items.Count, "dimension");
                findings.Add(Rule, cell, $"'{cell.First.Text}' has {dimensions}, but this names {cell.Indexes.Count}");
            }
        }
    }
}
