using CsCheck;

namespace LogicTools.Tests.Models;

/// <summary>
/// A run whose coverage is counted takes the engine's general steps, and any other run may take shortcuts.
/// </summary>
public class ShortcutTests
{
    private const int Stages = 4;

    [Fact]
    public void Shortcuts_change_no_result() =>
        Gen.Int[0, 1000].Array[20 * Stages].Check(150, picks => AssertSameBothWays(LineFrom(picks)));

    [Fact]
    public void A_wait_that_cannot_end_is_named() =>
        AssertSameBothWays(
            "location P {; clock_downtime {; first_time: 1; priority: 100; logic { Get R }; }; }; location Q\n"
                + "resource R; arrival A at P; arrival B at Q\n"
                + "> A at P / Wait 5\n> B at Q / Get R Wait Until n = 1 Free R"
        );

    private static void AssertSameBothWays(string sketch)
    {
        using var folder = new TempFolder(Sketch.Model(sketch), ModelSource.Name);
        string[] run = ["run", ModelSource.Name, "--run-length", "150"];

        var fast = folder.Run([.. run, "--results", "fast.csv"]);
        var general = folder.Run([.. run, "--results", "general.csv", "--coverage", "lcov.info"]);

        Assert.Equal(general.Success(), fast.Success());
        Assert.Equal(general.Error, fast.Error);
        Assert.Equal(folder.Read("general.csv"), folder.Read("fast.csv"));
    }

    /// <summary>Two kinds of entity go down a line. Whole times make many events fall at one instant.</summary>
    private static string LineFrom(int[] picks)
    {
        var next = 0;
        string Pick(params string[] choices) => choices[picks[next++] % choices.Length];
        var sketch = $$"""
            location L0 { capacity: inf }
            arrival A at L0 { frequency: {{Pick("2", "E(2)")}} }
            arrival B at L0 { frequency: {{Pick("3", "E(5)")}} }
            resource R { cost_rate: 60 }

            """;
        for (var stage = 0; stage < Stages; stage++)
        {
            var place = $"L{stage + 1}";
            var capacity = Pick("1", "1", "3", "inf");
            var downtime = Pick(
                "",
                "",
                "clock_downtime {; frequency: E(20); priority: 250; logic { Wait 3 }; }",
                "clock_downtime {; frequency: 15; logic { Wait 2 }; }",
                capacity == "1" ? "usage_downtime {; frequency: 4; logic { Wait 1 }; }" : "",
                capacity == "1" ? "setup_downtime All {; logic { Wait 1 }; }" : "queue { length: 150 }"
            );
            sketch += $$"""
                location {{place}} {; capacity: {{capacity}}; units: {{(
                    downtime.StartsWith('q') ? "1" : Pick("1", "1", "2")
                )}}; cost_rate: 6
                queuing: {{Pick(
                    "fifo",
                    downtime.StartsWith('q') ? "fifo" : "none",
                    "lifo",
                    "fifo",
                    "by_type"
                )}}; {{downtime}}; }
                {{Pick(OneProcess(stage), TwoProcesses(stage))}}
                {{Pick("", "", $"process A at {place} {{; preemption: yes; operation {{ Wait 1 }}; }}")}}

                """;
        }

        return $"{sketch}> All at L{Stages} / {Operation()}";

        // With one process, a location can feed the next from a feed queue.
        string OneProcess(int stage) => $"> All at L{stage} / {Operation()} / {Pick("All", "B")} to L{stage + 1}";

        string TwoProcesses(int stage) =>
            $"> A at L{stage} / {Operation()} / {Pick("A", "A", "B")} to L{stage + 1}\n"
            + $"> B at L{stage} / {Operation()} / All to L{stage + 1}, {Pick("0", "5", "100")}";

        string Operation() => Pick("", "Wait 1", "Wait 0", "Wait E(0.8)", "Wait N(60, 40, 2) sec", "Use R For 0.2");
    }
}
