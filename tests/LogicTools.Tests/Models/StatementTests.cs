namespace LogicTools.Tests.Models;

/// <summary>Each expected timeline is worked out by hand.</summary>
public class StatementTests
{
    /// <summary>An A comes to P at 0, 1 and 2, with its number in k.</summary>
    private const string Three =
        "location P { capacity: 9 }; location Q { capacity: 9 }; arrival A at P {; frequency: 1; "
        + "occurrences: 3; logic { Inc n k = n }; }\n";

    private const string One =
        "location P { capacity: 9 }; location Q { capacity: 9 }; arrival A at P; resource R { units: 2 }; resource S\n";

    [Theory]
    [InlineData("Display 2 + 3 * 2 ** 2 - 7 Mod 4 @ 2", "13")]
    [InlineData("n = Trunc(-3.9) Display n Display Round(2.5) + Round(-2.5) + Real(1)", "-3, 1")]
    [InlineData("Display Sqrt(16) + Ln(Exp(2))", "6")]
    [InlineData("Display (1 < 2 And Not 2 <= 1) + (0 Or 3 <> 3) + (\"a\" < \"b\")", "2")]
    [InlineData("Display \"[\" $ Format(378.87654, 8, 2) $ Char(163) $ Format(0.29, 1, 2) $ \"]\"", "[  378.87£0.29]")]
    [InlineData(
        "Grid[2, 3] = 4 Inc Grid[2, 3], 2 Dec Grid[2, 3] Display Grid[2, 3] + ArrayDims(Grid) * ArrayDimSize(Grid, 2)",
        "11"
    )]
    [InlineData("Variable(2) = 1.5 Display x + Variable(2)", "3")]
    [InlineData("Int i = 1;While i < 9 Do { Inc i If i = 4 Then Break } Display i", "4")]
    [InlineData("Do Inc n Until n = 3 Do Inc n While n < 2 Display n", "4")]
    [InlineData("Begin If n = 0 Then BreakBlk Display 1 End Display 2", "2")]
    [InlineData("again:;Inc n If n < 3 Then Goto again;Display n", "3")]
    [InlineData("Wait 1:30 Now Wait 2 hr Now ^ 30 sec Display Clock(sec) Wait 0 - n Now", "1.5, 121.5, 7320, 122")]
    [InlineData("Wait 49:05: Display CalDay() Display CalHour() Display CalMin()", "3, 1, 5")]
    [InlineData("Display Ent(2) $ Loc(2) $ Res(2) $ ScenarioName() $ GetReplicationNum()", "BQSBaseline1")]
    [InlineData("Display Cap(P) * 1000 + FreeCap(P) * 100 + Contents(P, A) * 10 + Entries(Q) + LocState(P)", "9816")]
    [InlineData(
        "Get R Get S Display OwnedResource(1) * 10 + OwnedResource() Display ResQty() + ResQty(R) + "
            + "FreeUnits(R) + OwnedResourceUnit() Free All Display Units(R) + TimesUsed(S) + DownQty(S)",
        "12, 5, 3"
    )]
    [InlineData("Use R For 2 And S For 5 Now Use S For 1 Or R For 9 Now Display PercentUtil(S)", "5, 6, 100")]
    [InlineData("SetRate R, 60, All Get R Wait 2 IncEntCost 5 Display GetCost() + GetResRate() Free R", "67")]
    [InlineData("Pause \"p\" Animate 5 Graphic 2 View \"v\" Sound \"s\" DynPlot \"d\" Debug Stop \"end\"", "p, end")]
    public void One_entity_computes(string logic, string printed) =>
        Assert.Equal(printed, Sketch.Timeline($"{One}> A at P / {logic}"));

    [Theory]
    [InlineData("> A at P / Accum 2 Say", "A1 P 1, A2 P 1")]
    [InlineData("> A at P / Combine 3 Display k Say", "3, A4 P 2")]
    [InlineData("> A at P / Combine 2 As B / -\n> B at P / Say", "B3 P 1")]
    [InlineData(
        "> A at P / Group 3 Display k + GroupQty() * 10 / A to Q { Move For 2 }\n"
            + "> A at Q / Ungroup LIFO / -\n> A at Q / Say",
        "31, A3 Q 4, A2 Q 4, A1 Q 4"
    )]
    [InlineData(
        "> A at P / Group 2 As B / -\n> B at P / Display k + Entity(2) Wait 1 Ungroup / -\n> A at P / Say",
        "1, A1 P 2, A2 P 2"
    )]
    [InlineData("> A at P / If k = 2 Then Split 2 As B\n> B at P / Display k Say", "2, B3 P 1, 2, B4 P 1")]
    [InlineData(
        "resource R\n> A at P / If k = 1 Then { Get R Create 1 As B Take R Display ResQty() }\n"
            + "> B at P / Say Display ResQty() Free R",
        "B2 P 0, 1, 0"
    )]
    [InlineData("> A at P / If k = 3 Then Rename B\n> B at P / Say", "B3 P 2")]
    [InlineData("> A at P / k = k Mod 2 Match k Say", "A1 P 2, A3 P 2")]
    [InlineData("> A at P / If k = 2 Then Order 2 B To Q\n> B at Q / Display k Say", "2, B3 Q 1, 2, B4 Q 1")]
    [InlineData("> A at P / Wait Until n >= 3 And x = 0 x = 1 Say Wait 5 x = 0", "A3 P 2, A1 P 7, A2 P 12")]
    [InlineData("resource R\n> A at P / Use R, k For 5 Say", "A1 P 5, A3 P 10, A2 P 15")]
    [InlineData("resource R\n> A at P / Get R, 100 * (k = 2) Wait 5 Free R Say", "A2 P 6, A1 P 10, A3 P 15")]
    [InlineData(
        "resource R; resource S\n> A at P / If k = 1 Then Use S For 9 If k = 2 Then { Jointly Get R And S "
            + "Free All } If k = 3 Then Use R For 1 Say",
        "A3 P 3, A1 P 9, A2 P 9"
    )]
    [InlineData(
        "resource R; resource S\n> A at P / If k = 1 Then Use S For 9 If k = 2 Then { Get R And S Free All } "
            + "If k = 3 Then Use R For 1 Say",
        "A1 P 9, A2 P 9, A3 P 10"
    )]
    [InlineData("arrival B at Q\n> A at P /  / A to Q by join { Move For 1 }\n> B at Q / Join 2 A Say", "B2 Q 2")]
    [InlineData(
        "arrival B at Q\n> A at P /  / A to Q by load\n"
            + "> B at Q / Int odd = 1 Load 3 Iff k Mod 2 = odd In 7 Say Unload 9 Iff k > 1 Display GroupQty()\n"
            + "> A at Q / Say",
        "B2 Q 7, A4 Q 7, 1"
    )]
    [InlineData(
        "arrival B at Q\n> A at P /  / A to Q by load\n> B at Q / Load 2 Perm Display GroupQty() Say",
        "0, B2 Q 1"
    )]
    [InlineData(
        "arrival B at Q\n> A at P /  / A to Q by send\n> B at Q / Wait 0.5 Send 2 A To Q\n> A at Q / Say",
        "A1 Q 0.5, A3 Q 1"
    )]
    [InlineData(
        "> A at P / If k = 1 Then Route 2 Route 1 Wait 5 Display k / A to Exit | new_entity: yes; B to Q\n"
            + "> B at Q / Say",
        "B2 Q 0, 1, 2, 3"
    )]
    [InlineData(
        "subroutine Twice(v: integer): real {; Wait v; Return v * 2; }\n> A at P / x = Twice(k) Display x Now",
        "2, 1, 4, 3, 6, 5"
    )]
    [InlineData("subroutine Later(v: real) {; Wait v; Now; }\n> A at P / Activate Later(10 * k)", "10, 21, 32")]
    [InlineData("function F {; point 1, 10; point 2.5, 40; }\n> A at P / Display F(k)", "10, 30, 0")]
    [InlineData(
        "array Pair: real[2]\n> A at P / If k = 3 Then { MapArr Pair To n Pair[2] = 7 Display x + Pair[1] "
            + "MapArr Pair Display Pair[1] }",
        "10, 0"
    )]
    [InlineData(
        "attribute Seen: integer { class: location }\n> A at P / Inc Seen Wait Until Seen = 3 Say",
        "A3 P 2, A1 P 2, A2 P 2"
    )]
    [InlineData(
        "model {; start: 2031-12-31 23:59; termination { Display n }; }\n"
            + "> A at P / If k = 2 Then Display CalYear() * 10000 + CalMonth() * 100 + CalDOM() + CalDay() * 0.1",
        "20320101.4, 3"
    )]
    public void Three_entities_keep_their_timeline(string sketch, string timeline) =>
        Assert.Equal(timeline, Sketch.Timeline(Three + sketch));

    [Fact]
    public void Reports_resets_and_logs_are_in_the_results()
    {
        var results = Sketch.Results(
            $"{Three}> A at P / Wait 3 Log \"Stay\", k If k = 1 Then Warmup If k = 2 Then Report With Reset "
                + "As \"Mid\" IncLocCost 4"
        );
        double Of(string table, string record, string field) =>
            results.Rows.Single(row => (row.Table, row.Record, row.Field) == (table, record, field)).Value;
        Assert.Equal(
            (1, 2, 1, 2),
            (
                Of("entities:Mid", "A", "exits"),
                Of("entities", "A", "exits"),
                Of("logs", "Stay", "observations"),
                Of("logs", "Stay", "average")
            )
        );
        Assert.Equal(8, Of("location_costs", "P", "operation_cost"));
    }

    [Fact]
    public void Files_are_read_and_appended_to()
    {
        using var folder = new TempFolder(
            Sketch.Model(
                $"{One}file Src: read = \"in.txt\"; file Out: write = \"out.txt\"\n"
                    + "> A at P / Read Src, x Read Src, n Reset Src Read Src, Grid[1, 1] Write Out, \"a\" Write "
                    + "Out, x, 3, 2 WriteLine Out, n Close All XWrite Out, Grid[1, 1]"
            ),
            "m.promodel"
        );
        folder.Write("in.txt", "# v1.2 notes\nsize -1.5, count 7.9");
        folder.Write("out.txt", "old\r\n");
        folder.Run("run", "m.promodel").Success();
        Assert.Equal("old\r\n\"a\", -1.50,7\r\n-1.5", folder.Read("out.txt"));
    }

    [Theory]
    [InlineData("grid.csv")]
    [InlineData("grid.xlsx")]
    public void An_exported_array_is_imported_again(string path)
    {
        using var folder = new TempFolder();
        folder.Write(
            "a.promodel",
            Sketch.Model(
                $"array T: string[2, 2] {{; export: \"{path}\"; export_start: B2; }}; model {{; "
                    + $"initialization {{ T[2, 1] = \"=1+2\" T[1, 2] = \"a,b\" }}; }}"
            )
        );
        folder.Write(
            "b.promodel",
            Sketch.Model(
                $"array T: string[2, 2] {{; import: \"{path}\"; import_start: B2; }}; model {{; "
                    + $"initialization {{ Display \"\" $ T[2, 1] $ T[1, 2] }}; }}"
            )
        );
        folder.Run("run", "a.promodel").Success();
        Assert.StartsWith("=1+2a,b\n", folder.Run("run", "b.promodel").Success());
    }

    [Fact]
    public void Arrivals_and_times_come_from_sheets() =>
        Assert.StartsWith(
            "B1 P 7\nB2 P 12\n",
            TempFolder
                .RunFixture(
                    Sketch.Model(
                        "location P; file Plan: arrival = \"plan.csv\"; "
                            + "file Times: entity_location = \"times.csv\"\n> B at P / Wait Times() Say"
                    )
                        + "//- plan.csv\nWho,Where,Qty,First,Count,Gap,k\nB,P,1,3,2,5,2\n//- times.csv\n;A;B\n"
                        + "P;1,5;k * 2\n",
                    "m.promodel"
                )
                .Success()
        );

    [Fact]
    public void Prompts_are_answered_in_order() =>
        Assert.Equal(
            "2.5, 20",
            Sketch.Timeline(
                $"{One}> A at P / Prompt \"x?\", x Prompt \"n?\", n, \"Big\": 20, \"Small\": 5 Display x Display n",
                "--input",
                "2.5",
                "--input",
                "big"
            )
        );

    [Fact]
    public void A_trace_statement_switches_the_trace() =>
        Assert.Equal(
            "main.promodel:8: [2 min, A #1, P] Graphic 2\nmain.promodel:8: [2 min, A #1, P] Trace Off\n",
            Sketch.Run($"{One}> A at P / Wait 2 Trace Cont Graphic 2 Trace Off Wait 1").Error
        );

    [Fact]
    public void XSub_needs_permission_and_passes_a_block()
    {
        var sketch =
            $"{One}file Lib: dll = \"{(OperatingSystem.IsWindows() ? "ucrtbase.dll" : "libc.so.6")}\"\n"
            + "> A at P / Display XSub(Lib, \"atof\", 3485234)";
        Assert.Contains("--allow-native", Sketch.Run(sketch).Failure());

        // The integer's bytes spell "2.5".
        Assert.Equal("2.5", Sketch.Timeline(sketch, "--allow-native"));
    }

    [Fact]
    public void Loose_logic_runs_by_itself() =>
        Assert.Equal("5\n", TempFolder.RunFixture("Int i = 2\nWait i + 3\nDisplay Clock()", "a.pmlogic").Success());

    [Theory]
    [InlineData(
        "Wait 2 x = Grid[n, 1]",
        "main.promodel:8:12: error: index 0 is out of range for 'Grid', whose dimension 1 has 1 to 2\n"
            + "  in A at P at main.promodel:8\n  for A #1 at P at 2 min\n"
    )]
    [InlineData("x = 1/n", "division by zero")]
    [InlineData("n = 2000000000 Inc n, n", "does not fit")]
    [InlineData("Wait U(5, n)", "U() needs a half-range that is not 0, but has 5, 0")]
    [InlineData("Use Res(n + 7) For 1", "there is no resource 7; the model has 2")]
    [InlineData("Get R, n - 1", "the priority must be from 0 to 999")]
    [InlineData("Get R", "'R' is still held when the entity leaves the model")]
    [InlineData("Accum n + 10", "a batch of 10 cannot gather at 'P'")]
    [InlineData("Teleport 3", "does not know this statement")]
    [InlineData("While n = 0 Do Wait 0", "main.promodel:8:16: error: the clock stands still at 0 min")]
    [InlineData("While n = 0 Do x = 1", "main.promodel:8:1: error: the clock stands still at 0 min")]
    public void A_run_time_error_says_where_and_why(string logic, string message) =>
        Assert.Contains(message, Sketch.Run($"{One}> A at P / {logic}").Failure());

    [Fact]
    public void A_pile_up_names_its_location() =>
        Assert.Contains(
            "500,000 have piled up at 'P'",
            Sketch.Run("location P { capacity: inf }; arrival A at P { quantity: 600000 }\n> A at P / Wait 1").Failure()
        );

    [Fact]
    public void Endless_arrivals_need_a_run_length()
    {
        const string Endless = "location P; arrival A at P { frequency: 1 }\n> A at P / Wait 1";
        Assert.Contains("--run-length \"8 hr\"", Sketch.Run(Endless).Failure());
        Assert.Contains("needs a time", Sketch.Run(Endless, "--run-length", "soon").Failure(2));
    }

    [Theory]
    [InlineData("", "nothing can move at 100 min: 2 entities")]
    [InlineData(
        "location Other; arrival C at Other { frequency: 7 }\n> C at Other / Wait 6",
        "deadlock at 100 min: 2 entities"
    )]
    public void A_deadlock_says_who_waits_for_what(string more, string heading) =>
        Assert.Equal(
            $"{heading} cannot go on\nmain.promodel:8: A #1 at P waits for room at Q\n"
                + "main.promodel:13: B #2 at Q waits for R, held by A #1 at P\n",
            Sketch
                .Run(
                    "resource R\nlocation P\n> A at P / Get R Wait 1 / A to Q\n> All at Q / Use R For 1\n"
                        + $"location Q; arrival A at P; arrival B at Q\n{more}",
                    "--run-length",
                    "100"
                )
                .Error
        );
}
