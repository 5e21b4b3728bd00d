using LogicTools.Reports;

namespace LogicTools.Tests.Experiments;

/// <summary>What counts as a sample, and what does not.</summary>
public class SampleTests
{
    // The part of replication n comes at 30 n and takes 10, so only the first three leave by 100.
    private const string LateParts = """
        model {; run_length: 100;}
        macro Gap = 30
        location P
        arrival A at P {; first_time: Gap * GetReplicationNum();}
        > A at P / Real since = Clock(); Wait 10; Log "stay", since
        """;

    // 0 until 100, and then 100.
    private const string Step = """
        location P
        arrival A at P {; first_time: 100;}
        > A at P / x = 100; Wait 3; Stop
        """;

    private const string QuestExit = """
        CREATE PART CLASS 'Box'
        CREATE SOURCE CLASS 'In'
        CREATE SINK CLASS 'Out'
        SET 'In' IAT TO 10
        CONNECT ELEMENT 'In_1' TO ELEMENT 'Out_1'
        SCL_COMPILE 'stop.scl'
        SET 'Out' INIT LOGIC TO 'stop_at_25'
        RUN 100
        //- stop.scl
        procedure stop_at_25()
        Var
           status : Integer
        Begin
           DELAY 25
           status = BCL( 'EXIT' )
        End
        """;

    [Fact]
    public void A_mean_over_nothing_is_left_out_and_the_summary_counts_the_rest()
    {
        var summary = Sketch.Run(LateParts, "--replications", "5").Success();
        Assert.Matches(@"A +exits +0.60 +\S+ +\S+\n", summary);
        Assert.Matches(@"A +avg_time_in_system +10 +10 +10 +3 of 5\n", summary);
        Assert.Matches(@"stay +average +10 +10 +10 +3 of 5\n", summary);
        Assert.Matches(@"B +avg_time_in_system +- +- +- +0 of 5\n", summary);
    }

    [Fact]
    public void Scenarios_are_compared_only_where_both_have_a_value()
    {
        var summary = Sketch.Run(
            LateParts,
            "--replications",
            "5",
            "--scenario",
            "Baseline",
            "--scenario",
            "Late: Gap=45"
        );
        Assert.Matches(@"Late less Baseline\n.*\n.*\n.*A +avg_time_in_system +0 +0 +0 +2 of 5\n", summary.Success());
    }

    [Theory]
    [InlineData("r.csv")]
    [InlineData("r.xlsx")]
    public void It_is_an_empty_cell_in_results_and_stays_so_through_a_merge(string name)
    {
        using var folder = new TempFolder(Sketch.Model(LateParts), "m.promodel");
        folder.Run("run", "m.promodel", "--replications", "4", "--shard", "1/1", "--results", name).Success();
        Assert.Contains("3 of 4", folder.Run("merge", name, "--results", "whole.csv").Success());
        Assert.Contains("Baseline,3,entities,A,avg_time_in_system,10\n", folder.Read("whole.csv"));
        Assert.Contains("Baseline,4,entities,A,avg_time_in_system,\n", folder.Read("whole.csv"));
        Assert.Contains("Baseline,4,locations,P,avg_time_per_entry,\n", folder.Read("whole.csv"));
    }

    [Fact]
    public void A_quest_model_has_no_time_in_system_until_a_part_leaves()
    {
        using var folder = new TempFolder($"{QuestQueue.Model}SET 'Mill' CYCLE TIME TO 100\nRUN 50", "m.bcl");
        Assert.Matches(@"\nBox .* -\n", folder.Run("run", "m.bcl", "--results", "r.csv").Success());
        Assert.Contains("entities,Box,avg_time_in_system,\n", folder.Read("r.csv"));
    }

    [Fact]
    public void An_order_that_never_failed_in_a_run_counts_as_0_there()
    {
        ResultRow[] rows =
        [
            new("S", 1, "failed_arrivals", "A at P", "total", 4),
            new("S", 2, "entities", "A", "exits", 1),
        ];
        Assert.Equal(2, new Study(rows, null).Measures.Single(measure => measure.Field == "total").Estimates["S"].Mean);
    }

    [Theory]
    [InlineData("102")]
    [InlineData("200")]
    public void A_batch_that_the_end_or_a_stop_cuts_short_is_no_sample(string length)
    {
        var summary = Sketch.Run(Step, "--run-length", length, "--batch", "50").Success();
        Assert.StartsWith(
            "1 scenario, 2 batches. Times are in min. The time after the last whole batch is left out.",
            summary
        );
        Assert.Matches(@"x +average +0 +0 +0\n", summary);
    }

    [Theory]
    [InlineData("--batch", "Batch 1,Batch 2,Remainder")]
    [InlineData("--period", "Period 1,Period 2,Period 3")]
    public void A_stopped_run_keeps_its_intervals_in_both_engines(string option, string periods)
    {
        static string Periods(Statistics results) =>
            string.Join(',', results.Rows.Select(row => row.Table.Split(':')[^1]).Distinct());

        Assert.Equal(periods, Periods(Sketch.Results(Step, "--run-length", "200", option, "50")));
        Assert.Equal(periods, Periods(Statistics.Of(QuestExit, "m.bcl", option, "10")));
    }

    [Fact]
    public void A_run_needs_one_whole_batch() =>
        Assert.Contains(
            "a batch is longer than the run",
            Sketch.Run(Step, "--run-length", "10", "--batch", "11").Failure()
        );

    [Theory]
    [InlineData(Step, "--warmup 200 --run-length 10", "the run ended at 103 min")]
    [InlineData(Step, "--warmup 200 --replications 2", "replication 2 of 'Baseline' ended at 103 min")]
    [InlineData("location P\narrival A at P\n> A at P / Wait 4", "--warmup 9", "the run ended at 4 min")]
    [InlineData("location P\narrival A at P\n> A at P / Wait 40; Warmup", "--run-length 9", "the run ended at 9 min")]
    [InlineData("model {; initialization {; Stop;};}", "--warmup 9", "the run ended at 0 min")]
    public void A_run_that_ends_in_its_warm_up_says_so(string sketch, string options, string warning)
    {
        var outcome = Sketch.Run(sketch, options.Split(' '));
        Assert.Contains($"warning: {warning}, during its warm-up", outcome.Error);
        Assert.Contains("warm-up", outcome.Success());
    }

    [Fact]
    public void So_does_a_quest_model_and_neither_does_after_it()
    {
        Assert.Contains(
            "ended at 25 s, during its warm-up",
            TempFolder.RunFixture(QuestExit, "m.bcl", "--warmup", "30").Error
        );
        Assert.Empty(TempFolder.RunFixture(QuestExit, "m.bcl", "--warmup", "20").Error);
        Assert.Empty(Sketch.Run(Step, "--warmup", "50").Error);
    }
}
