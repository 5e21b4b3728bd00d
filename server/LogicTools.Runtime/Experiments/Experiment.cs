using System.Text;
using LogicTools.Core;
using LogicTools.Core.Text;
using LogicTools.Runtime.Randomness;
using LogicTools.Runtime.Running;

namespace LogicTools.Runtime.Experiments;

/// <summary>Every replication of some scenarios, or one shard of them.</summary>
public sealed class Experiment
{
    public const int MostRuns = 1_000_000;

    /// <param name="scenarios">Null for those that the program has enabled, or else its baseline.</param>
    /// <exception cref="LaunchException">There is nothing that can be run.</exception>
    public Experiment(
        Launch launch,
        Func<Design, IReadOnlyList<Scenario>>? scenarios,
        int? replications,
        (int Number, int Count)? shard = null
    )
    {
        Launch = launch;
        Design = launch.Engine.DesignOf(launch);
        Shard = shard ?? (1, 1);
        var chosen =
            scenarios?.Invoke(Design)
            ?? [.. Design.Scenarios.Where(scenario => scenario.IsEnabled).DefaultIfEmpty(Scenario.Baseline)];
        var count = replications ?? Design.Replications;
        if (count < 1 || (long)count * chosen.Count > MostRuns)
        {
            throw new LaunchException($"an experiment has from 1 to {MostRuns:N0} runs");
        }

        if (chosen.CountBy(scenario => scenario.Name).FirstOrDefault(same => same.Value > 1).Key is { } twice)
        {
            throw new LaunchException($"there are two scenarios named {Wording.Quote(twice)}");
        }

        if (Design.CarriesState && count > 1 && Shard.Count > 1)
        {
            throw new LaunchException(
                "this model's replications must run in order, since each reads on in a file or keeps an "
                    + "array; run it without --shard"
            );
        }

        AllTrials =
        [
            .. from scenario in chosen
            let carried = new Dictionary<string, object>()
            let tag = ScenarioTags.Of(scenario.Name, chosen.Concat(Design.Scenarios).Select(each => each.Name))
            from replication in Enumerable.Range(1, count)
            select scenario.Apply(
                launch.Options,
                new(scenario.Name, replication)
                {
                    Tag = tag,
                    IsLast = replication == count,
                    IsAlone = count * chosen.Count == 1,
                    Carried = Design.CarriesState ? carried : [],
                }
            ),
        ];
    }

    public Launch Launch { get; }
    public Design Design { get; }
    public (int Number, int Count) Shard { get; }
    public IReadOnlyList<RunOptions> AllTrials { get; }

    /// <summary>The places of this shard's trials among all.</summary>
    public int[] Own =>
        field ??= [.. Enumerable.Range(0, AllTrials.Count).Where(index => index % Shard.Count == Shard.Number - 1)];

    /// <summary>The same for two experiments that give the same results, on whatever machine.</summary>
    public string Fingerprint =>
        field ??=
            "x"
            + Convert.ToHexStringLower(
                System.Security.Cryptography.SHA256.HashData(
                    Encoding.UTF8.GetBytes(
                        string.Join(
                            '\0',
                            (IEnumerable<object?>)
                                [
                                    Product.Version,
                                    RandomStreams.Revision,
                                    .. Design
                                        .Sources.Select(file => file.Text.ReplaceLineEndings("\n"))
                                        .Order(StringComparer.Ordinal),
                                    AllTrials.Count,
                                    Launch.Options.Entry,
                                    Launch.Options.Seed,
                                    Launch.Options.RunLength,
                                    Launch.Options.Warmup,
                                    Launch.Options.Reporting,
                                    .. Launch.Options.KeepsTimeSeries ? ["series"] : Array.Empty<string>(),
                                    .. Launch.Options.Inputs,
                                    .. AllTrials
                                        .Where(each => each.Trial.IsLast)
                                        .SelectMany(each =>
                                            each.Macros.Select(macro => $"{macro.Key.ToUpperInvariant()}={macro.Value}")
                                                .Order(StringComparer.Ordinal)
                                                .Prepend(each.Trial.Scenario)
                                        ),
                                ]
                        )
                    )
                )
            )[..24];
}
