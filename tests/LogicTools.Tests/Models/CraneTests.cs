namespace LogicTools.Tests.Models;

public class CraneTests
{
    // Each location has the node of its number, which is its place along the rails. Only Far is off their line.
    private static readonly string Bay =
        "location Far { capacity: 99 }\n"
        + string.Concat(Enumerable.Range(0, 11).Select(place => $"location L{place * 10} {{ capacity: 99 }}\n"))
        + "network Bay {; type: crane; bridge_separation: 10\n"
        + string.Concat(Enumerable.Range(0, 11).Select(place => NodeAt(place * 10)))
        + "node Corner {; rail: 20; bridge: 30;}; interface Corner at Far;}\n";

    [Theory]
    [InlineData("L50", "10, 1", "", "A1 L50 5")]
    [InlineData("Far", "10, 5", "", "A1 Far 6")]
    [InlineData("Far", "1, 5", "", "A1 Far 20")]
    [InlineData("Far", "10", "pickup_time: 30; deposit_time: 15", "A1 Far 3.75")]
    [InlineData("L50", "600, 1", "acceleration: 5, 1; deceleration: 10, 1", "A1 L50 0.108")] // 5 + 1 + 0.5 sec
    public void The_slower_of_bridge_and_hoist_sets_the_time(string to, string speed, string more, string said) =>
        Assert.Equal(said, Timeline(Crane("West", 0, speed, more), Carry("A", "West", "L0", to, at: 0)));

    [Fact]
    public void An_idle_crane_is_pushed_aside_and_starts_from_there()
    {
        // East is pushed from 30 to 60, so it needs 3 minutes to fetch at 30. That pushes West on to 20.
        var timeline = Timeline(
            Crane("West", 0) + Crane("East", 30),
            Carry("A", "West", "L0", "L50", at: 0) + Carry("B", "East", "L30", "L40", at: 10)
        );
        Assert.Equal("A1 L50 5, B2 L40 14", timeline);
    }

    [Fact]
    public void A_crane_in_use_holds_another_up_until_it_is_free()
    {
        // West waits at 20 from 2 to 10.
        var results = Sketch.Results(
            Bay
                + Crane("West", 0)
                + Crane("East", 30)
                + "arrival B at L30\n> B at L30 / Use East For 10\n"
                + Carry("A", "West", "L0", "L50", at: 0),
            "--run-length",
            "20"
        );
        Assert.Equal("A2 L50 13\n", results.Printed);
        Assert.Equal([65, 40], results.Row("West", "in_use_pct blocked_in_travel_pct"));
    }

    [Fact]
    public void Of_two_that_meet_the_one_that_set_out_first_has_the_way()
    {
        // West is sent to 30 at 1, waits beside East's goal, and goes on when East has arrived at 6.
        var timeline = Timeline(
            Crane("West", 0) + Crane("East", 100),
            Carry("A", "East", "L100", "L40", at: 0) + Carry("B", "West", "L0", "L70", at: 1)
        );
        Assert.Equal("A1 L40 6, B2 L70 10", timeline);
    }

    [Fact]
    public void A_fast_bridge_goes_no_faster_than_the_one_that_it_pushes() =>
        Assert.Equal(
            "A1 L50 10",
            Timeline(Crane("West", 0) + Crane("East", 10, "5"), Carry("A", "West", "L0", "L50", at: 0))
        );

    [Fact]
    public void A_crane_on_its_way_home_pushes_nobody()
    {
        // East pushes West to 10 and stays at 20. West then gets no nearer to its home at 50, and is at 10 for B.
        var timeline = Timeline(
            Crane("West", 50, more: "return_home: yes") + Crane("East", 60),
            Carry("A", "East", "L60", "L20", at: 0) + Carry("B", "West", "L10", "L0", at: 20)
        );
        Assert.Equal("A1 L20 4, B2 L0 21", timeline);
    }

    [Fact]
    public void Node_logic_runs_where_a_trip_starts_and_ends()
    {
        const string Logic = "node_logic N0 {; exit {; Now;};}; node_logic N20 {; entry {; Now;};}; "
            + "node_logic N50 {; entry {; Display \"in \" $ Clock();};}";
        var timeline = Timeline(Crane("West", 0, more: Logic), Carry("A", "West", "L0", "L50", at: 1));
        Assert.Equal("1, in 6, A1 L50 6", timeline);
    }

    [Theory]
    [InlineData("", "L100", "'West' cannot reach 'N100': the rails end too soon for the other bridges to keep 10 away")]
    [InlineData("units: 2", "L50", "a crane has one unit")]
    public void What_a_crane_cannot_do_is_named(string more, string to, string message)
    {
        var model = Bay + Crane("West", 0, more: more) + Crane("East", 30) + Carry("A", "West", "L0", to, at: 0);
        Assert.Contains(message, Sketch.Run(model).Failure());
    }

    [Fact]
    public void An_entity_cannot_move_on_a_crane_network_by_itself()
    {
        var model = Bay + Carry("A", "West", "L0", "L50", at: 0).Replace("With West Then Free", "On Bay");
        Assert.Contains("only cranes move on 'Bay'", Sketch.Run(model).Failure());
    }

    [Theory]
    [InlineData("")]
    [InlineData("return_home: yes; pickup_time: 20; acceleration: 0.1")]
    [InlineData("clock_downtime {; frequency: E(30); node: N50; logic {; Wait 3;};}")]
    public void Three_cranes_that_keep_crossing_deliver_everything(string more)
    {
        static string Shuttle(string type, string crane, string from, string to) =>
            Carry(type, crane, from, to, at: 0).Replace("first_time: 0", "occurrences: 60; frequency: E(25)");
        var outcome = Sketch.Run(
            Bay
                + Crane("West", 0, "10", more)
                + Crane("Middle", 50, "25", more)
                + Crane("East", 100, "15", more)
                + Shuttle("A", "West", "L10", "L80")
                + Shuttle("B", "Middle", "L90", "Far")
                + Shuttle("C", "East", "L30", "L100")
        );

        Assert.Equal("", outcome.Error);
        Assert.Equal(180, outcome.Success().Split("Run ended")[0].Count(letter => letter == '\n'));
    }

    private static string NodeAt(int rail) => $"node N{rail} {{ rail: {rail} }}; interface N{rail} at L{rail}\n";

    private static string Crane(string name, int home, string speed = "10", string more = "") =>
        $"resource {name} {{; network: Bay; home: N{home}; speed_empty: {speed}; speed_full: {speed}; {more};}}\n";

    private static string Carry(string type, string crane, string from, string to, int at) =>
        $"arrival {type} at {from} {{; first_time: {at};}}\n"
        + $"> {type} at {from} /  / {type} to {to} {{;Move With {crane} Then Free;}}\n> {type} at {to} / Say\n";

    private static string Timeline(string cranes, string flow) => Sketch.Timeline(Bay + cranes + flow);
}
