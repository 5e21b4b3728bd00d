using LogicTools.Core.Text;

namespace LogicTools.Runtime.Running;

/// <summary>What a program says about the experiments on it.</summary>
/// <param name="Sources">The files that decide its results.</param>
public sealed record Design(IEnumerable<SourceFile> Sources)
{
    public IReadOnlyList<Scenario> Scenarios { get; init; } = [];
    public int Replications { get; init; } = 1;

    /// <summary>A replication starts from what the one before it left in memory, such as its place in a file.</summary>
    public bool CarriesState { get; init; }

    /// <summary>
    /// Whether a replication may read a file that an earlier one wrote. Finding out may take a while.
    /// </summary>
    public Func<bool> MayReadOwnFiles { get; init; } = () => false;

    /// <exception cref="LaunchException">There is no such scenario.</exception>
    public Scenario Find(string name)
    {
        List<Scenario> all = [.. Scenarios, Scenario.Baseline];
        if (all.Find(scenario => scenario.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found)
        {
            return found;
        }

        var choices = Wording.OneOf(all.Select(scenario => Wording.Quote(scenario.Name)));
        throw new LaunchException($"there is no scenario {Wording.Quote(name)}; give {choices}");
    }
}

public sealed record Scenario(string Name, IReadOnlyDictionary<string, string> Macros, bool IsEnabled = true)
{
    public static Scenario Baseline { get; } = new(Trial.Baseline, new Dictionary<string, string>());

    /// <summary>The options for one of its runs. Macros that they set already win.</summary>
    public RunOptions Apply(RunOptions options, Trial trial) =>
        options with
        {
            Trial = trial,
            Macros = options
                .Macros.UnionBy(Macros, each => each.Key, StringComparer.OrdinalIgnoreCase)
                .ToDictionary(StringComparer.OrdinalIgnoreCase),
        };
}
