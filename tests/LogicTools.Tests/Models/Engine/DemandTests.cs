namespace LogicTools.Tests.Models.Engine;

/// <summary>Join, Load and Send, when one routing could answer at several destinations.</summary>
public class DemandTests
{
    [Fact]
    public void The_oldest_join_is_filled() =>
        Sketch.AssertTimeline(
            "R",
            """
            location P; location Q; location R; location S; arrival A at P { first_time: 5 }
            arrival B at Q { first_time: 2 }; arrival C at R { first_time: 1 }
            > A at P /  / A to Q by join; A to R by join
            > B at Q / Join 1 A Display "Q"
            > C at R / Join 1 A Display "R"
            > A at S / Display "S"
            """
        );

    [Fact]
    public void The_load_with_the_highest_priority_is_filled() =>
        Sketch.AssertTimeline(
            "Q",
            """
            location P; location Q; location R; location S; arrival A at P { first_time: 5 }
            arrival B at Q { first_time: 2 }; arrival C at R { first_time: 1 }
            > A at P /  / A to Q by load; A to R by load
            > B at Q / Load 1, 9 Display "Q"
            > C at R / Load 1, 3 Display "R"
            > A at S / Display "S"
            """
        );

    [Fact]
    public void An_alternate_yields_to_a_join_on_any_line() =>
        Sketch.AssertTimeline(
            "R, Q",
            """
            location P; location Q; location R; location S; arrival A at P { first_time: 5 }
            arrival B at Q { first_time: 2 }; arrival C at R { first_time: 1 }
            > A at P /  / A to Q by join; A to R by join; A to S by alt
            > B at Q / Wait 9 Display "Q"
            > C at R / Join 1 A Display "R"
            > A at S / Display "S"
            """
        );

    [Fact]
    public void The_send_with_the_highest_priority_is_filled() =>
        Sketch.AssertTimeline(
            "R",
            """
            location P; location Q; location R; arrival A at P
            model { initialization { Send 1 A To Q, 1 Send 1 A To R, 2 } }
            > A at P /  / A to Q by send; A to R by send
            > A at All / Display Loc(Location())
            """
        );

    [Fact]
    public void Waiting_to_be_loaded_blocks_the_location_but_not_the_entity()
    {
        var results = Sketch.Results(
            """
            location P; location Q; arrival A at P; arrival B at Q { first_time: 4 }
            > A at P /  / A to Q by load
            > B at Q / Load 1
            """
        );

        Assert.Equal([4, 0], results.Row("A", "avg_time_waiting avg_time_blocked"));
        Assert.Equal([100], results.Row("P", "blocked_pct"));
    }

    [Fact]
    public void An_entity_that_exits_loaded_reports_no_cost()
    {
        var results = Sketch.Results(
            """
            location P; location Q; arrival A at P; arrival B at Q
            > A at P / IncEntCost 3 / A to Q by load
            > B at Q / IncEntCost 5 Load 1
            """
        );

        Assert.Equal([1, 0], results.Row("A", "exits total_cost"));
        Assert.Equal([5], results.Row("B", "total_cost"));
    }

    /// <summary>Both waits end at 2, and that of A began first.</summary>
    [Fact]
    public void One_that_a_departure_lets_in_goes_before_a_later_event() =>
        Sketch.AssertTimeline(
            "B, C",
            """
            location O; location P; location Q; arrival A at P; arrival B at O; arrival C at Q
            > A at P / Wait 2
            > B at O /  / B to P
            > B at P / Display "B"
            > C at Q / Wait 2 Display "C"
            """
        );

    /// <summary>So a modeller can count a batch that comes at one instant, as one of the vendor's demos does.</summary>
    [Fact]
    public void A_wait_of_0_lets_all_else_of_that_instant_go_first() =>
        Sketch.AssertTimeline(
            "3, 3, 3",
            """
            location P; location Q { capacity: 9 }; arrival A at P
            > A at P / Route 1 Route 1 Route 1 Route 2 / new_entity: yes; B to Q | A to Exit
            > B at Q / Wait 0 Display Contents(Q) Wait 1
            """
        );
}
