namespace LogicTools.Tests.Models.Engine;

/// <summary>An A is 2 ft long, so it rides the 10 ft belt for 4 min. Each figure is worked out by hand.</summary>
public class ConveyorTests
{
    [Fact]
    public void With_no_capacity_it_holds_what_fits()
    {
        var results = Sketch.Results(
            """
            location P {; conveyor {; length: 10; speed: 2; }; }; location Q
            location O { capacity: inf }; arrival A at O { quantity: 9 }; model { run_length: 50 }
            > A at O /  / A to P
            > A at P /  / A to Q
            > A at Q / Wait 99
            """
        );

        Assert.Equal([5], results.Row("P", "max_contents"));
    }

    /// <summary>At this speed an entity passes in 3.33 ticks.</summary>
    [Fact]
    public void Rounding_lets_no_more_on_than_fit()
    {
        var results = Sketch.Results(
            """
            location P {; conveyor {; length: 40; speed: 600; }; }; location Q
            location O { capacity: inf }; arrival A at O { quantity: 30 }; model { run_length: 50 }
            > A at O /  / A to P
            > A at P /  / A to Q
            > A at Q / Wait 99
            """
        );

        Assert.Equal([20], results.Row("P", "max_contents"));
    }

    /// <summary>A fifth of the belt for 4 min of 10.</summary>
    [Fact]
    public void Utilization_is_by_length()
    {
        var results = Sketch.Results(
            """
            location P {; conveyor {; length: 10; speed: 2; }; }; location Q
            arrival A at P; model { run_length: 10 }
            > A at P
            """
        );

        Assert.Equal([8, 0.4], results.Row("P", "utilization_pct avg_contents"));
    }

    [Fact]
    public void One_leaves_before_another_enters_at_that_instant()
    {
        var results = Sketch.Results(
            """
            location P {; conveyor {; length: 10; speed: 2; }; }; location Q
            location O { capacity: inf }; arrival A at O { quantity: 9 }
            > A at O /  / A to P
            > A at P
            """
        );

        Assert.Equal([4], results.Row("P", "max_contents"));
    }

    /// <summary>The second closes up at 3 + 3, and has 2 ft left.</summary>
    [Fact]
    public void A_batch_gathers_at_the_end_and_rides_off() =>
        Sketch.AssertTimeline(
            "6, 7",
            """
            location P {; conveyor {; length: 10; speed: 2; }; }; location Q
            arrival A at P {; frequency: 3; occurrences: 2; }
            > A at P / Move Accum 2 / A to Q
            > A at Q / Now
            """
        );

    [Fact]
    public void A_combined_batch_leaves_from_the_front() =>
        Sketch.AssertTimeline(
            "6",
            """
            location P {; conveyor {; length: 10; speed: 2; }; }; location Q
            arrival A at P {; frequency: 3; occurrences: 2; }
            > A at P / Move Combine 2 / B to Q
            > B at Q / Now
            """
        );

    [Fact]
    public void A_downtime_stops_work_on_it() =>
        Sketch.AssertTimeline(
            "14",
            """
            location P {; conveyor {; length: 10; speed: 2; }
            clock_downtime {; first_time: 5; priority: 100; logic { Wait 7 }; }; }
            arrival A at P; model { run_length: 30 }
            > A at P / Move Wait 3 Now
            """
        );

    /// <summary>The second gets on at 6, and the belt stands until 12. The first then has 2 min of work left.</summary>
    [Fact]
    public void A_downtime_goes_on_once_a_higher_priority_has_got_on() =>
        Sketch.AssertTimeline(
            "14, 21",
            """
            location P {; conveyor {; length: 10; speed: 2; accumulating: no; }
            clock_downtime {; first_time: 5; priority: 100; logic { Wait 7 }; }; }
            location O; arrival A at P; arrival A at O { first_time: 6 }; model { run_length: 30 }
            > A at O /  / A to P, 300
            > A at P / Move Wait 3 Now
            """
        );
}
