using System.Text;
using CsCheck;
using LogicTools.Core.Languages;

namespace LogicTools.Tests.Bcl;

public class ModelTests
{
    private const string Line = """
        CREATE PART CLASS 'P'
        CREATE SOURCE CLASS 'In'
        CREATE BUFFER CLASS 'Q'
        CREATE MACHINE CLASS 'M'
        CREATE SINK CLASS 'Out'
        CONNECT ELEMENT 'In_1' TO ELEMENT 'Q_1'
        CONNECT ELEMENT 'Q_1' TO ELEMENT 'M_1'
        CONNECT ELEMENT 'M_1' TO ELEMENT 'Out_1'

        """;

    private const string Turn =
        "CREATE CYCLE PROCESS 'Turn'\nASSIGN CYCLE PROCESS 'Turn' TO 'M'\nSET PROCESS 'Turn' TIME TO 10\n";

    // Load 0.7: the time in the system is 1 / (1/7 - 1/10), and the queue is 0.7^2 / 0.3 long.
    [Fact]
    public void An_M_M_1_line_agrees_with_theory()
    {
        var results = Run(
            Line + "SET 'In' IAT TO 'exponential( 10 )'\nSET 'M' CYCLE TIME TO 'exponential( 7 , 2 )'\nRUN 1500000"
        );
        results.AssertNear(70, 0.015, "M_1", "utilization_pct");
        results.AssertNear(70.0 / 3, 0.04, "P", "avg_time_in_system");
        results.AssertNear(0.49 / 0.3, 0.06, "Q_1", "avg_contents");
    }

    // Up for 900 of each 1,000 s, so a machine that is never starved makes 0.9 parts in 10 s.
    [Theory]
    [InlineData("")]
    [InlineData("BUSY")]
    public void A_machine_with_failures_agrees_with_theory(string basis)
    {
        var results = Run(
            Line
                + $"""
                SET 'In' IAT TO 0
                SET 'In' CAPACITY TO 1
                SET 'Q' CAPACITY TO 1
                SET 'M' CYCLE TIME TO 100
                CREATE FAILURE 'Jam' AFTER {basis} 'exponential( 900 )' REPAIR 'exponential( 100 )'
                ASSIGN FAILURE 'Jam' TO 'M'
                RUN 5000000
                """
        );
        results.AssertNear(10, 0.06, "M_1", "down_pct");
        results.AssertNear(45_000, 0.01, "P", "exits");
    }

    // Parts come at 0, 10, 20 and 30, and leave the machine at 25, 50, 75 and 100, after waiting 0, 15, 30 and 45.
    [Fact]
    public void A_deterministic_line_agrees_with_a_hand_calculation()
    {
        var results = Run(
            Line + "SET 'In' IAT TO 10\nSET 'In' MAX PARTS TO 4\nSET 'M' CYCLE TIME TO 25\nRUN 50\nCONTINUE FOR 150"
        );
        Assert.Equal([4, 47.5], results.Row("P", "exits avg_time_in_system"));
        Assert.Equal([22.5, 0.45, 2], results.Row("Q_1", "avg_time_per_entry avg_contents max_contents"));
        Assert.Equal([50, 50], results.Row("M_1", "utilization_pct idle_pct"));
    }

    // The belt holds one part for 30 s. The machine finishes at 10, 20 and 50, and is rid of them at 10, 40 and 70.
    [Fact]
    public void A_full_conveyor_blocks_its_machine()
    {
        var results = Run(
            Line
                + Turn
                + """
                DISCONNECT ELEMENT 'Out_1' ALL INPUT
                CREATE CONVEYOR CLASS 'Belt'
                CONNECT ELEMENT 'M_1' TO ELEMENT 'Belt_1'
                CONNECT ELEMENT 'Belt_1' TO ELEMENT 'Out_1'
                SET 'Belt' LENGTH TO 60
                SET 'Belt' SPEED TO 2
                SET 'Belt' CAPACITY TO 1
                SET 'In' LOT SIZE TO 3
                SET 'In' MAX PARTS TO 3
                RUN 100
                """
        );
        Assert.Equal([30, 40], results.Row("M_1", "utilization_pct blocked_pct"));
        Assert.Equal([3, 70], results.Row("P", "exits avg_time_in_system"));
    }

    // 25 s of work from 0: a failure takes 12 to 17, the shift ends at 20 and starts again at 100, and 10 s are left.
    [Fact]
    public void Work_is_held_by_a_failure_and_by_the_end_of_a_shift()
    {
        var results = Run(
            Line
                + """
                SET 'In' MAX PARTS TO 1
                SET 'M' CYCLE TIME TO 25
                CREATE FAILURE 'Jam' AFTER BUSY '12 + sim_time' REPAIR 5
                ASSIGN FAILURE 'Jam' TO 'M'
                CREATE SHIFT 'Day' FROM 0 TO 20 EVERY 100
                ASSIGN SHIFT 'Day' TO 'M'
                RUN 200
                """
        );
        Assert.Equal(110, results["P", "avg_time_in_system"]);
        Assert.Equal([12.5, 2.5, 80, 5], results.Row("M_1", "utilization_pct down_pct off_shift_pct idle_pct"));
    }

    // P, P, R, R: a load of 1 s between the Ps, and one changeover of 5 s.
    [Fact]
    public void Setups_run_between_the_processes_that_they_name()
    {
        var results = Run(
            Line
                + Turn
                + """
                CREATE PART CLASS 'R'
                CREATE SOURCE CLASS 'In2'
                CONNECT ELEMENT 'In2_1' TO ELEMENT 'Q_1'
                SET 'In2' PART CLASS TO 'R'
                SET 'In2' START TIME TO 1
                SET 'In2' LOT SIZE TO 2
                SET 'In' LOT SIZE TO 2
                SET PROCESS 'Turn' PART REQUIREMENT 'P' TO 1
                CREATE CYCLE PROCESS 'Face'
                SET PROCESS 'Face' PART REQUIREMENT 'R' TO 1
                ASSIGN CYCLE PROCESS 'Face' TO 'M'
                CREATE SETUP PROCESS 'Change'
                SET PROCESS 'Change' TIME TO 5
                ASSIGN SETUP PROCESS 'Change' TO 'M'
                CREATE SETUP PROCESS 'Load'
                SET PROCESS 'Load' TIME TO 1
                ASSIGN SETUP PROCESS 'Load' TO 'M' AFTER 'Turn' BEFORE 'Turn'
                RUN 50
                """
        );
        Assert.Equal(
            (12, 15.5, 25),
            (results["M_1", "setup_pct"], results["P", "avg_time_in_system"], results["R", "avg_time_in_system"])
        );
    }

    [Fact]
    public void A_process_turns_its_requirements_into_products_and_scraps_its_share()
    {
        var results = Run(
            Line
                + Turn
                + """
                CREATE PART CLASS 'Kit'
                SET PROCESS 'Turn' PART REQUIREMENT 'P' TO 3
                SET PROCESS 'Turn' PRODUCT 'Kit' TO 2
                SET PROCESS 'Turn' REJECTION RATE TO 25
                SET 'In' MAX PARTS TO 12001
                RUN 800000
                """
        );
        Assert.Equal(
            (12_000, 1, 8000),
            (results["P", "consumed"], results["P", "in_system"], results["Kit", "created"])
        );
        results.AssertNear(2000, 0.1, "Kit", "scrapped");
    }

    // One fitter walks 30 m at 1 m/s, works 10 s, walks 40 m to the other machine and works 10 s: done at 40 and 90.
    [Fact]
    public void Two_machines_share_a_labor()
    {
        var results = Run(
            Line.Replace("CLASS 'M'", "CLASS 'M' NUMBER OF ELEMENTS 2")
                + Turn
                + """
                CONNECT ELEMENT 'Q_1' TO ELEMENT 'M_2'
                CONNECT ELEMENT 'M_2' TO ELEMENT 'Out_1'
                LOCATE ELEMENT 'M_1' AT 30 , 0 , 0
                LOCATE ELEMENT 'M_2' AT 30 , 40 , 0
                CREATE LABOR CLASS 'Fitter'
                SET 'Fitter' SPEED TO 1
                SET PROCESS 'Turn' LABOR REQUIREMENT 'Fitter' TO 1
                SET 'In' LOT SIZE TO 2
                SET 'In' MAX PARTS TO 2
                RUN 100
                """
        );
        Assert.Equal([2, 70, 90, 70], results.Row("Fitter_1", "times_used distance utilization_pct travel_pct"));
        Assert.Equal(
            (65, 30, 80),
            (results["P", "avg_time_in_system"], results["M_1", "waiting_pct"], results["M_2", "waiting_pct"])
        );
    }

    // 100 m empty at 10 m/s, load 3 s, 100 m loaded at 5 m/s, unload 2 s.
    [Theory]
    [InlineData("", 35.0, "")]
    [InlineData("SET 'Cart' PROCESS LOGIC TO 'obey'", 35.0, "1213")]
    [InlineData("SET 'Boss' PROCESS LOGIC TO 'dawdle'", 42.0, "Out_1")]
    [InlineData("SET 'Cart' MOVE POPUP TO 'detour'", 35.0 + 2 * 4, "")]
    [InlineData("SET 'Cart' UNLOAD POPUP TO 'drop'", 33.0, "")]
    [InlineData("SET 'Cart' LOAD POPUP TO 'swallow'", null, "")]
    public void An_agv_carries_a_part_by_commands_and_popups(string change, double? time, string printed)
    {
        var results = Run(
            Line
                + $"""
                SCL_COMPILE 'logic.scl' 0
                CREATE AGV_CONTROLLER CLASS 'Boss'
                CREATE AGV CLASS 'Cart'
                LOCATE ELEMENT 'M_1' AT 100 , 0 , 0
                SET 'Cart' CONTROLLER TO 'Boss_1'
                SET 'Cart' SPEED TO 10
                SET 'Cart' LOADED SPEED TO 5
                SET 'Cart' LOAD TIME TO 3
                SET 'Cart' UNLOAD TIME TO 2
                SET 'M' TRANSPORT TO 'Cart'
                SET 'In' MAX PARTS TO 1
                {change}
                RUN 100
                """,
            "procedure obey()\nVar\nc : Agv_Cmd\nBegin\nc = get_command()\nwrite( c->type )\ndo_command( c )\nEnd",
            "procedure dawdle()\nVar\nc : Agv_Cmd\nBegin\nc = get_request()\nwrite( c->destination->name )\n"
                + "DELAY 7\nassign_request( c , get_element( 'Cart_1' ) )\nEnd",
            "procedure detour( c : Agv_Cmd )\nBegin\nDELAY 4\nTRAVEL TO c->element\nEnd",
            "procedure drop( c : Agv_Cmd )\nBegin\nTRANSFER c->part_handle TO ELEMENT c->element\nEnd",
            "procedure swallow( c : Agv_Cmd )\nBegin\nREQUIRE PART EXACT c->part_handle\ndestroy( cpart )\nEnd"
        );
        Assert.Equal(
            (time, 0, printed),
            (results.Find("P", "avg_time_in_system"), results["P", "in_system"], results.Printed)
        );
    }

    [Theory]
    [InlineData("PART_XFER FOR ELEMENT get_element( 'Out_1' ) BEFORE", "10 M_1")]
    [InlineData("PART_XFER FOR ELEMENT get_element( 'Out_1' ) AFTER", "10 Out_1")]
    [InlineData("PART_XFER FOR PART_CLASS first_part_class", "0 Q_1")]
    [InlineData("PROCESS_DONE", "10 M_1")]
    [InlineData("PART_DESTROYED", "10 NULL")]
    public void A_logic_wakes_just_before_or_after_its_event(string wait, string printed) =>
        Assert.Equal(
            printed,
            Run(
                "SCL_COMPILE 'logic.scl' 0\n"
                    + Line
                    + Turn
                    + "CREATE ACCESSORY CLASS 'Eye'\nSET 'Eye' INIT LOGIC TO 'watch'\nRUN 50",
                $"procedure watch()\nBegin\nWAIT UNTIL EVENT {wait}\nwrite( sim_time , ' ' , cpart->element )\nEnd"
            ).Printed
        );

    [Fact]
    public void A_signal_is_kept_until_it_is_waited_for() =>
        Assert.Equal(
            "5 9 ",
            Run(
                "SCL_COMPILE 'logic.scl' 0\n"
                    + Line
                    + "SET 'In' INIT LOGIC TO 'ring'\nSET 'M' PROCESS LOGIC TO 'listen'\nRUN 50",
                "procedure ring()\nBegin\nSEND SIGNAL 1 TO get_element( 'M_1' )\n"
                    + "SEND SIGNAL 2 TO get_element( 'M_1' )\nDELAY 9\nSEND SIGNAL 2 TO get_element( 'M_1' )\nEnd",
                "procedure listen()\nBegin\nWAIT UNTIL SIGNAL 2\nREQUIRE PART ANY\nWORK 5\npass()\n"
                    + "write( sim_time , ' ' )\nWAIT UNTIL SIGNAL\nWAIT UNTIL SIGNAL\nwrite( sim_time , ' ' )\nEnd"
            ).Printed
        );

    [Theory]
    [InlineData("SET 'M' PROCESS LOGIC TO 'main'", "", "error: no time passes")]
    [InlineData("SET 'M' PROCESS LOGIC TO 'main'", "DELAY 0", "logic.scl:3:1: error: no time passes")]
    [InlineData(
        "SET 'In' IAT TO 1e-4\nSET 'M' CYCLE TIME TO 1000",
        "",
        "error: the model holds more than 1,000,000 parts; they pile up in 'Q_1'"
    )]
    [InlineData(
        "SET 'Q' ROUTE LOGIC TO 'main'",
        "DELAY 2\nTRANSFER PART TO OUTPUT 2",
        "counted from 1\n  in main at logic.scl:4\n  for Q_1 (route) at 2 s"
    )]
    [InlineData("SET 'M' CYCLE TIME TO 'sqrt( -1 )'", "", "error: sqrt( -1 ) has no finite value\n  for M_1 at 0 s")]
    [InlineData("SCL_EXEC main", "WORK 1", "logic.scl:3:1: error: 'WORK' works only in the logic of an element")]
    public void A_model_that_cannot_go_on_stops_with_the_cause(string change, string logic, string message) =>
        Assert.Contains(
            message,
            TempFolder
                .RunFixture(
                    $"SCL_COMPILE 'logic.scl' 0\n{Line}{change}\nRUN 200\n//- logic.scl\n{SclText.Procedure(logic)}",
                    "main.bcl"
                )
                .Failure()
        );

    [Fact]
    public void Each_run_starts_afresh_unless_the_seed_changes()
    {
        var asked = "RUN 1000\nINQUIRE ELEMENT 'M_1' STATISTIC 'utilization_pct'\n";
        var printed = Run(
            Line
                + $"SET 'M' CYCLE TIME TO 'exponential( 30 )'\n{asked}{asked}SET RANDOM SEED TO 2\n"
                + $"{asked}RESET RUN\nINQ SIMULATION TIME"
        )
            .Printed.Split('\n');
        Assert.Equal((true, false, "0"), (printed[0] == printed[1], printed[0] == printed[2], printed[3]));
    }

    [Fact]
    public void Parts_are_conserved_and_states_add_up_in_any_line()
    {
        var stage = Gen.Select(
            Gen.OneOf("BUFFER", "MACHINE", "CONVEYOR"),
            Gen.Int[1, 3],
            Gen.Int[0, 40],
            Gen.Int[0, 3]
        );
        stage
            .Array[1, 5]
            .Check(
                40,
                stages =>
                {
                    var script = new StringBuilder(
                        "CREATE PART CLASS 'P'\nCREATE SOURCE CLASS 'S0'\n"
                            + "SET 'S0' IAT TO 'exponential( 20 )'\nCREATE LABOR CLASS 'L' NUMBER OF ELEMENTS 2\n"
                    );
                    script.Append(
                        "SET 'L' LOAD TIME TO 3\nCREATE FAILURE 'F' AFTER 'exponential( 200 )' REPAIR 30\n"
                            + "CREATE SHIFT 'Day' FROM 300 TO 100 EVERY 500\n"
                    );
                    foreach (var (index, (kind, size, time, extra)) in stages.Append(("SINK", 1, 0, 0)).Index())
                    {
                        var name = $"S{index + 1}";
                        string[] lines =
                        [
                            $"CREATE {kind} CLASS '{name}'\nCONNECT ELEMENT 'S{index}_1' TO ELEMENT '{name}_1'",
                            kind switch
                            {
                                "MACHINE" => $"CREATE CYCLE PROCESS '{name}'\n"
                                    + $"ASSIGN CYCLE PROCESS '{name}' TO '{name}'\n"
                                    + $"SET PROCESS '{name}' TIME TO {time}\n"
                                    + $"SET PROCESS '{name}' PART REQUIREMENT 'P' TO {size}\n"
                                    + $"SET PROCESS '{name}' PRODUCT 'P' TO 2\n"
                                    + $"SET PROCESS '{name}' REJECTION RATE TO 10",
                                "BUFFER" => $"SET '{name}' CAPACITY TO {size}\n"
                                    + $"SET '{name}' DELAY TIME FOR ANY PART CLASS TO {time}",
                                "CONVEYOR" => $"SET '{name}' CAPACITY TO {size}\nSET '{name}' SPEED TO 1\n"
                                    + $"SET '{name}' LENGTH TO {time}",
                                _ => "",
                            },
                            new[]
                            {
                                "",
                                $"ASSIGN FAILURE 'F' TO '{name}'",
                                $"ASSIGN SHIFT 'Day' TO '{name}'",
                                $"SET '{name}' TRANSPORT TO 'L'",
                            }[extra],
                        ];
                        script.AppendJoin('\n', lines).Append('\n');
                    }

                    var results = Run(script + "RUN 3000");
                    var held = results.Rows.Where(row => row.Field == "current_contents").Sum(row => row.Value);
                    Assert.InRange(results["P", "in_system"] - held, 0, 2);
                    Assert.Equal(results[$"S{stages.Length + 1}_1", "entries"], results["P", "exits"]);
                    Assert.True(results["S1_1", "exits"] > 0);
                    foreach (
                        var location in results.Rows.Where(row => row.Table == "locations").GroupBy(row => row.Record)
                    )
                    {
                        Assert.Equal(
                            results[location.Key, "entries"],
                            results[location.Key, "exits"] + results[location.Key, "current_contents"]
                        );
                        Assert.Equal(
                            100,
                            location
                                .Where(row => row.Field.EndsWith("_pct", StringComparison.Ordinal))
                                .Sum(row => row.Value),
                            6
                        );
                    }
                }
            );
    }

    private static Statistics Run(string script, params string[] logics) =>
        Statistics.Of($"{script}\n//- logic.scl\n{string.Join('\n', logics)}", "main.bcl");
}
