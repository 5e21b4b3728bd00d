namespace LogicTools.Tests.Models;

public class TankTests
{
    // The tank is location 4, after the three rows of P. It is idle to 10, fills to 20, is full to 30, is in operation
    // to 50, empties to 60, is down to 65, is cleaned to 80, and is idle again to 100.
    private const string Cycle = """
        model {; run_length: 100 min; initialization {; Activate Cycle();};}
        location P { units: 2 }
        location Vat {; capacity: 200; tank: yes;}
        array Tank_Level: real[4]
        array Tank_State: integer[4]
        array Tank_Statistics: real[4, 14]
        subroutine Change(amount: real, state: integer, time: real) {
        Tank_Level[Vat] = amount; Tank_State[Vat] = state; Wait time
        }
        subroutine Cycle() {
        Tank_Statistics[Vat, 7] = 10; Wait 10
        Change(50.5, 3, 10); Change(200, 5, 10); Change(200, 1, 20); Change(100, 4, 10)
        Change(100, Stoppage, 5); Change(0, 2, 15); Change(0, 0, 0)
        Display Tank_Statistics[Vat, 7] $ " " $ Tank_Statistics[Vat, 6] $ " " $ Cap(Vat)
        }
        macro Stoppage = 6
        """;

    private const string Contents = "scheduled_time entries avg_contents max_contents current_contents utilization_pct";
    private const string States = "idle_pct waiting_pct blocked_pct operation_pct down_pct setup_pct";

    // The area under the level is 505 + 6000 + 1500.
    [Fact]
    public void A_tank_has_the_figures_of_its_level_and_its_states()
    {
        var results = Sketch.Results(Cycle);

        Assert.Equal([100, 200, 80.05, 200, 0, 40.025], results.Row("Vat", Contents));
        Assert.Equal([30, 20, 10, 20, 5, 15], results.Row("Vat", States));
        Assert.Null(results.Find("Vat", "avg_time_per_entry"));
        Assert.Equal("10 0 200\n", results.Printed);
    }

    [Fact]
    public void A_scheduled_downtime_is_no_scheduled_time()
    {
        var results = Sketch.Results(Cycle, "--set", "Stoppage=7");
        Assert.Equal([95, 79, 0], results.Row("Vat", "scheduled_time avg_contents down_pct"));
    }

    [Fact]
    public void A_warmup_resets_its_figures_and_the_sums_that_logic_keeps()
    {
        var results = Sketch.Results(Cycle, "--warmup", "55", "--run-length", "50");

        Assert.Equal([50, 100, 20, 100, 0, 10], results.Row("Vat", Contents));
        Assert.Equal([50, 10, 0, 0, 10, 30], results.Row("Vat", States));
        Assert.Equal("0 55 200\n", results.Printed);
    }

    [Theory]
    [InlineData("Tank_Level: real[4]", "Tank_Level: real[3]", "is location 4, so 'Tank_Level' needs that many cells")]
    [InlineData("Stoppage = 6", "Stoppage = 8", "a tank's state is from 0 to 7, not 8")]
    [InlineData("macro", "> A at Vat / Wait 1\nmacro", "'Vat' is a tank, which no entity can enter")]
    public void What_a_tank_cannot_be_is_named(string sound, string wrong, string message) =>
        Assert.Contains(message, Sketch.Run(Cycle.Replace(sound, wrong)).Failure());

    [Fact]
    public void A_tank_with_no_arrays_draws_a_warning() =>
        Assert.Contains("has tanks but no array 'Tank_Level'", Sketch.Run("location Vat { tank: yes }").Error);
}
