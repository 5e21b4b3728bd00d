using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>A cell with too few or too many indexes. The binder finds the other mismatches.</summary>
internal sealed class TypeMismatchRule : IFieldCheck
{
    private static readonly Rule Rule = FrontEndRules.TypeMismatch;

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
