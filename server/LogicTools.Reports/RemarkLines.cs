using LogicTools.Runtime.Experiments;

namespace LogicTools.Reports;

/// <summary>What the runs had to say beside their figures, a line for each thing.</summary>
public static class RemarkLines
{
    /// <summary>Of several replications, the first that has something to say speaks for the others.</summary>
    public static List<string> Of(IReadOnlyList<TrialResult> runs)
    {
        var hasSeveralScenarios = runs.DistinctBy(run => run.Trial.Scenario).Count() > 1;
        List<string> lines = [];
        foreach (var scenario in runs.GroupBy(run => run.Trial.Scenario))
        {
            var replications = scenario.Count();
            foreach (var same in scenario.SelectMany(run => run.Results?.Remarks ?? []).GroupBy(each => each.Topic))
            {
                List<string> where = hasSeveralScenarios ? [scenario.Key] : [];
                if (replications > 1)
                {
                    where.Add($"{same.Count()} of {replications} replications; the figures are of the first");
                }

                lines.Add(where.Count == 0 ? same.First().Text : $"{same.First().Text} ({string.Join(", ", where)})");
            }
        }

        return lines;
    }
}
