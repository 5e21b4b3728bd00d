using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>Reports what the reader of a binary model was not sure of, for as long as the text says so.</summary>
internal sealed class DoubtCheck : IModelCheck
{
    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var doubt in model.Root.All("doubt"))
        {
            findings.Add(ProModelRules.UncertainReading, doubt.Head, doubt.Text("reason") ?? "something is in doubt");
        }
    }
}
