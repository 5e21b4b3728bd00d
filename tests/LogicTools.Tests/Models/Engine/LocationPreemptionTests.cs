namespace LogicTools.Tests.Models.Engine;

/// <summary>Who can lose a location, and what that costs. Each figure is worked out by hand.</summary>
public class LocationPreemptionTests
{
    [Fact]
    public void A_plain_entity_is_preempted() =>
        Sketch.AssertTimeline(
            "3",
            """
            location P { capacity: 2 }; arrival A at P { quantity: 2 }
            > A at P / Wait 7
            location G; arrival B at G { first_time: 3 }
            > B at G /  / B to P, 100
            > B at P / Now
            """
        );

    [Fact]
    public void An_entity_in_a_queue_is_not_preempted() =>
        Sketch.AssertTimeline(
            "7",
            """
            location P {; capacity: 2; queue { length: 0 }; }; arrival A at P { quantity: 2 }
            > A at P / Wait 7
            location G; arrival B at G { first_time: 3 }
            > B at G /  / B to P, 100
            > B at P / Now
            """
        );

    [Fact]
    public void A_combined_entity_is_not_preempted() =>
        Sketch.AssertTimeline(
            "7",
            """
            location P { capacity: 2 }; arrival A at P { quantity: 2 }
            > A at P / Combine 2 Wait 7
            location G; arrival B at G { first_time: 3 }
            > B at G /  / B to P, 100
            > B at P / Now
            """
        );

    [Fact]
    public void A_group_is_not_preempted() =>
        Sketch.AssertTimeline(
            "7",
            """
            location P { capacity: 2 }; arrival A at P { quantity: 2 }
            > A at P / Group 2 As C / -
            > C at P / Wait 7
            location G; arrival B at G { first_time: 3 }
            > B at G /  / B to P, 100
            > B at P / Now
            """
        );

    [Fact]
    public void Ungrouped_entities_are_not_preempted() =>
        Sketch.AssertTimeline(
            "7",
            """
            location O { capacity: 2 }; location P; arrival A at O { quantity: 2 }
            > A at O / Group 2 / C to P
            > C at P / Ungroup / -
            > A at P / Wait 7
            location G; arrival B at G { first_time: 3 }
            > B at G /  / B to P, 100
            > B at P / Now
            """
        );

    [Fact]
    public void An_entity_can_be_preempted_where_it_comes_after_a_split() =>
        Sketch.AssertTimeline(
            "3",
            """
            location O; location P; arrival A at O
            > A at O / Split 1 As C / -
            > C at O /  / C to P
            > C at P / Wait 7
            location G; arrival B at G { first_time: 3 }
            > B at G /  / B to P, 100
            > B at P / Now
            """
        );

    /// <summary>A works for 6 and stands by for 2, at 3 a minute.</summary>
    [Fact]
    public void A_preempted_entity_pays_and_operates_on()
    {
        var results = Sketch.Results(
            """
            location P {; cost_rate: 3; cost_per: min; }; arrival A at P
            > A at P / Wait 6
            location G; arrival B at G { first_time: 3 }
            > B at G /  / B to P, 100
            > B at P / Now Wait 2
            """
        );

        Assert.Equal([24, 8, 0], results.Row("A", "total_cost avg_time_in_operation avg_time_waiting"));
        Assert.Equal([30], results.Row("P", "operation_cost"));
    }

    [Fact]
    public void An_entity_pays_through_a_downtime()
    {
        var results = Sketch.Results(
            """
            model { run_length: 20 }; arrival A at P
            location P {; cost_rate: 3; cost_per: min
            clock_downtime {; first_time: 1; priority: 100; logic { Wait 5 }; }; }
            > A at P / Wait 2
            """
        );

        Assert.Equal([21, 5], results.Row("A", "total_cost avg_time_waiting"));
    }

    /// <summary>The repair has R from 1 to 3, B from 3 to 7, and the repair for its last 6.</summary>
    [Fact]
    public void A_preempted_repair_lends_its_resource() =>
        Sketch.AssertTimeline(
            "7, 13",
            """
            model { run_length: 30 }; resource R
            location P {; clock_downtime {; first_time: 1; logic { Use R For 8 Now }; }; }
            location G; arrival B at G { first_time: 3 }
            > B at G /  / B to P, 200
            > B at P / Use R For 4 Now
            """
        );

    /// <summary>R is free at 3, and goes to the repair until 5. Then A has it for 6.</summary>
    [Fact]
    public void A_preempted_entity_takes_no_more_resources() =>
        Sketch.AssertTimeline(
            "5, 11",
            """
            model { run_length: 30 }; resource R; resource S; location Q
            location P {; clock_downtime {; first_time: 2; priority: 100; logic { Use R For 2 Now }; }; }
            arrival B at Q; arrival A at P
            > B at Q / Use R For 3
            > A at P / Use S For 4 And R For 6 Now
            """
        );

    [Fact]
    public void A_downtime_with_no_frequency_comes_once() =>
        Sketch.AssertTimeline(
            "12, 22",
            """
            model { run_length: 99 }; arrival A at P { frequency: 10 }
            location P {; entry_downtime {; first_time: 3; logic { Now }; }
            usage_downtime {; first_time: 3; logic { Now }; }; }
            > A at P / Wait 2
            """
        );

    [Fact]
    public void A_setup_needs_a_change_of_type() =>
        Sketch.AssertTimeline(
            "5",
            """
            location P {; setup_downtime All after A {; logic { Now }; }; }
            arrival A at P {; frequency: 1; occurrences: 3; }; arrival B at P { first_time: 5 }
            > All at P
            """
        );
}
