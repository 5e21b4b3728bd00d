using LogicTools.Cli;
using LogicTools.Core.Files;
using LogicTools.Core.Workspaces;
using LogicTools.ProModel.Engine;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;
using LogicTools.Tests.Hardening;

namespace LogicTools.Tests.Models.Engine;

/// <summary>What must hold in any model. <c>LOGICTOOLS_FUZZ=100</c> tries 20,000 of them.</summary>
public class RandomPlantTests
{
    private const int MostPulses = 500;

    private static readonly (string Table, string[] Fields)[] States =
    [
        ("locations", ["operation_pct", "setup_pct", "idle_pct", "waiting_pct", "blocked_pct", "down_pct"]),
        ("locations", ["empty_pct", "part_occupied_pct", "full_pct", "down_pct"]),
        ("resources", ["in_use_pct", "travel_to_use_pct", "travel_to_park_pct", "idle_pct", "down_pct"]),
        ("entities", ["in_move_logic_pct", "waiting_pct", "in_operation_pct", "blocked_pct"]),
    ];

    [Fact]
    public void Random_models_keep_the_laws()
    {
        List<string> failures = [];
        foreach (var seed in Mutator.Seeds(200))
        {
            try
            {
                AssertLawsHold(new(seed));
            }
            catch (Exception error)
            {
                failures.Add($"seed {seed}: {error}\n{new RandomPlant(seed).Text}");
            }
        }

        Assert.True(failures.Count == 0, $"{failures.Count} fail; the first is {failures.FirstOrDefault()}");
    }

    [Theory]
    [InlineData("> A at P / While 1 = 1 Do Inc x")]
    [InlineData("> A at P / Wait 0 / A to P by cont")]
    [InlineData("> A at P /  / A to Q\n> A at Q /  / A to P")]
    [InlineData("> A at P / While 1 = 1 Do x = P(1000000)")]
    public void A_run_that_loops_in_no_time_can_be_stopped(string processes)
    {
        using var folder = new TempFolder(
            Sketch.Model($"location P; location Q; arrival A at P\n{processes}"),
            ModelSource.Name
        );
        using var stop = new CancellationTokenSource();
        stop.Cancel();

        Assert.Throws<OperationCanceledException>(() => Run(LaunchIn(folder), new(null, stop.Token), new()));
    }

    private static void AssertLawsHold(RandomPlant model)
    {
        using var folder = new TempFolder(model.Text, ModelSource.Name);
        var launch = LaunchIn(folder);
        var watcher = new PlantWatcher();
        var user = new Listener();

        // With coverage, the engine takes no shortcuts.
        var results = Run(launch, PatientMachine(watcher), user, new Coverage());
        var entities = Table(results, "entities");
        var made = Table(results, "variables").Sum(variable => variable["current"]);
        var left = entities.Sum(type => type["current"]);

        watcher.AssertDeadlockWasReal();
        AssertStatesAddUp(results);
        Assert.Equal(Figures(results), Figures(Run(launch, PatientMachine(null), new())));
        if (!model.MustDrain)
        {
            // Some are counted as made only when they begin to move.
            Assert.InRange(entities.Sum(type => type["exits"]) + left - made ?? -1, 0, left ?? 0);
            return;
        }

        // This puts who is left, and why, into the message.
        if (left > 0 && user.Reports.Count == 0)
        {
            Standstill.Report(watcher.Plant!, isQuiet: true);
        }

        Assert.True(left == 0 && user.Reports.Count == 0, string.Join('\n', user.Reports));
        Assert.Equal(made, entities.Sum(type => type["exits"]));
        if (!model.SharesClocks)
        {
            // Little's law, over a run that begins and ends empty.
            var minutes = entities.Sum(type => type["exits"] * type["avg_time_in_system"]);
            Assert.Equal(watcher.EntityMinutes, minutes!.Value, tolerance: 1e-6);
        }
    }

    private static void AssertStatesAddUp(RunResults results)
    {
        foreach (var (table, fields) in States)
        {
            foreach (var record in Table(results, table).Where(record => record[fields[0]] is not null))
            {
                Assert.All(fields, field => Assert.InRange(record[field]!.Value, 0, 100.000001));
                Assert.Equal(100, fields.Sum(field => record[field]!.Value), tolerance: 1e-6);
            }
        }
    }

    private static Launch LaunchIn(TempFolder folder) =>
        Launch.Of(new WorkspaceSnapshot(App.Languages, PhysicalFileSystem.Instance), folder[ModelSource.Name], new());

    private static Machine PatientMachine(IStatementObserver? observer)
    {
        var machine = new Machine(observer, default);
        var pulses = 0;
        machine.Pulse += () => Assert.True(++pulses < MostPulses, "the run does not end");
        return machine;
    }

    private static RunResults Run(Launch launch, Machine machine, Listener user, Coverage? coverage = null)
    {
        var services = new RunServices(machine, launch.NewHost(user, default), new(_ => { }), IsObserved: false);
        using var run = launch.Prepare(launch.Options, services with { Coverage = coverage });
        run.Execute();
        return run.Results!;
    }

    private static IReadOnlyList<ResultRecord> Table(RunResults results, string name) =>
        results.Tables.Single(table => table.Name == name).Records;

    private static IEnumerable<(string, double?)> Figures(RunResults results) =>
        results.Tables.SelectMany(table => table.Records).SelectMany(record => record.Values);

    private sealed class Listener : IUser
    {
        public List<string> Reports { get; } = [];

        public void Print(string text) { }

        public void Report(string text) => Reports.Add(text);

        public string? Ask(Prompt prompt, CancellationToken cancellation) => null;
    }
}
