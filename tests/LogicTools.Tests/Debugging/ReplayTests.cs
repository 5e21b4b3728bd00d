using CsCheck;
using LogicTools.Reports;
using LogicTools.Runtime.Debugging;

namespace LogicTools.Tests.Debugging;

public class ReplayTests
{
    private static readonly Gen<string> Statement = Gen.Int[0, 7]
        .Select(index =>
            new[]
            {
                "Wait E(2)",
                "Use R For U(2, 1)",
                "Inc n",
                "x = x + N(0, 1)",
                "k = k + Twice(n)",
                "If Rand(1) < 0.5 Then Wait 1",
                "Grid[1, 2] = Clock()",
                "Say",
            }[index]
        );

    private static readonly Gen<string> Models = Gen.Select(
        Statement.Array[1, 5],
        Statement.Array[1, 4],
        (first, second) =>
            Sketch.Model(
                $$"""
                location P {; capacity: 3;}
                location Q
                resource R
                subroutine Twice(v: integer): integer {; Return 2 * v;}
                arrival A at P {; frequency: E(2); occurrences: 6;}
                > A at P / {{string.Join(';', first)}} / A to Q
                > A at Q / {{string.Join(';', second)}}
                """
            )
    );

    private static readonly Gen<Resume[]> Walks = Gen.Int[0, 11]
        .Select(roll =>
            roll switch
            {
                < 5 => Resume.StepIn,
                < 7 => Resume.StepOver,
                7 => Resume.StepOut,
                _ => Resume.StepBack,
            }
        )
        .Array[40];

    [Fact]
    public void A_walk_to_and_fro_in_a_generated_model_finds_the_same_state_at_the_same_step() =>
        Gen.Select(Models, Walks)
            .Check(
                15,
                sample =>
                {
                    using var folder = new TempFolder(sample.Item1, ModelSource.Name);
                    Walk(folder, ModelSource.Name, sample.Item2);
                }
            );

    [Theory]
    [InlineData("SCLMACROS/bottleneck.scl")]
    [InlineData("BCLMACROS/routing.bcl")]
    [InlineData("BCLMACROS/synchronise.bcl")]
    [InlineData("ProModel/forklift.promodel")]
    public void So_does_a_walk_in_an_example(string name) =>
        Walks.Check(
            2,
            walk =>
            {
                using var folder = TempFolder.CopyOf("examples");
                Walk(folder, name, [.. Enumerable.Repeat(Resume.StepIn, 30), .. walk]);
            }
        );

    [Fact]
    public void Going_back_repeats_no_prompt_no_write_and_no_shell_call()
    {
        using var folder = new TempFolder(
            """
            procedure main()
            Var
               answer : Integer
            Begin
               read_kbd( 'How many?' , answer )
               open file 'log.txt' for append as 1
               write( #1 , 'written' , cr )
               close #1
               system( 'echo ran>> shell.txt' )
               write( answer , cr )
            End
            """
        );
        folder.Write("log.txt", "");
        using (var run = new Debugged(folder["main.scl"], new() { Permissions = new() { AllowShell = true } }))
        {
            for (var round = 0; round < 3; round++)
            {
                Enumerable.Range(0, 5).ToList().ForEach(_ => run.Go(Resume.StepOver));
                run.Go(Resume.ReverseContinue);
            }

            run.Go(Resume.Continue);
            Assert.Equal((1, "1\n"), (run.Questions, run.Printed));
        }

        Assert.Equal(["written"], File.ReadAllLines(folder["log.txt"]));
        Assert.Equal(["ran"], File.ReadAllLines(folder["shell.txt"]));
    }

    [Fact]
    public void Far_into_a_run_the_steps_back_retrace_the_steps_forward()
    {
        using var folder = new TempFolder(
            Sketch.Model(
                "model {; run_length: 90000 min;}\nlocation P\narrival A at P {; frequency: 1;}\n"
                    + "> A at P / Inc n; x = Rand(1); Inc n; Inc n; Inc n"
            ),
            ModelSource.Name
        );
        using var run = new Debugged(folder[ModelSource.Name]);
        run.GoToTime(50_000 * 60);
        run.Go(Resume.StepIn);
        Stack<string> states = [];
        for (var step = 0; step < 3; step++)
        {
            states.Push(run.State);
            run.Go(Resume.StepIn);
        }

        while (states.TryPop(out var expected))
        {
            run.Go(Resume.StepBack);
            Assert.Equal(expected, run.State);
        }

        run.GoToTime(600);
        Assert.Equal(600, run.Debugger.Run.Clock.Seconds);
    }

    private static void Walk(TempFolder folder, string name, Resume[] walk)
    {
        var plain = folder.Run("run", name).Success();
        using var run = new Debugged(folder[name]);
        Dictionary<long, string> seen = [];
        foreach (var how in walk.TakeWhile(_ => run.Stop is not null))
        {
            var before = run.Debugger.Moment;
            Assert.Equal(seen.GetValueOrDefault(before) ?? run.State, seen[before] = run.State);
            run.Go(how);
            Assert.True(
                how == Resume.StepBack
                    ? run.Debugger.Moment <= before
                    : run.Stop is null || run.Debugger.Moment > before
            );
        }

        while (run.Stop is not null)
        {
            run.Go(Resume.Continue);
        }

        Assert.Equal(plain, run.Printed + (run.Debugger.Run.Results is { } results ? Summary.Of(results) : ""));
    }
}
