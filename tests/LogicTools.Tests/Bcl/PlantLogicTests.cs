using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Bcl;

/// <summary>Waits, handling times, labor and standstills, each against a hand calculation.</summary>
public class PlantLogicTests
{
    private const string Line = """
        SCL_COMPILE 'logic.scl' 0
        CREATE PART CLASS 'P'
        CREATE SOURCE CLASS 'In'
        CREATE MACHINE CLASS 'M'
        CREATE SINK CLASS 'Out'
        CREATE ACCESSORY CLASS 'Eye'
        CREATE LABOR CLASS 'L'
        CONNECT ELEMENT 'In_1' TO ELEMENT 'M_1'
        CONNECT ELEMENT 'M_1' TO ELEMENT 'Out_1'
        CREATE CYCLE PROCESS 'Turn'
        SET PROCESS 'Turn' TIME TO 100
        ASSIGN CYCLE PROCESS 'Turn' TO 'M'

        """;

    private const string NeedsLabor = "SET PROCESS 'Turn' LABOR REQUIREMENT 'L' TO 1\n";

    // 'made' goes up at 10, 20, 30 and so on. The machine holds the first part from 0 to 100.
    [Theory]
    [InlineData("made >= 3", "30")]
    [InlineData("made == 0", "0")]
    [InlineData("twice() == 8", "40")]
    [InlineData("get_element( 'M_1' )->state == IDLE_STATE and made > 0", "100")]
    [InlineData("sim_time >= 12.5", "12.5")]
    [InlineData("sim_time > 12.5", "12.500001")]
    [InlineData("made > 9 or 2 * ( sim_time - 5 ) / 60 >= 1", "35")]
    [InlineData("made > 1 and not sim_time < 15", "20")]
    public void A_logic_goes_on_at_the_moment_that_its_condition_comes_true(string condition, string time)
    {
        var results = Run(
            "SET 'In' MAX PARTS TO 1\nSET 'Eye' PROCESS LOGIC TO 'count'\nSET 'Eye' INIT LOGIC TO 'main'\nRUN 200",
            "Var\nmade : Integer\nprocedure count()\nBegin\nDELAY 10\nmade = made + 1\nEnd\n"
                + "routine twice() : Integer\nBegin\nreturn 2 * made\nEnd\n"
                + Procedure($"WAIT UNTIL {condition}\nwrite( sim_time )")
        );
        Assert.Equal(time, results.Printed.Trim());
    }

    [Fact]
    public void One_card_lets_one_of_two_waiting_logics_go_on_and_a_command_can_give_it()
    {
        var results = Run(
            "SET 'Eye' INIT LOGIC TO 'main'\nSET 'L' INIT LOGIC TO 'main'\nRUN 5\n"
                + "SET ELEMENT 'In_1' ATTRIB 'cards' TO 1\nCONTINUE FOR 5",
            "User_attrib\ncards : Integer\n"
                + Procedure("WAIT UNTIL first_element->cards > 0\nfirst_element->cards = 0\nwrite( celem , sim_time )")
        );
        Assert.Equal("Eye_15", results.Printed.Trim());
    }

    [Theory]
    [InlineData("WAIT UNTIL sqrt( sim_time ) > 2", "can follow sim_time only in a plain comparison")]
    [InlineData("while( true ) do\nendwhile", "logic.scl:3:1: error: no time passes")]
    public void A_wait_that_cannot_be_run_stops_the_model(string body, string message) =>
        Assert.Contains(message, Outcome("SET 'Eye' PROCESS LOGIC TO 'main'\nRUN 10", Procedure(body)).Failure());

    [Theory]
    [InlineData("SET 'In' LOT SIZE TO 2", "PART_CREATED", "0 0 60 60 ")]
    [InlineData("SET 'In' INIT LOGIC TO 'stock'", "PART_CREATED", "0 0 60 ")]
    [InlineData("SET PROCESS 'Turn' TIME TO 0\nSET 'In' MAX PARTS TO 1", "PART_XFER", "0 0 ")]
    [InlineData("SET PROCESS 'Turn' TIME TO 0\nSET 'In' MAX PARTS TO 1", "PART_XFER BEFORE", "0 0 ")]
    [InlineData(
        "SET 'In' MAX PARTS TO 1\nSET PROCESS 'Turn' TIME TO 5\nSET PROCESS 'Turn' PRODUCT 'P' TO 3",
        "PART_CREATED",
        "0 5 5 "
    )]
    public void A_logic_sees_every_event_of_an_instant(string change, string happening, string times)
    {
        var results = Run(
            $"{change}\nSET 'Eye' PROCESS LOGIC TO 'main'\nRUN 70",
            Procedure($"WAIT UNTIL EVENT {happening}\nwrite( sim_time , ' ' )")
                + "procedure stock()\nBegin\nproduce( first_part_class )\nEnd"
        );
        Assert.Equal(times, results.Printed.TrimEnd('\n'));
    }

    [Fact]
    public void A_required_part_can_be_kept_in_a_variable()
    {
        var body = "p = require part ANY\nwork 5\nwrite( p->name )\ntransfer part p to output 1";
        var results = Run("SET 'M' PROCESS LOGIC TO 'main'\nRUN 70", Procedure(body, "p : Part"));
        Assert.Equal(("P_1P_2", 2), (results.Printed.Trim(), results["P", "exits"]));
    }

    // Two parts at once are loaded by 3 and 6, delayed until 13 and 16, and unloaded by 17 and 21.
    [Fact]
    public void A_buffer_loads_and_unloads_one_part_at_a_time()
    {
        var results = Run(
            """
            CREATE BUFFER CLASS 'Q'
            DISCONNECT ELEMENT 'M_1' ALL INPUT
            CONNECT ELEMENT 'In_1' TO ELEMENT 'Q_1'
            CONNECT ELEMENT 'Q_1' TO ELEMENT 'Out_1'
            SET 'In' LOT SIZE TO 2
            SET 'Q' LOAD TIME TO 3
            SET 'Q' DELAY TIME FOR ANY PART CLASS TO 10
            SET ELEMENT 'Q_1' UNLOAD TIME TO 4
            RUN 50
            """
        );
        Assert.Equal((19, 28), (results["P", "avg_time_in_system"], results.Row("Q_1", "utilization_pct")[0]));
    }

    [Fact]
    public void A_load_time_that_the_users_logic_skips_is_warned_about()
    {
        var logic = Procedure("REQUIRE PART ANY\nWORK 1\npass()");
        var outcome = Outcome("SET 'M' LOAD TIME TO 3\nSET 'M' PROCESS LOGIC TO 'main'\nRUN 50", logic);
        Assert.Equal("warning: the process logic of 'M' does not spend its LOAD TIME or UNLOAD TIME\n", outcome.Error);
    }

    // The second part comes at 60, and is taken at 100.
    [Fact]
    public void A_source_that_holds_a_part_is_blocked() =>
        Assert.Equal([20, 80], Run("SET 'In' MAX PARTS TO 2\nRUN 200").Row("In_1", "blocked_pct idle_pct"));

    // 100 s of work stops at 40, and goes on at 100.
    [Theory]
    [InlineData("CREATE SHIFT 'S' FROM 100 TO 40 EVERY 1000\nASSIGN SHIFT 'S' TO 'L'")]
    [InlineData("CREATE FAILURE 'F' AFTER '40 + 10 * sim_time' REPAIR 60\nASSIGN FAILURE 'F' TO 'L'")]
    public void A_machine_waits_while_its_labor_is_away(string absence)
    {
        var results = Run($"{NeedsLabor}SET 'In' MAX PARTS TO 1\n{absence}\nRUN 200");
        Assert.Equal([50, 30], results.Row("M_1", "utilization_pct waiting_pct"));
        Assert.Equal((160, 50), (results["P", "avg_time_in_system"], results["L_1", "utilization_pct"]));
    }

    // Done at 100. 30 of the 50 m to the machine by 130, the rest from 150 to 170, and 50 m on to the sink.
    [Fact]
    public void A_trip_stops_at_the_end_of_a_shift()
    {
        var results = Run(
            """
            SET 'In' MAX PARTS TO 1
            SET 'M' TRANSPORT TO 'L'
            SET 'L' SPEED TO 1
            LOCATE ELEMENT 'M_1' AT 30 , 40 , 0
            CREATE SHIFT 'S' FROM 150 TO 130 EVERY 1000
            ASSIGN SHIFT 'S' TO 'L'
            RUN 300
            """
        );
        Assert.Equal((220, 100), (results["P", "avg_time_in_system"], results["L_1", "distance"]));
    }

    [Fact]
    public void A_move_with_no_speed_is_warned_about() =>
        Assert.Equal(
            "warning: 'L' has no SPEED, so its moves take no time\n",
            Outcome($"{NeedsLabor}LOCATE ELEMENT 'M_1' AT 5 , 0 , 0\nRUN 500").Error
        );

    // Each round is 10 m to the machine, 100 s of work, 10 m to the sink and 20 m back: parts leave at 120, 260, ...
    [Theory]
    [InlineData("")]
    [InlineData(NeedsLabor)]
    public void One_carrier_can_feed_and_empty_a_machine(string change)
    {
        var results = Run(
            $"""
            {change}
            LOCATE ELEMENT 'M_1' AT 10 , 0 , 0
            LOCATE ELEMENT 'Out_1' AT 20 , 0 , 0
            SET 'L' SPEED TO 1
            SET 'In' TRANSPORT TO 'L'
            SET 'M' TRANSPORT TO 'L'
            RUN 1400
            """
        );
        Assert.Equal(10, results["P", "exits"]);
    }

    [Fact]
    public void A_deadlock_is_reported_with_who_waits_for_whom()
    {
        var outcome = Outcome(
            """
            CREATE LABOR_CONTROLLER CLASS 'Boss'
            SET 'L' CONTROLLER TO 'Boss_1'
            SET 'Boss' PROCESS LOGIC TO 'main'
            SET 'In' TRANSPORT TO 'L'
            SET 'M' TRANSPORT TO 'L'
            RUN 100
            CONTINUE FOR 100
            """,
            Procedure("assign_request( get_request() , get_element( 'L_1' ) )")
        );
        Assert.Equal(
            """
            deadlock at 200 s: 4 parts cannot go on
            main.bcl:3: In_1 waits for L to carry 2 parts to M_1
            main.bcl:4: M_1 waits for L to carry 1 part to Out_1
            main.bcl:7: L_1 waits for M_1 to take P_2

            """.ReplaceLineEndings("\n"),
            outcome.Error
        );
    }

    [Theory]
    [InlineData("SET 'M' PROCESS LOGIC TO 'main'", "logic.scl:4: M_1 waits in 'WAIT UNTIL SIGNAL 7'")]
    [InlineData("DISCONNECT ELEMENT 'Out_1' ALL INPUT", "M_1 waits with 1 part, and has no output for P")]
    [InlineData("SET PROCESS 'Turn' PART REQUIREMENT 'P' TO 2", "M_1 waits for more parts, and holds 1")]
    public void A_model_in_which_nothing_can_move_says_why(string change, string reason)
    {
        var logic = Procedure("REQUIRE PART ANY\nWAIT UNTIL SIGNAL 7");
        var said = Outcome($"SET 'In' MAX PARTS TO 1\n{change}\nRUN 500\nEXIT", logic).Error;
        Assert.StartsWith("nothing can move at 500 s: 1 part cannot go on\n", said);
        Assert.Contains(reason, said);
    }

    [Fact]
    public void A_wait_that_the_script_ends_is_no_standstill()
    {
        var outcome = Outcome(
            "SET 'In' MAX PARTS TO 1\nDISCONNECT ELEMENT 'Out_1' ALL INPUT\nRUN 500\n"
                + "CONNECT ELEMENT 'M_1' TO ELEMENT 'Out_1'\nCONTINUE FOR 1"
        );
        Assert.Equal("", outcome.Error);
    }

    private static Statistics Run(string script, string logic = "") =>
        Statistics.Of($"{Line}{script}\n//- logic.scl\n{logic}", "main.bcl");

    private static Outcome Outcome(string script, string logic = "") =>
        TempFolder.RunFixture($"{Line}{script}\n//- logic.scl\n{logic}", "main.bcl");
}
