using LogicTools.Core.Text;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>Two scenarios of one name. The binder finds the names that logic could use.</summary>
internal sealed class DuplicateScenarioCheck : IModelCheck
{
    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        Dictionary<string, Record> byName = new(StringComparer.OrdinalIgnoreCase);
        foreach (var scenario in model.Root.All("scenario"))
        {
            if (!byName.TryAdd(scenario.Name, scenario))
            {
                var line = byName[scenario.Name].Head.LineNumber;
                findings.Add(
                    DuplicateDeclarationRule.Rule,
                    scenario.LocationOf("name"),
                    $"there is already a scenario {Wording.Quote(scenario.Name)}, on line {line}"
                );
            }
        }
    }
}
