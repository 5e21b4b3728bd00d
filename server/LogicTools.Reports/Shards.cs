using LogicTools.Runtime.Experiments;

namespace LogicTools.Reports;

/// <summary>
/// A shard is a results file with some more rows, in the table <c>shard</c>: which part of which experiment it is, and
/// after each run's rows, that run's place in the whole. A file that was cut short then lacks its last run's closing
/// row, which is how a merge notices.
/// </summary>
public static class Shards
{
    private const string Table = "shard";

    public static List<ResultRow> RowsOf(Experiment experiment, IEnumerable<TrialResult> done) =>
        [
            .. new[]
            {
                ("number", experiment.Shard.Number),
                ("of", experiment.Shard.Count),
                ("runs", experiment.AllTrials.Count),
            }.Select(each => new ResultRow("", 0, Table, experiment.Fingerprint, each.Item1, each.Item2)),
            .. done.SelectMany(each =>
                ResultsFile
                    .RowsOf(each)
                    .Append(
                        new(
                            each.Trial.Scenario,
                            each.Trial.Replication,
                            Table,
                            experiment.Fingerprint,
                            "run",
                            each.Index
                        )
                    )
            ),
        ];

    /// <exception cref="InvalidDataException">
    /// A shard is missing, repeated, unfinished, or of another experiment.
    /// </exception>
    public static List<ResultRow> Merge(IReadOnlyList<string> paths)
    {
        var shards = paths
            .Select(path =>
            {
                if (
                    ResultsFile.Read(path)
                    is not [
                    { Table: Table, Field: "number", Value: { } number } first,
                    { Field: "of", Value: { } count },
                    { Field: "runs", Value: { } runs },
                        .. var rows,
                    ]
                )
                {
                    throw new InvalidDataException(
                        $"{Path.GetFileName(path)} is not a shard: it was not written with --shard"
                    );
                }

                return (
                    Name: Path.GetFileName(path),
                    Number: (int)number,
                    Experiment: (first.Record, Count: (int)count, Runs: (int)runs),
                    Rows: rows
                );
            })
            .ToList();
        var whole = shards[0].Experiment;
        if (shards.Find(shard => shard.Experiment != whole) is { Name: { } foreign })
        {
            throw new InvalidDataException(
                $"{foreign} is of another experiment than {shards[0].Name}: the model, the options or the "
                    + "number of shards differ"
            );
        }

        if (shards.GroupBy(shard => shard.Number).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InvalidDataException(
                $"shard {twice.Key} is given twice: {string.Join(" and ", twice.Select(shard => shard.Name))}"
            );
        }

        if (shards.Count < whole.Count)
        {
            var missing = Enumerable.Range(1, whole.Count).Except(shards.Select(shard => shard.Number)).First();
            throw new InvalidDataException($"shard {missing} of {whole.Count} is missing");
        }

        SortedDictionary<int, List<ResultRow>> byRun = [];
        foreach (var shard in shards)
        {
            List<ResultRow> current = [];
            foreach (var row in shard.Rows)
            {
                if (row is { Table: Table, Value: { } run })
                {
                    byRun[(int)run] = current;
                    current = [];
                }
                else
                {
                    current.Add(row);
                }
            }
        }

        if (byRun.Count != whole.Runs)
        {
            var missingRun = Enumerable.Range(0, whole.Runs).FirstOrDefault(run => !byRun.ContainsKey(run));
            var unfinished = (missingRun % Math.Max(whole.Count, 1)) + 1;
            throw new InvalidDataException($"shard {unfinished} is unfinished; run it again");
        }

        return [.. byRun.Values.SelectMany(rows => rows)];
    }
}
