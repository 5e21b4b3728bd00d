using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>Reports what the reader of a binary model was not sure of, for as long as the text says so.</summary>
internal sealed class UncertainReadingRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "uncertain-reading",
        Severity.Warning,
        "A part of a `.mod` file that could not be read for certain."
    )
    {
        Why = "The model may differ there from what ProModel shows.",
        Example = "doubt \"the shifts could not be read\"",
        Remedy =
            "Compare it with the model in ProModel. In a `.promodel` file, put that part right and delete "
            + "the `doubt`.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var doubt in model.Root.All("doubt"))
        {
            findings.Add(Rule, doubt.Head, doubt.Text("reason") ?? "something is in doubt");
        }
    }
}
