using System.Text;
using CsCheck;

namespace LogicTools.Tests.Bcl;

/// <summary>What must hold in any line, with labors that carry and work, failures, shifts and handling times.</summary>
public class RandomModelTests
{
    private static readonly Gen<Stage> Stages = Gen.Select(
        Gen.OneOf("BUFFER", "MACHINE", "MACHINE", "CONVEYOR"),
        Gen.Int[1, 3],
        Gen.Int[0, 40],
        Gen.Int[0, 63],
        (kind, size, time, extras) => new Stage(kind, size, time, (Extras)extras)
    );

    private static readonly Gen<Line> Lines = Gen.Select(
        Stages.Array[1, 5],
        Gen.Int[1, 3],
        (stages, labors) => new Line(stages, labors)
    );

    [Flags]
    private enum Extras
    {
        Fails = 1,
        HasShift = 2,
        IsFetched = 4,
        NeedsLabor = 8,
        Loads = 16,
        HasOwnLogic = 32,
    }

    [Fact]
    public void Parts_and_time_are_conserved_and_limits_are_kept() =>
        Lines.Check(
            30,
            line =>
            {
                var results = Run(line, "RUN 3000");
                var held = results.Rows.Where(row => row.Field == "current_contents").Sum(row => row.Value);
                Assert.InRange(results["P", "in_system"] - held, 0, line.Labors);
                Assert.Equal(results["Out_1", "entries"], results["P", "exits"]);
                foreach (var record in results.Rows.Where(row => row.Field == "idle_pct").Select(row => row.Record))
                {
                    var shares = results.Rows.Where(row =>
                        row.Record == record && row.Field is [.., '_', 'p', 'c', 't'] and not "travel_pct"
                    );
                    Assert.Equal(100, shares.Sum(row => row.Value), 6);
                }

                foreach (var (index, stage) in line.Stages.Index())
                {
                    var name = $"S{index + 1}_1";
                    Assert.Equal(results[name, "entries"], results[name, "exits"] + results[name, "current_contents"]);
                    Assert.InRange(results[name, "max_contents"], 0, stage.Size);
                }

                var laborAtWork = Enumerable
                    .Range(1, line.Labors)
                    .Sum(number => results[$"L_{number}", "utilization_pct"] - results[$"L_{number}", "travel_pct"]);
                var machinesAtWork = line
                    .Stages.Index()
                    .Where(each => each.Item.Kind == "MACHINE" && each.Item.Has(Extras.NeedsLabor))
                    .Sum(each => results[$"S{each.Index + 1}_1", "utilization_pct"]);
                Assert.True(machinesAtWork <= laborAtWork + 1e-6, $"{machinesAtWork} > {laborAtWork}");
            }
        );

    [Fact]
    public void A_line_never_deadlocks_and_is_never_said_to() =>
        Lines.Check(
            30,
            line =>
            {
                const string Ask = "INQUIRE ELEMENT 'Out_1' STATISTIC 'entries'";
                var script = line.Script($"RUN 6000\n{Ask}\nCONTINUE FOR 6000\n{Ask}");
                var outcome = TempFolder.RunFixture(script, "main.bcl");
                var exits = outcome.Success().Split('\n');
                Assert.Equal("", outcome.Error);
                Assert.NotEqual(exits[0], exits[1]);
            }
        );

    [Fact]
    public void A_line_with_no_way_out_is_always_reported() =>
        Lines.Check(
            30,
            line =>
            {
                var script = line.Script("DISCONNECT ELEMENT 'Out_1' ALL INPUT\nRUN 20350");
                var said = TempFolder.RunFixture(script, "main.bcl").Error;
                Assert.StartsWith("deadlock at 20350 s", said);
                Assert.Contains($"S{line.Stages.Length}_1 waits with", said);
            }
        );

    [Fact]
    public void A_run_is_the_same_in_pieces_and_when_it_is_observed() =>
        Lines.Check(
            15,
            line =>
            {
                var whole = Run(line, "RUN 2000").Rows;
                Assert.Equal(whole, Run(line, "RUN 300\nCONTINUE FOR 777\nCONTINUE FOR 923").Rows);
                Assert.Equal(whole, Run(line, "RUN 2000", "--coverage", "lcov.info").Rows);
            }
        );

    private static Statistics Run(Line line, string commands, params string[] options) =>
        Statistics.Of(line.Script(commands), "main.bcl", options);

    private sealed record Stage(string Kind, int Size, int Time, Extras Extras)
    {
        public bool Has(Extras extra) => Extras.HasFlag(extra);

        public IEnumerable<string> Commands(string name)
        {
            if (Kind == "MACHINE")
            {
                yield return $"CREATE CYCLE PROCESS '{name}'\nASSIGN CYCLE PROCESS '{name}' TO '{name}'";
                yield return $"SET PROCESS '{name}' TIME TO {Time}";
                yield return $"SET PROCESS '{name}' PART REQUIREMENT 'P' TO {Size}";
                yield return Has(Extras.NeedsLabor) ? $"SET PROCESS '{name}' LABOR REQUIREMENT 'L' TO 1" : "";
                yield return Has(Extras.HasOwnLogic) ? $"SET '{name}' PROCESS LOGIC TO 'run_cycle'" : "";
            }
            else
            {
                yield return $"SET '{name}' CAPACITY TO {Size}";
                yield return Has(Extras.Loads) ? $"SET '{name}' LOAD TIME TO 2\nSET '{name}' UNLOAD TIME TO 3" : "";
                yield return Kind == "BUFFER"
                    ? $"SET '{name}' DELAY TIME FOR ANY PART CLASS TO {Time}"
                    : $"SET '{name}' SPEED TO 1\nSET '{name}' LENGTH TO {Time}";
            }

            yield return Has(Extras.Fails) ? $"ASSIGN FAILURE 'F' TO '{name}'" : "";
            yield return Has(Extras.HasShift) ? $"ASSIGN SHIFT 'Day' TO '{name}'" : "";
            yield return Has(Extras.IsFetched) ? $"SET '{name}' TRANSPORT TO 'L'" : "";
        }
    }

    private sealed record Line(Stage[] Stages, int Labors)
    {
        public string Script(string commands)
        {
            var script = new StringBuilder(
                $"""
                SCL_COMPILE 'logic.scl' 0
                CREATE PART CLASS 'P'
                CREATE SOURCE CLASS 'S0'
                SET 'S0' IAT TO EXPONENTIAL( 40 )
                CREATE FAILURE 'F' AFTER EXPONENTIAL( 300 , 2 ) REPAIR 30
                CREATE SHIFT 'Day' FROM 300 TO 100 EVERY 500
                CREATE LABOR CLASS 'L' NUMBER OF ELEMENTS {Labors}
                SET 'L' SPEED TO 2
                SET 'L' LOAD TIME TO 3
                ASSIGN FAILURE 'F' TO 'L'
                ASSIGN SHIFT 'Day' TO 'L'

                """
            );
            foreach (var (index, stage) in Stages.Index())
            {
                var name = $"S{index + 1}";
                string[] lines =
                [
                    $"CREATE {stage.Kind} CLASS '{name}'",
                    $"LOCATE ELEMENT '{name}_1' AT {4 * index} , 0 , 0",
                    $"CONNECT ELEMENT 'S{index}_1' TO ELEMENT '{name}_1'",
                    .. stage.Commands(name),
                ];
                script.AppendJoin('\n', lines).Append('\n');
            }

            return $"""
                {script}CREATE SINK CLASS 'Out'
                CONNECT ELEMENT 'S{Stages.Length}_1' TO ELEMENT 'Out_1'
                {commands}
                //- logic.scl
                procedure run_cycle()
                Begin
                   do_process( get_process( celem->eclass->name ) )
                End
                """;
        }

        public override string ToString() => Script("");
    }
}
