namespace LogicTools.Tests.Models;

/// <summary>
/// Routing rules, location rules, movement and downtimes. Each expected timeline is worked out by hand.
/// </summary>
public class PlantTests
{
    private const string Net =
        "network Net {; segment N1 to N2 { distance: 150 }; segment N2 to N3 { distance: 300 }; "
        + "segment N1 to N3 { distance: 600 }; interface N1 at P; interface N3 at Q; ";

    /// <summary>Four entities come to P at 0 to 3. Q holds 2 and R holds 3, each for 10 min.</summary>
    [Theory]
    [InlineData("A to Q; A to R", "Q Q R R")]
    [InlineData("A to Q by most; A to R by most", "R Q R Q")]
    [InlineData("A to Q by turn; A to R by turn; A to R by turn", "Q R R Q")]
    [InlineData("A to Q by lu; A to R by lu", "Q R R Q")]
    [InlineData("A to R by full; A to Q by full", "R R R Q")]
    [InlineData("A to Q by empty; A to R by empty", "Q Q R R")]
    [InlineData("A to Q by random", "Q Q Q Q")]
    [InlineData("A to Q by condition k = 2; A to R by condition k <> 2", "R Q R R")]
    [InlineData("A to Q by probability k > 1; A to R by probability k <= 1", "R Q Q Q")]
    [InlineData("A to Q by probability 1; A to R by alt", "Q Q R R")]
    [InlineData("A to Q; A to R by backup", "Q Q Q Q")]
    [InlineData("A to Off; A to R by backup", "R R R R")]
    [InlineData("A to Loc(2 + k Mod 2)", "R Q R Q")]
    [InlineData("A to Q by condition k = 1; B to R by dep; A to Exit by condition k > 1", "Q R")]
    [InlineData("B to P by cont", "P P P P")]
    public void A_routing_rule_chooses(string routes, string places) =>
        Assert.Equal(
            places,
            Sketch
                .Timeline(
                    $"location P {{ capacity: 9 }}; location Q {{ capacity: 2 }}; "
                        + $"location R {{ capacity: 3 }}; location Off {{; clock_downtime {{; logic {{ Wait 99 }}; "
                        + $"}}; }}\n"
                        + $"arrival A at P {{; frequency: 1; occurrences: 4; logic {{ Inc n k = n }}; }}\n"
                        + $"> A at P /  / {routes}\n> All at All / Display Loc(Location()) Wait 10"
                )
                .Replace(",", "")
        );

    [Theory]
    [InlineData("A to Q by random; A to R by random", 0.5)]
    [InlineData("A to Q by probability 0.2; A to R by probability 0.8", 0.2)]
    public void Chance_rules_share_out(string routes, double share) =>
        Sketch
            .Results(
                $"location P; location Q; location R; arrival A at P {{; frequency: 1; occurrences: 10000; "
                    + $"}}\n> A at P /  / {routes}\n> A at All / "
            )
            .AssertNear(share * 10000, 0.05, "Q", "entries");

    /// <summary>
    /// The first holds Q until 10. Then those with k = 2, 3 and 1 wait, in that order; the last is a B.
    /// </summary>
    [Theory]
    [InlineData("", "", "2 3 1")]
    [InlineData("queuing: lifo", "", "1 3 2")]
    [InlineData("queuing: max_attribute; queuing_attribute: k", "", "3 2 1")]
    [InlineData("queuing: min_attribute; queuing_attribute: k", "", "1 2 3")]
    [InlineData("", "incoming: max_attribute; incoming_attribute: k", "3 2 1")]
    [InlineData("queuing: fifo", "incoming: max_attribute; incoming_attribute: k", "2 3 1")]
    [InlineData("queuing: by_type", "incoming: min_attribute; incoming_attribute: k", "1 2 3")]
    public void Location_rules_order_those_that_wait(string source, string destination, string order) =>
        Assert.Equal(
            $"1 {order}",
            Sketch
                .Timeline(
                    $"location P {{; capacity: 9; {source}; }}; location Q {{; {destination}; }}; "
                        + $"arrival A at P {{; frequency: 1; occurrences: 3; logic {{ Inc n k = n }}; }}; "
                        + $"arrival B at P {{; first_time: 5; logic {{ k = 1 }}; }}\n"
                        + "> All at P /  / All to Q\n> All at Q / Display k Wait 10"
                )
                .Replace(",", "")
        );

    [Theory]
    [InlineData("first", "3, 3, 3, 3")]
    [InlineData("turn", "3, 4, 5, 3")]
    [InlineData("longest_empty", "3, 4, 5, 3")]
    [InlineData("fewest_entries", "3, 4, 5, 3")]
    [InlineData("most", "4, 4, 4, 4")]
    public void A_unit_is_chosen_by_its_rule(string rule, string rows) =>
        Assert.Equal(
            rows,
            Sketch.Timeline(
                $"location P; location Q {{; units: 3; unit_selection: {rule}; unit 2 {{ capacity: 2 }}; }}; "
                    + $"arrival A at Q {{; frequency: 2; occurrences: 4; }}\n> A at Q / Display Location() Wait 1"
            )
        );

    [Theory]
    [InlineData("location Q {; capacity: 9; queue { length: 300 }; }\n> A at Q / Move Say", "A1 Q 2, A2 Q 2, A3 Q 2")]
    [InlineData(
        "location Q {; capacity: 9; queue; }\n> A at Q / Move For 3 - ObjectID() Say",
        "A1 Q 2, A2 Q 2, A3 Q 2"
    )]
    [InlineData(
        "location Q {; capacity: 9; conveyor {; length: 10; speed: 2; }; }\n> A at Q / Say Move Wait 3",
        "A1 Q 0, A2 Q 1, A3 Q 2"
    )]
    [InlineData(
        "location Q {; capacity: 9; conveyor {; length: 10; speed: 2; }; }\n> A at Q / Move Say Wait 3",
        "A1 Q 4, A2 Q 8, A3 Q 12"
    )]
    [InlineData(
        "location Q {; capacity: 9; conveyor {; length: 4; speed: 2; accumulating: no; }; }\n"
            + "> A at Q / Say Move Wait 3",
        "A1 Q 0, A2 Q 1, A3 Q 5"
    )]
    [InlineData(
        "location Q {; capacity: 9; conveyor {; length: 10; speed: 2; accumulating: no; }; }\n"
            + "> A at Q / Wait 1 Move Say",
        "A1 Q 7, A2 Q 8, A3 Q 9"
    )]
    [InlineData(
        "location Q {; entry_downtime {; frequency: 2; logic { Wait 5 }; }; }\n> A at Q / Wait 1 Say",
        "A1 Q 1, A2 Q 2, A3 Q 8"
    )]
    [InlineData(
        "location Q {; usage_downtime {; frequency: 3; logic { Wait 5 }; }; }\n> A at Q / Wait 2 Say",
        "A1 Q 2, A2 Q 4, A3 Q 11"
    )]
    [InlineData(
        "location Q {; clock_downtime {; first_time: 1; logic { Display DTDelay() Wait 5 }; }; }\n"
            + "> A at Q / Wait 2 Say",
        "A1 Q 2, 1, A2 Q 9, A3 Q 11"
    )]
    [InlineData(
        "location Q {; clock_downtime {; first_time: 1; priority: 100; logic { Wait 5 }; }; }\n> A at Q / Wait 2 Say",
        "A1 Q 7, A2 Q 9, A3 Q 11"
    )]
    [InlineData(
        "location Q {; called_downtime Jam {; logic { Wait 5 }; }; }\n"
            + "> A at Q / Wait 1 Say If ObjectID() = 1 Then Down Jam",
        "A1 Q 1, A2 Q 7, A3 Q 8"
    )]
    [InlineData(
        "location Q {; setup_downtime A {; logic { Wait 5 }; }; }\n> A at Q / Wait 1 Say",
        "A1 Q 6, A2 Q 7, A3 Q 8"
    )]
    [InlineData(
        "resource R {; clock_downtime {; first_time: 1; priority: 100; logic { Wait 5 }; }; }; location Q\n"
            + "> A at Q / Use R For 2 Say",
        "A1 Q 7, A2 Q 9, A3 Q 11"
    )]
    [InlineData(
        "resource R {; clock_downtime {; logic { Wait 5 Now }; }; }; location Q\n"
            + "> A at Q / Use R, 200 * (ObjectID() = 1) For 2 Say",
        "A1 Q 2, 7, A2 Q 9, A3 Q 11"
    )]
    [InlineData(
        "resource R {; usage_downtime {; frequency: 1; logic { Wait 5 }; }; }; location Q\n> A at Q / Use R For 2 Say",
        "A1 Q 2, A2 Q 9, A3 Q 16"
    )]
    public void Three_at_once_keep_their_timeline(string sketch, string timeline) =>
        Assert.Equal(
            timeline,
            Sketch.Timeline(
                $"location P {{ capacity: 9 }}; arrival A at P {{ quantity: 3 }}\n> A at P /  / A to Q\n{sketch}"
            )
        );

    [Theory]
    [InlineData("}", "Move On Net", "A1 Q 3, A2 Q 3")]
    [InlineData("mapping N1 to N3; }", "Move On Net", "A1 Q 4, A2 Q 4")]
    [InlineData("mapping N1 to N2; mapping N1 to N3; }", "Move On Net", "A1 Q 3, A2 Q 3")]
    [InlineData("node N2 { capacity: 1 }; }", "Move On Net", "A1 Q 3, A2 Q 4")]
    [InlineData(
        "type: non_passing; }; resource R {; network: Net; units: 2; speed_full: 75 * ObjectID(); }",
        "Move With R Then Free",
        "A1 Q 6, A2 Q 6"
    )]
    [InlineData(
        "}; resource R {; network: Net; home: N2; speed_full: 75; pickup_time: 30; deposit_time: 1 min; }",
        "Move With R Then Free",
        "A1 Q 8.5, A2 Q 19"
    )]
    [InlineData(
        "}; resource R {; network: Net; units: 2; acceleration: 2.5 / 60; }",
        "Move With R Then Free",
        "A1 Q 3.5, A2 Q 3.5"
    )]
    [InlineData(
        "}; resource R {; network: Net; node_logic N2 {; entry { Display Last() }; "
            + "exit { If Next() = Net.N1 Then Now }; }; }",
        "Move With R Then Free",
        "1, A1 Q 3, 3, 5, 1, A2 Q 9"
    )]
    [InlineData("}; resource R", "Move With R For 2 Then Free", "A1 Q 2, A2 Q 4")]
    public void Two_entities_move(string network, string move, string timeline) =>
        Assert.Equal(
            timeline,
            Sketch.Timeline(
                $"location P {{ capacity: 9 }}; location Q {{ capacity: 9 }}; "
                    + $"arrival A at P {{ quantity: 2 }}\n{Net}{network}\n> A at P /  / A to Q {{ {move} }}\n"
                    + "> A at Q / Say"
            )
        );

    // It takes 3 min to Q, and 2 more to its parking place.
    [Fact]
    public void An_idle_resource_parks() =>
        Assert.Equal(
            [30, 20, 50],
            Sketch
                .Results(
                    "location P; location Q; arrival A at P\n"
                        + $"{Net}}}; resource R {{; network: Net; park_search N3 {{ nodes: N2 }}; }}\n"
                        + $"> A at P /  / A to Q {{ Move With R Then Free }}\n> A at Q / ",
                    "--run-length",
                    "10"
                )
                .Row("R", "in_use_pct travel_to_park_pct idle_pct")
        );

    [Theory]
    [InlineData("", "B2 Q 3, A1 Q 12")]
    [InlineData(
        "process A at Q {; preemption: yes; operation { Display TimeLeft() + Preemptor() Wait 1 }; }",
        "11, B2 Q 4, A1 Q 13"
    )]
    [InlineData("process A at Q {; preemption: yes; routing { A to P }; }\n> A at P / Say", "A1 P 1, B2 Q 3")]
    public void An_entity_preempts_a_location(string process, string timeline) =>
        Assert.Equal(
            timeline,
            Sketch.Timeline(
                $"location P {{ capacity: 2 }}; location Q; arrival A at Q; "
                    + $"arrival B at P {{ first_time: 1 }}\n> B at P /  / B to Q, 100\n> B at Q / Wait 2 Say\n"
                    + $"> A at Q / Wait 10 Say\n{process}"
            )
        );

    /// <summary>
    /// Work is from 1:00 to 4:00 with a break from 2:00 to 2:30. Three jobs of 50 min are there from the start.
    /// </summary>
    [Theory]
    [InlineData("resource R", "110, 160, 210")]
    [InlineData("resource R; break_start_priority: 100", "110, 190, 240")]
    [InlineData("resource R; pre_break { Skip }; break_start_priority: 100", "110, 160, 210")]
    [InlineData(
        "resource R; break_start_priority: 100; break { Display DTLength() + DTLeft() + ForResource() + "
            + "ResourceUnit() Wait 5 Skip }",
        "110, 62, 165, 215"
    )]
    [InlineData(
        "location Q; break_start_priority: 100; break { Priority 5 Display ForLocation() + Location() }",
        "110, 3, 190, 240"
    )]
    public void Shifts_stop_work(string shift, string times) =>
        Assert.Equal(
            times,
            Sketch.Timeline(
                $"location P {{ capacity: 3 }}; location Q; resource R; arrival A at P {{ quantity: 3 }}; "
                    + $"calendar Week {{; work mon from 1:00 to 4:00; break mon from 2:00 to 2:30; }}; shift {{; "
                    + $"calendar Week; {shift}; }}\n> A at P /  / A to Q\n> A at Q / Use R For 50 Now"
            )
        );

    [Fact]
    public void A_cycle_spreads_its_quantity() =>
        Assert.Equal(
            "0, 0, 0, 2, 2, 2, 2, 2, 2, 2",
            Sketch.Timeline(
                "cycle Day_plan {; point 1, 30; point 2, 0; point 3, 70; }; location P; arrival A at P {; "
                    + "quantity: 10; cycle: Day_plan; }\n> A at P / Display CalHour()"
            )
        );

    [Fact]
    public void Arrivals_at_one_time_come_in_table_order() =>
        Assert.Equal(
            "B1 P 0, A2 P 2, B3 P 2",
            Sketch.Timeline(
                "location P { capacity: 2 }; arrival A at P { first_time: 2 }; arrival B at P {; "
                    + "frequency: 2; occurrences: 2; }\n> All at P / Say"
            )
        );

    [Fact]
    public void A_warm_up_is_left_out_of_the_statistics() =>
        Assert.Equal(
            [20, 50, 3],
            Sketch
                .Results(
                    "location P; arrival A at P { frequency: 10 }\n> A at P / Wait 5",
                    "--run-length",
                    "20",
                    "--warmup",
                    "12"
                )
                .Row("P", "scheduled_time utilization_pct entries")
        );

    [Fact]
    public void An_event_allocates_nothing_in_steady_state()
    {
        long Allocated(string length)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            Sketch
                .Run(
                    "location P {; capacity: 20; queuing: fifo; }; location Q; resource R; "
                        + "arrival A at P { frequency: E(1) }\n> A at P / Inc n k = n / A to Q\n"
                        + "> A at Q / Use R For E(0.5) Wait N(0.2, 0.01) / quantity: 2; A to Exit { Move For 1 }",
                    "--run-length",
                    length
                )
                .Success();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated("10");
        Assert.InRange(Allocated("120000") - Allocated("20000"), -100_000, 100_000);
    }

    /// <summary>P holds one, and so does Q. The second A leaves P in no time only if Q has room for it.</summary>
    [Theory]
    [InlineData("", 2)]
    [InlineData("Wait 1", 3)]
    public void One_that_leaves_in_no_time_makes_room_for_its_batch(string operation, int failed)
    {
        var results = Sketch.Results(
            $"location P; location Q; arrival A at P {{ quantity: 4 }}\n"
                + $"> A at P / {operation} / A to Q\n> A at Q / Wait 5"
        );

        Assert.Equal(failed, results["A at P", "total"]);
    }
}
