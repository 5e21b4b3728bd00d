namespace LogicTools.Tests.Models.Engine;

/// <summary>Using, choosing and preempting resources. Each figure is worked out by hand.</summary>
public class ResourceTests
{
    /// <summary>Of 18 minutes of work, two units do 8 by time 4, and three do the other 10.</summary>
    [Fact]
    public void The_units_of_a_use_share_its_work() =>
        Sketch.AssertTimeline(
            "7.333",
            """
            resource R { units: 3 }; location P; location Q; arrival B at Q; arrival A at P
            > B at Q / Use R For 4
            > A at P / Use 3 R For 6 Now
            """
        );

    [Fact]
    public void A_use_ends_without_a_unit_that_never_came() =>
        Sketch.AssertTimeline(
            "6, 2",
            """
            resource R { units: 2 }; location P; location Q; arrival B at Q; arrival A at P
            > B at Q / Use R For 9 Display FreeUnits(R)
            > A at P / Use 2 R For 3 Now
            """
        );

    [Fact]
    public void One_unit_does_the_work_of_two() =>
        Sketch.AssertTimeline(
            "6",
            """
            resource R; location P; arrival A at P
            > A at P / Use 2 R For 3 Now
            """
        );

    [Fact]
    public void A_static_resource_gives_its_least_utilized_unit()
    {
        var results = Sketch.Results(
            """
            resource R { units: 3 }; location P; arrival A at P {; frequency: 5; occurrences: 6; }
            > A at P / Use R For 1
            """
        );

        Assert.Equal([2], results.Row("R.1", "times_used"));
        Assert.Equal([2], results.Row("R.3", "times_used"));
    }

    /// <summary>A pays 5 twice, and for S only the 4 minutes in which it works.</summary>
    [Fact]
    public void A_unit_that_comes_back_is_another_use()
    {
        var results = Sketch.Results(
            """
            resource R { cost_per_use: 5 }; resource S {; cost_rate: 1; cost_per: min; }
            location P; location Q; arrival A at P; arrival B at Q { first_time: 1 }
            > A at P / Get R And S Wait 4 Free All
            > B at Q / Use R, 100 For 7
            """
        );

        Assert.Equal([14], results.Row("A", "total_cost"));
        Assert.Equal([3], results.Row("R", "times_used"));
        Assert.Equal([11], results.Row("S", "usage_cost"));
    }

    [Fact]
    public void One_level_takes_a_resource_from_a_repair() =>
        Sketch.AssertTimeline(
            "3, 7",
            """
            model { run_length: 30 }; resource R; location Q; arrival B at Q { first_time: 2 }
            location P {; clock_downtime {; first_time: 1; logic { Use R For 5 Now }; }; }
            > B at Q / Use R, 100 For 1 Now
            """
        );

    /// <summary>S goes down from 2 to 22, and A does not wait for it.</summary>
    [Fact]
    public void A_unit_that_goes_down_as_its_use_ends_is_not_owed() =>
        Sketch.AssertTimeline(
            "5",
            """
            model { run_length: 30 }; resource R; location P; arrival A at P
            resource S {; clock_downtime {; first_time: 2; priority: 100; logic { Wait 20 }; }; }
            > A at P / Use S For 2 And R For 5 Now
            """
        );

    [Fact]
    public void The_location_pays_for_the_repair_of_its_resource()
    {
        var results = Sketch.Results(
            """
            model { run_length: 30 }; resource R {; cost_rate: 2; cost_per: min; }; location P; arrival A at P
            resource S {; clock_downtime {; first_time: 1; priority: 100; logic { Use R For 3 }; }; }
            > A at P / Use S For 2
            """
        );

        Assert.Equal([6], results.Row("P", "resource_cost"));
        Assert.Equal([0], results.Row("A", "total_cost"));
    }

    /// <summary>R turns at N2 at 1, and is back at P at 2. It leaves at 3, and is at Q at 7.</summary>
    [Fact]
    public void An_entity_preempts_a_unit_that_travels_empty() =>
        Sketch.AssertTimeline(
            "3, 8",
            """
            network Net {; segment N1 to N2 { distance: 150 }; segment N2 to N3 { distance: 450 }
            interface N1 at P; interface N3 at Q; }; location P; location Q
            resource R { network: Net }; arrival A at Q; arrival B at P { first_time: 0.5 }
            > A at Q / Use R For 1 Now
            > B at P / Use R, 100 For 1 Now
            """
        );

    [Fact]
    public void A_downtime_stops_a_unit_at_the_next_node() =>
        Sketch.AssertTimeline(
            "1, 7",
            """
            network Net {; segment N1 to N2 { distance: 150 }; segment N2 to N3 { distance: 450 }
            interface N1 at P; interface N3 at Q; }; location P; location Q
            model { run_length: 20 }; arrival A at Q
            resource R {; network: Net; clock_downtime {; first_time: 0.5; priority: 100; logic { Now Wait 2 }; }; }
            > A at Q / Use R For 1 Now
            """
        );

    [Fact]
    public void The_way_to_a_downtime_is_travel_to_park()
    {
        var results = Sketch.Results(
            """
            network Net {; segment N1 to N2 { distance: 150 }; segment N2 to N3 { distance: 450 }
            interface N1 at P; interface N3 at Q; }; location P; location Q
            model { run_length: 50 }
            resource R {; network: Net; clock_downtime {; first_time: 5; node: N3; logic { Wait 6 }; }; }
            """
        );

        Assert.Equal([8, 12], results.Row("R", "travel_to_park_pct down_pct"));
    }

    /// <summary>R is at Q at 4, so it has been used for 2 at 6.</summary>
    [Fact]
    public void Empty_travel_is_no_usage() =>
        Sketch.AssertTimeline(
            "6",
            """
            network Net {; segment N1 to N2 { distance: 150 }; segment N2 to N3 { distance: 450 }
            interface N1 at P; interface N3 at Q; }; location P; location Q
            model { run_length: 20 }; arrival A at Q
            resource R {; network: Net; usage_downtime {; first_time: 2; priority: 100; logic { Now }; }; }
            > A at Q / Use R For 3
            """
        );

    /// <summary>S leaves N2 at 6, and R is there a minute later.</summary>
    [Fact]
    public void A_unit_parks_when_there_is_room() =>
        Sketch.AssertTimeline(
            "7",
            """
            network Net {; node N2 { capacity: 1 }; segment N1 to N2 { distance: 150 }
            segment N2 to N3 { distance: 450 }; interface N1 at P; interface N3 at Q; }; location P; location Q
            resource R {; network: Net; home: N1; park_search N1 { nodes: N2 }; node_logic N2 { entry { Now } }; }
            resource S {; network: Net; home: N2; }; arrival A at P; arrival B at Q { first_time: 6 }
            > A at P / Use R For 1
            > B at Q / Use S For 1
            """
        );

    /// <summary>R.1 leaves Q at 5. B comes at 6, and R.2 takes 4 to get there.</summary>
    [Fact]
    public void A_unit_that_stands_goes_before_one_that_travels_home()
    {
        var results = Sketch.Results(
            """
            network Net {; segment N1 to N2 { distance: 150 }; segment N2 to N3 { distance: 450 }
            interface N1 at P; interface N3 at Q; }; location P; location Q
            resource R {; units: 2; network: Net; return_home: yes; }
            arrival A at Q; arrival B at Q { first_time: 6 }
            > All at Q / Use R For 1
            """
        );

        Assert.Equal([1], results.Row("R.1", "times_used"));
        Assert.Equal([1], results.Row("R.2", "times_used"));
    }

    [Fact]
    public void An_alternative_that_stands_goes_before_one_that_travels_home() =>
        Sketch.AssertTimeline(
            "R, S",
            """
            network Net {; segment N1 to N2 { distance: 150 }; segment N2 to N3 { distance: 450 }
            interface N1 at P; interface N3 at Q; }; location P; location Q
            resource R {; network: Net; return_home: yes; }; resource S
            arrival A at Q; arrival B at Q { first_time: 6 }
            > All at Q / Get R Or S Display Res(OwnedResource()) Wait 1 Free All
            """
        );

    /// <summary>R is freed at Q, from where it goes home.</summary>
    [Fact]
    public void An_entity_takes_its_resource_along()
    {
        var results = Sketch.Results(
            """
            network Net {; segment N1 to N2 { distance: 150 }; segment N2 to N3 { distance: 450 }
            interface N1 at P; interface N3 at Q; }; location P; location Q
            resource R {; network: Net; return_home: yes; }; arrival A at P; model { run_length: 10 }
            > A at P / Get R / A to Q { Move For 1 }
            > A at Q / Free R
            """
        );

        Assert.Equal([4], results.Row("R", "avg_travel_to_park"));
    }

    /// <summary>100 ft at 150 a minute take 0.6667.</summary>
    [Fact]
    public void A_travel_time_is_cut_to_the_tick()
    {
        var results = Sketch.Results(
            """
            network Net {; type: non_passing; segment N1 to N2 { distance: 100 }; interface N1 at P
            interface N2 at Q; }; location P; location Q; arrival A at P
            > A at P /  / A to Q { Move On Net }
            > A at Q
            """
        );

        Assert.Equal([0.666], results.Row("A", "avg_time_in_system"));
        Assert.Equal([0], results.Row("Net.N2", "entries"));
    }

    [Fact]
    public void A_mapping_for_all_others_never_leads_in_a_circle() =>
        Sketch.AssertTimeline(
            "4",
            """
            network Net {; segment N1 to N2 { distance: 150 }; segment N2 to N3 { distance: 450 }
            interface N1 at P; interface N3 at Q; mapping N2 to N1; }; location P; location Q
            model { run_length: 20 }; arrival A at P
            > A at P /  / A to Q { Move On Net }
            > A at Q / Now
            """
        );

    [Theory]
    [InlineData("R Or S", 3)]
    [InlineData("R, 5 Or S, 5", 1)]
    public void A_resource_group_ends_at_its_first_priority(string text, int units)
    {
        var results = Sketch.Results(
            $$"""
            resource R; resource S { units: 2 }; macro Crew = {{text}} { resource_group: yes }
            location P; arrival A at P
            > A at P / Get Crew Free All
            """
        );

        Assert.Equal(units, results["Crew", "units"]);
    }
}
