using System.CommandLine;
using System.Globalization;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Reports;
using LogicTools.Runtime.Experiments;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Cli.Commands;

/// <param name="Recorded">What to compare the results with; null for nothing.</param>
internal sealed record RunRequest(Experiment Experiment, RecordedRun? Recorded);

/// <summary>The options that say what is run, and how often.</summary>
internal sealed class RunOptionSet
{
    private readonly Option<string> entry = Text("--entry", "NAME", "The subroutine to start in.");
    private readonly Option<string[]> input = new("--input")
    {
        Description = "The answer to the next prompt. Repeatable.",
        HelpName = "TEXT",
    };
    private readonly Option<long?> seed = new("--seed") { Description = "Draw other random numbers.", HelpName = "N" };
    private readonly Option<string> runLength = Text(
        "--run-length",
        "TIME",
        "How long a model runs after its warm-up, as in \"8 hr\"."
    );
    private readonly Option<string> warmup = Text("--warmup", "TIME", "How long it runs before statistics are kept.");
    private readonly Option<string> period = Text(
        "--period",
        "TIME",
        "Give statistics for each period of this length."
    );
    private readonly Option<string> batch = Text("--batch", "TIME", "Give batch means, from batches of this length.");
    private readonly Option<int?> replications = new("--replications")
    {
        Description = "How many times each scenario runs.",
        HelpName = "N",
    };
    private readonly Option<string[]> set = new("--set")
    {
        Description = "Another text for a ProModel macro or an SCL constant. Repeatable.",
        HelpName = "NAME=VALUE",
    };
    private readonly Option<string[]> scenario = new("--scenario")
    {
        Description = "A scenario of the model, Baseline, or a new one such as \"Fast: Gap=5; Staff=2\". Repeatable.",
        HelpName = "NAME",
    };
    private readonly Option<string> shard = Text(
        "--shard",
        "K/N",
        "Run only the Kth of N parts, for 'logictools merge'."
    );
    private readonly Option<string> compare = Text(
        "--compare",
        "FILE",
        "Print the figures that ProModel recorded in this .rdb file beside ours."
    );
    private readonly Option<bool> series = new("--series")
    {
        Description = "Add each change of a ProModel location's contents, and of a variable, to the results file.",
    };
    private readonly EncodingOption encoding = new();
    private readonly PermissionOptions permissions;

    public RunOptionSet(Command command)
    {
        Array.ForEach<Option>(
            [entry, input, seed, runLength, warmup, period, batch, replications, set, scenario, shard, compare, series],
            command.Add
        );
        command.Add(encoding);
        permissions = new(command);
    }

    public static Option<string> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    public bool KeepsTimeSeries(ParseResult parsed) => parsed.GetValue(series);

    public bool IsSharded(ParseResult parsed) => parsed.GetValue(shard) is not null;

    /// <exception cref="LaunchException">There is nothing that can be run.</exception>
    public RunRequest Read(ParseResult parsed, string path, Terminal terminal)
    {
        var options = new RunOptions
        {
            Entry = parsed.GetValue(entry),
            Inputs = parsed.GetValue(input) ?? [],
            Seed = parsed.GetValue(seed),
            RunLength = parsed.GetValue(runLength),
            Warmup = parsed.GetValue(warmup),
            Macros = Macros(parsed.GetValue(set) ?? []),
            KeepsTimeSeries = KeepsTimeSeries(parsed),
            Permissions = permissions.Read(parsed, terminal),
            Reporting = (parsed.GetValue(period), parsed.GetValue(batch)) switch
            {
                (null, null) => null,
                ({ } time, null) => new(AsBatches: false, time),
                (null, { } time) => new(AsBatches: true, time),
                _ => throw new UsageException("give --period or --batch, not both"),
            },
        };
        var named = parsed.GetValue(scenario) ?? [];
        var launch = Launch.Of(App.NewSnapshot(encoding.Read(parsed)), path, options);
        foreach (var finding in Linter.CheckEncoding(launch.Program))
        {
            terminal.Error.WriteLine(finding.Describe(terminal.Show(path)));
        }

        if (string.IsNullOrWhiteSpace(launch.Program.Text))
        {
            // A failed export can leave an empty file. Refuse it, or a batch would count its run as a success.
            throw new UsageException($"cannot run {path}: the file is empty");
        }

        Func<Design, IReadOnlyList<Scenario>>? scenarios =
            named.Length == 0 ? null : design => Array.ConvertAll(named, each => Find(design, each));
        if (parsed.GetValue(compare) is not { } recordedPath)
        {
            return new(new(launch, scenarios, parsed.GetValue(replications), Shard(parsed.GetValue(shard))), null);
        }

        if (named.Length > 1 || options.Reporting is not null || IsSharded(parsed))
        {
            throw new UsageException("--compare takes one scenario, and no --period, --batch or --shard");
        }

        var recorded = RecordedFile.Read(launch, recordedPath, terminal);
        scenarios ??= design => [RecordedFile.ScenarioOf(recorded, design)];
        return new(new(launch, scenarios, parsed.GetValue(replications) ?? Comparison.UsualReplications), recorded);
    }

    private static Dictionary<string, string> Macros(IEnumerable<string> settings)
    {
        Dictionary<string, string> macros = new(StringComparer.OrdinalIgnoreCase);
        foreach (var setting in settings)
        {
            var sides = setting.Split('=', 2, StringSplitOptions.TrimEntries);
            if (sides is not [not "", not ""])
            {
                throw new UsageException($"expected NAME=VALUE, not {Wording.Quote(setting)}");
            }

            macros[sides[0]] = sides[1];
        }

        return macros;
    }

    private static Scenario Find(Design design, string text) =>
        design.Scenarios.Any(known => known.Name == text)
        || text.Split(':', 2, StringSplitOptions.TrimEntries) is not [not "" and var name, var settings]
            ? design.Find(text)
            : new(
                name,
                Macros(settings.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
            );

    private static (int, int)? Shard(string? text)
    {
        if (text is null)
        {
            return null;
        }

        if (
            text.Split('/') is [var first, var second]
            && int.TryParse(first, CultureInfo.InvariantCulture, out var number)
            && int.TryParse(second, CultureInfo.InvariantCulture, out var count)
            && number >= 1
            && number <= count
        )
        {
            return (number, count);
        }

        throw new UsageException($"--shard takes K/N with K from 1 to N, as in 2/8, not {Wording.Quote(text)}");
    }
}
