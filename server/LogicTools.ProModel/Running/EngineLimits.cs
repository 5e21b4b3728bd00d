using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Rules;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Running;

/// <summary>What could not be read from a binary model, and would give wrong numbers if it were left out.</summary>
internal static class EngineLimits
{
    /// <exception cref="LaunchException">The model has such a thing.</exception>
    public static void Require(Record root)
    {
        List<Diagnostic> obstacles =
        [
            .. from doubt in root.All("doubt")
            where doubt.Is("stops_run") && doubt.Text("reason") is not null
            select UncertainReadingRule.Rule.At(doubt.Head, doubt.Text("reason")!),
        ];
        if (obstacles.Count > 0)
        {
            throw new LaunchException("not run, because the results would be wrong without that", obstacles);
        }
    }
}
