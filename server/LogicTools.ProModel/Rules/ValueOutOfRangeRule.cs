using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>Constants that a distribution cannot take. The binder checks those of other parameters.</summary>
internal sealed class ValueOutOfRangeRule : IFieldCheck
{
    private static readonly Rule Rule = FrontEndRules.ValueOutOfRange;

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        foreach (var node in field.Nodes)
        {
            if (node is not Call { Symbol: BuiltinFunction { Needs: { } needs } function } call)
            {
                continue;
            }

            var constants = call
                .Arguments.Zip(function.Parameters)
                .Where(pair => !pair.Second.IsOptional)
                .Select(pair => pair.First.Constant)
                .OfType<double>()
                .ToArray();
            var areAllKnown = constants.Length == function.Parameters.Count(parameter => !parameter.IsOptional);
            if (areAllKnown && !needs.IsMet(constants))
            {
                findings.Add(
                    Rule,
                    call,
                    $"{function.Name}() needs {needs.Words}",
                    certain: function.Name is "U" or "T"
                );
            }
        }
    }
}
