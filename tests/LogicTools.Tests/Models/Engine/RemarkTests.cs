namespace LogicTools.Tests.Models.Engine;

/// <summary>The lines after the summary's tables.</summary>
public class RemarkTests
{
    private const string Line = """
        location P { capacity: inf }; location Q; arrival A at P { frequency: 1 }
        > A at P /  / A to Q

        """;

    [Fact]
    public void A_queue_that_grows_is_named() =>
        Assert.EndsWith(
            "The queue at P grew all through the run, to 50. More come than leave, so its averages depend on the "
                + "length of the run.\n",
            Sketch.Run(Line + "> A at Q / Wait 2", "--run-length", "100").Success()
        );

    [Fact]
    public void A_steady_queue_is_not() =>
        Assert.DoesNotContain(
            "grew",
            Sketch.Run(Line + "> A at Q / Wait E(0.9)", "--run-length", "5000", "--replications", "20").Success()
        );

    [Fact]
    public void Replications_share_a_line() =>
        Assert.Single(
            Sketch.Run(Line + "> A at Q / Wait 2", "--run-length", "100", "--replications", "3").Success().Split('\n'),
            line => line.Contains("3 of 3 replications")
        );

    /// <summary>Of those at 5, 15 and so on, the three after 60 find the shift over.</summary>
    [Fact]
    public void Arrivals_that_are_lost_off_shift_are_counted() =>
        Assert.Contains(
            "3 arrivals of A were lost while P was off shift or on break.",
            Sketch
                .Run(
                    """
                    calendar Hour {; work mon from 0:00 to 1:00; }; shift {; calendar Hour; location P; }
                    location P; arrival A at P {; first_time: 5; frequency: 10; }; model { run_length: 90 }
                    > A at P / Wait 12
                    """
                )
                .Success()
        );

    [Fact]
    public void A_standstill_says_who_waits_for_whom() =>
        Assert.EndsWith(
            "2 entities can never go on: A #1 at P waits for S, held by B #2 at Q; "
                + "B #2 at Q waits for R, held by A #1 at P.\n",
            Sketch
                .Run(
                    """
                    resource R; resource S; location P; location Q; arrival A at P; arrival B at Q
                    > A at P / Get R Wait 1 Get S Free All
                    > B at Q / Get S Wait 1 Get R Free All
                    """
                )
                .Success()
        );

    [Theory]
    [InlineData("yes", "Run ended at 3 min", true)]
    [InlineData("no", "Run ended at 10 min", false)]
    public void A_run_ends_when_idle_if_its_model_says_so(string ends, string heading, bool isRemarked)
    {
        var output = Sketch
            .Run($"model {{; run_length: 10; ends_when_idle: {ends}; }}; location P; arrival A at P\n> A at P / Wait 3")
            .Success();

        Assert.Contains(heading, output);
        Assert.Equal(isRemarked, output.Contains("Nothing was left to happen"));
    }
}
