using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Rules;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Running;

/// <summary>
/// What a sound model may have and our engine cannot run. Running without it would give wrong numbers.
/// </summary>
internal static class EngineLimits
{
    /// <exception cref="LaunchException">The model has such a thing.</exception>
    public static void Require(Record root)
    {
        List<Diagnostic> obstacles = [];
        foreach (var record in root.Children)
        {
            if (ObstacleIn(record) is { } obstacle)
            {
                var rule = record.Table.Name == "doubt" ? UncertainReadingRule.Rule : CommonRules.LimitExceeded;
                obstacles.Add(rule.At(record.Head, obstacle));
            }
        }

        if (obstacles.Count > 0)
        {
            throw new LaunchException("not run, because the results would be wrong without that", obstacles);
        }
    }

    private static string? ObstacleIn(Record record) =>
        record.Table.Name switch
        {
            "doubt" when record.Is("stops_run") => record.Text("reason"),
            "location" when record.Is("tank") => $"'{record.Name}' is a tank, which our engine cannot run",
            "network" when record.Word("type") == "crane" =>
                $"'{record.Name}' is a crane network, which our engine cannot run",
            _ => null,
        };
}
