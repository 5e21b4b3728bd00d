using LogicTools.Reports;

namespace LogicTools.Tests.Cli;

public class ExperimentTests
{
    private const string Queue = """
        model {; run_length: 200 min;}
        macro Service = 0.5
        macro Unused = 1
        location P {; capacity: inf; queuing: fifo;}
        location Q
        arrival A at P {; frequency: E(1, 1);}
        > A at P / k = 0 / A to Q
        > A at Q / Wait E(Service, 2)
        """;

    private const string Quest = """
        CREATE PART CLASS 'Box'
        CREATE SOURCE CLASS 'In'
        CREATE SINK CLASS 'Out'
        SET 'In' IAT TO 'exponential( 10 )'
        CONNECT ELEMENT 'In_1' TO ELEMENT 'Out_1'
        RUN 1000
        """;

    private static TempFolder Folder(string sketch = Queue) => new(Sketch.Model(sketch), "m.promodel");

    private static List<ResultRow> Rows(TempFolder folder, params string[] options)
    {
        folder.Run(["run", .. options, "--results", "r.csv"]).Success();
        return ResultsFile.Read(folder["r.csv"]);
    }

    private static double[] Values(List<ResultRow> rows, string record, string field) =>
        [.. rows.Where(row => row.Record == record && row.Field == field).Select(row => row.Value!.Value)];

    [Fact]
    public void An_interval_is_students() =>
        Assert.Equal(2.776445 * Math.Sqrt(2.5 / 5), Estimate.Of([1, 2, 3, 4, 5])!.HalfWidth!.Value, 5);

    [Theory]
    [InlineData("m.promodel")]
    [InlineData("m.bcl")]
    public void Results_depend_on_the_seed_and_the_replication_and_not_on_the_cores(string name)
    {
        using var folder = Folder();
        folder.Write("m.bcl", Quest);
        var six = Rows(folder, name, "--replications", "6", "--jobs", "1");
        Assert.Equal(six, Rows(folder, name, "--replications", "6", "--jobs", "5"));
        Assert.Equal(Rows(folder, name), six.Where(row => row.Replication == 1));
        Assert.NotEqual(
            six.Where(row => row.Replication == 2).Select(row => row.Value),
            six.Where(row => row.Replication == 3).Select(row => row.Value)
        );
        Assert.NotEqual(six, Rows(folder, name, "--replications", "6", "--seed", "7"));
    }

    [Fact]
    public void Scenarios_share_their_random_numbers_and_are_compared_in_pairs()
    {
        using var folder = Folder();
        var summary = folder
            .Run(
                "run",
                "m.promodel",
                "--replications",
                "5",
                "--scenario",
                "Baseline",
                "--scenario",
                "Same: Unused=2",
                "--scenario",
                "Slow: Service=0.55",
                "--report",
                "r.html"
            )
            .Success();
        Assert.Matches(@"Same less Baseline\n.*\n.*\nentities +A +avg_time_in_system +0 +0 +0\n", summary);
        Assert.Matches(@"(?s)Slow less Baseline.*A +avg_time_in_system[ .\d]+higher", summary);
        Assert.Contains("<figcaption>A: average time in system</figcaption>", folder.Read("r.html"));
    }

    [Fact]
    public void Set_changes_a_macro_or_a_constant()
    {
        Assert.Equal("7", Sketch.Timeline("macro M = 1\nmodel {; initialization {; Display M;};}", "--set", "m=3 + 4"));
        Assert.Equal(
            "7",
            TempFolder
                .RunFixture("Const\n N 1\nprocedure main()\nBegin\nwrite( N )\nEnd\n", "m.scl", "--set", "n=7")
                .Success()
        );
    }

    [Theory]
    [InlineData("--period", "entities:Period 3")]
    [InlineData("--batch", "entities:Remainder")]
    public void Each_interval_has_its_own_statistics(string option, string lastTable)
    {
        // Exits at 0.5, 1.5 and so on: four, four and two.
        using var folder = Folder("location P\narrival A at P {; frequency: 1;}\n> A at P / Wait 0.5");
        var rows = Rows(folder, "m.promodel", "--run-length", "10 min", option, "4 min");
        Assert.Equal([4, 4, 2], Values(rows, "A", "exits"));
        Assert.Equal(lastTable, rows.Last(row => row.Field == "exits").Table);
    }

    [Fact]
    public void Replications_that_print_and_write_do_so_in_order()
    {
        using var folder = Folder(
            """
            file Out {; type: write; path: "out.txt";}
            model {; initialization {; Display GetReplicationNum(); WriteLine Out, GetReplicationNum();};}
            """
        );
        Assert.StartsWith(
            "1\n2\n3\n4\n",
            folder.Run("run", "m.promodel", "--replications", "4", "--jobs", "4").Success()
        );
        Assert.Equal(["1", "2", "3", "4"], File.ReadLines(folder["out.txt"]).Select(line => line.Trim()));
    }

    [Fact]
    public void A_failure_keeps_the_runs_before_it()
    {
        using var folder = Folder("model {; initialization {; x = 1 / (3 - GetReplicationNum());};}");
        Assert.Contains(
            "in replication 3",
            folder.Run("run", "m.promodel", "--replications", "9", "--results", "r.csv").Failure()
        );
        Assert.Equal([0.5, 1], Values(ResultsFile.Read(folder["r.csv"]), "x", "current"));
    }

    [Fact]
    public void A_workbook_holds_the_same_results_and_a_formula_stays_text()
    {
        using var folder = Folder();
        string[] run = ["m.promodel", "--scenario", "=1+1: Service=0.4"];
        var rows = Rows(folder, run);
        folder.Run(["run", .. run, "--results", "r.xlsx"]).Success();
        Assert.StartsWith("'=1+1,", File.ReadLines(folder["r.csv"]).Last());
        Assert.Equal(rows, ResultsFile.Read(folder["r.xlsx"]));
        Assert.Equal("=1+1", rows[0].Scenario);
    }

    [Theory]
    [InlineData("3.csv 1.csv 2.csv", null)]
    [InlineData("1.csv 3.csv", "shard 2 of 3 is missing")]
    [InlineData("1.csv 2.csv 2.csv 3.csv", "shard 2 is given twice")]
    [InlineData("1.csv other.csv 3.csv", "other.csv is of another experiment")]
    [InlineData("1.csv whole.csv", "whole.csv is not a shard")]
    [InlineData("1.csv cut.csv 3.csv", "shard 2 is unfinished")]
    [InlineData("1.csv m.promodel", "cannot read m.promodel as results")]
    public void Shards_merge_to_the_whole_or_are_refused(string shards, string? refusal)
    {
        using var folder = Folder();
        void Run(string results, params string[] more) =>
            folder
                .Run(
                    [
                        "run",
                        "m.promodel",
                        "--replications",
                        "4",
                        "--scenario",
                        "Baseline",
                        "--scenario",
                        "B: Service=0.2",
                        "--results",
                        results,
                        .. more,
                    ]
                )
                .Success();
        Run("whole.csv");
        Array.ForEach([1, 2, 3], number => Run($"{number}.csv", "--shard", $"{number}/3"));
        Run("other.csv", "--shard", "2/3", "--seed", "5");
        File.WriteAllLines(folder["cut.csv"], File.ReadLines(folder["2.csv"]).SkipLast(3));

        var merged = folder.Run(["merge", .. shards.Split(' '), "--results", "merged.csv"]);
        if (refusal is null)
        {
            Assert.Equal(File.ReadAllBytes(folder["whole.csv"]), File.ReadAllBytes(folder["merged.csv"]));
        }
        else
        {
            Assert.Contains(refusal, merged.Failure());
        }
    }

    [Theory]
    [InlineData("--set Servce=1", "did you mean 'Service'")]
    [InlineData("--scenario Best", "there is no scenario 'Best'")]
    [InlineData("--replications 0", "from 1 to")]
    [InlineData("--shard 4/3 --results r.csv", "K from 1 to N")]
    [InlineData("--period 1 --batch 1", "not both")]
    [InlineData("--results nowhere/r.csv", "its folder does not exist")]
    public void A_wrong_experiment_is_refused_before_it_runs(string options, string message)
    {
        using var folder = Folder();
        Assert.Contains(message, folder.Run(["run", "m.promodel", .. options.Split(' ')]).Failure(2));
    }
}
