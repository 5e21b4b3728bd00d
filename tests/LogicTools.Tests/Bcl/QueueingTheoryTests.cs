namespace LogicTools.Tests.Bcl;

/// <summary>Each kind of server, with a part every 10 s at random, for about 15,000 parts.</summary>
public class QueueingTheoryTests
{
    private const string Ends = """
        CREATE PART CLASS 'P'
        CREATE SOURCE CLASS 'In'
        CREATE BUFFER CLASS 'Q'
        CREATE SINK CLASS 'Out'
        CONNECT ELEMENT 'In_1' TO ELEMENT 'Q_1'
        SET 'In' IAT TO EXPONENTIAL( 10 )

        """;

    private const string Direct = "CONNECT ELEMENT 'Q_1' TO ELEMENT 'Out_1'\n";

    private const string TwoMachines = """
        CREATE MACHINE CLASS 'M' NUMBER OF ELEMENTS 2
        CONNECT ELEMENT 'Q_1' TO ELEMENT 'M_1'
        CONNECT ELEMENT 'Q_1' TO ELEMENT 'M_2'
        CONNECT ELEMENT 'M_1' TO ELEMENT 'Out_1'
        CONNECT ELEMENT 'M_2' TO ELEMENT 'Out_1'
        CREATE CYCLE PROCESS 'Turn'
        ASSIGN CYCLE PROCESS 'Turn' TO 'M'

        """;

    private const string OneLabor = "CREATE LABOR CLASS 'L'\nSET PROCESS 'Turn' LABOR REQUIREMENT 'L' TO 1\n";

    [Theory]
    // M/M/2 at a load of 0.5: 10 / (1 - 0.5^2).
    [InlineData(TwoMachines + "SET PROCESS 'Turn' TIME TO EXPONENTIAL( 10 , 2 )", 13.333)]
    // Two machines with one labor are M/M/1: 1 / (1/5 - 1/10).
    [InlineData(TwoMachines + OneLabor + "SET PROCESS 'Turn' TIME TO EXPONENTIAL( 5 , 2 )", 10)]
    // Loading a buffer is M/D/1: 5 + 0.5 * 5 / (2 * 0.5).
    [InlineData(Direct + "SET 'Q' LOAD TIME TO 5", 7.5)]
    // Loading and unloading are two M/M/1 in series, and a delay between them is M/D/infinity.
    [InlineData(
        Direct
            + "SET 'Q' LOAD TIME TO EXPONENTIAL( 5 , 2 )\nSET 'Q' UNLOAD TIME TO EXPONENTIAL( 5 , 3 )\n"
            + "SET 'Q' DELAY TIME FOR ANY PART CLASS TO 4",
        24
    )]
    // An AGV drives 2 s back and 3 s there for each part, which is M/D/1 again.
    [InlineData(
        Direct
            + "CREATE AGV CLASS 'Cart'\nSET 'Q' TRANSPORT TO 'Cart'\nLOCATE ELEMENT 'Out_1' AT 6 , 0 , 0\n"
            + "SET 'Cart' SPEED TO 3\nSET 'Cart' LOADED SPEED TO 2",
        7.5
    )]
    // A labor that fails once in 4 s of work, for 1 s: the service has a mean of 5 and a second moment of 26.
    // By Pollaczek and Khinchine, 5 + 0.1 * 26 / (2 * 0.5).
    [InlineData(
        TwoMachines
            + OneLabor
            + "SET PROCESS 'Turn' TIME TO 4\nCREATE FAILURE 'F' AFTER BUSY EXPONENTIAL( 4 , 2 ) REPAIR 1\n"
            + "ASSIGN FAILURE 'F' TO 'L'",
        7.6
    )]
    public void The_time_in_the_system_agrees_with_theory(string server, double seconds) =>
        Statistics.Of($"{Ends}{server}\nRUN 150000", "main.bcl").AssertNear(seconds, 0.05, "P", "avg_time_in_system");

    // With one card, the two machines are M/M/1 too.
    [Fact]
    public void A_kanban_that_waits_on_a_condition_agrees_with_theory()
    {
        const string Logic = """
            Var
               in_use : Integer
            procedure turn()
            Begin
               REQUIRE PART ANY
               WAIT UNTIL in_use == 0
               in_use = 1
               WORK exponential( 5 , 2 )
               in_use = 0
               pass()
            End
            """;
        var script = $"{Ends}{TwoMachines}SET 'M' PROCESS LOGIC TO 'turn' IN 'a.scl'\nRUN 150000\n//- a.scl\n{Logic}";
        Statistics.Of(script, "main.bcl").AssertNear(10, 0.05, "P", "avg_time_in_system");
    }
}
