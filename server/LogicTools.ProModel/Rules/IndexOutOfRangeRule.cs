using System.Globalization;
using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

internal sealed class IndexOutOfRangeRule : IFieldCheck
{
    public static readonly Rule Rule = new(
        "index-out-of-range",
        Severity.Error,
        "A constant index that the array does not have."
    )
    {
        Why = "Arrays count from 1.",
        Example = $"array Times: real[3]\n{InOperation("Wait Times[0]")}",
        Remedy = "Correct the index or the size.",
    };

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        foreach (var node in field.Nodes)
        {
            if (
                node is Cell { Symbol: Symbol array } cell
                && model[array.Record!, "dimensions"] is Sequence sizes
                && cell.Indexes.Count == sizes.Items.Count
            )
            {
                CheckIndexes(cell, sizes.Items, findings);
            }
        }
    }

    private static void CheckIndexes(Cell cell, IReadOnlyList<Expression> sizes, Findings findings)
    {
        foreach (var (index, size) in cell.Indexes.Zip(sizes))
        {
            if (index.Constant is { } value && (value < 1 || Math.Truncate(value) > size.Constant))
            {
                var given = value.ToString(CultureInfo.InvariantCulture);
                var last = size.Constant?.ToString(CultureInfo.InvariantCulture) ?? "its size";
                findings.Add(
                    Rule,
                    index,
                    $"index {given} is out of range for '{cell.First.Text}', whose indexes here are 1 to {last}"
                );
            }
        }
    }
}
