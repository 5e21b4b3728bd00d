namespace LogicTools.ProModel.Catalog;

/// <summary>Sentences and pieces of examples that the pages of several rules share.</summary>
internal static class RuleText
{
    public const string Refused = "ProModel will not translate the model.";
    public const string Stops = "The run stops when an entity gets there.";
    public const string PartAtMill = "entity Part\nlocation Mill\narrival Part at Mill\n";
    public const string ToExit = "  routing {\n    Part to Exit\n  }\n";

    /// <summary>The smallest model that has the logic as an operation.</summary>
    public static string InOperation(string logic) =>
        $"{PartAtMill}process Part at Mill {{\n  operation {{\n    {logic}\n  }}\n{ToExit}}}";
}
