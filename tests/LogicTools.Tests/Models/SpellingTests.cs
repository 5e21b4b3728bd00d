namespace LogicTools.Tests.Models;

/// <summary>The forms that real models use, and those that people type in fields.</summary>
public class SpellingTests
{
    private const string Tally = "subroutine Tally: none {; Inc n;}\nsubroutine Six: real {; Return 6;}\n";

    private static string Printed(string operation, string more = "", string routes = "All to Exit") =>
        Sketch.Timeline($"{more}\nlocation P\narrival A at P\n> A at P / {operation} / {routes}");

    [Theory]
    [InlineData("Inc(n) Inc (n), 2 Inc(n, 4) Dec(Grid[1, 2], 1) Display n + Grid[1, 2]", "6")]
    [InlineData("Tally; Activate Tally; Wait 1; Display n + Six", "8")]
    [InlineData("Six(); Six; Now", "12")]
    [InlineData("Wait ':30' Wait '1::' Display Clock(Default)", "60.5")]
    [InlineData("Display \"at \", $Loc(1), 2", "at P2")]
    [InlineData("Display \"a;b\" $ 1 $ \"c;d\"", "a, b1c, d")]
    [InlineData("If n = 1 Then Begin Inc n }; If n = 0 Then { Inc n, 5 End; Display n", "5")]
    public void Logic_of_real_models_runs(string operation, string printed) =>
        Assert.Equal(printed, Printed(operation, Tally));

    [Fact]
    public void A_subroutine_in_a_field_may_hold_statements() =>
        Assert.Equal("6", Printed("Display Cap(Q)", Tally + "location Q {; capacity: Six();}"));

    [Fact]
    public void After_the_move_the_location_is_the_destination() =>
        Assert.Equal(
            "2, 1",
            Printed(
                "",
                "location Q\n> A at Q /  / A to Exit",
                "A to Q { Display Location() Move For 1 Display Location() }"
            )
        );

    [Fact]
    public void Utilization_can_be_that_of_one_unit() =>
        Assert.Equal(
            "25 0",
            Printed(
                "Use R For 1 Wait 3 Display PercentUtil(R, 1) $ \" \" $ PercentUtil(R, 2)",
                "resource R {; units: 2;}"
            )
        );

    [Theory]
    [InlineData("2 hours", "120")]
    [InlineData("90s", "1.5")]
    [InlineData("(1 + 1) Days", "2880")]
    [InlineData("2 * Weeks", "16")]
    public void A_time_field_takes_units_spelled_out(string time, string printed) =>
        Assert.Equal(
            printed,
            Sketch.Timeline($"macro Weeks = 8\nlocation P\narrival A at P {{; first_time: {time};}}\n> A at P / Now")
        );

    // A queue takes its length over the entity's speed, which is 150 feet a minute unless it is given.
    [Theory]
    [InlineData("75 ft", "150", 0.5)]
    [InlineData("45.72 m", "150", 1)]
    [InlineData("120", "2 ft/s", 1)]
    [InlineData("30 meters", "15 mpm", 2)]
    public void Lengths_and_speeds_are_converted(string length, string speed, double minutes)
    {
        var results = Sketch.Results(
            $"entity D {{; speed: {speed};}}\nlocation P {{; queue {{; length: {length};}};}}\n"
                + "arrival D at P\n> D at P / "
        );
        Assert.Equal(minutes, results["D", "avg_time_in_system"], 3);
    }

    [Theory]
    [InlineData("A to Q by TURN 3", "3")]
    [InlineData("A to Q by 1.000000 2", "2")]
    [InlineData("A to Exit by 0% 2;A to Q by probability 100%", "2")]
    [InlineData("A to Exit by IF Grid[1, 1] = 1, 4;A to Q by IF Grid[1, 1] = 0", "4")]
    public void A_rule_may_be_written_as_ProModel_shows_it(string routes, string entries)
    {
        var more = "location Q {; capacity: 9;}\n> A at Q / \nmodel {; termination {; Display Entries(Q);};}";
        Assert.Equal(entries, Printed("", more, routes));
    }

    [Theory]
    [InlineData("Wait 2 hours", "unknown-statement")]
    [InlineData("Wait 60%", "syntax-error")]
    [InlineData("Int wanted = 2\nInc n\nWait Until n > wanted", "invalid-context")]
    [InlineData("Inc n\nWait Until n < Cap(Mill)", "")]
    [InlineData("If n = 1 Then Create 1 As Chip Else Create 2 As Chip", "")]
    public void Logic_stays_that_of_ProModel(string logic, string codes) =>
        Assert.Equal(
            codes,
            ModelSource.Codes(
                ModelSource.Operation(
                    logic,
                    "variable n: integer\nentity Chip\n"
                        + (logic.Contains("Chip") ? ModelSource.Process("Chip at Mill", "", "Chip to Exit") : "")
                )
            )
        );

    [Theory]
    [InlineData("calendar Days {\nwork monday-fri from 8am to 4:30 PM\nbreak mon from 12 pm to 12:30\n}", "")]
    [InlineData("calendar Days {\nwork mon from 13pm to 8\n}", "error error")]
    [InlineData("location P {\nclock_downtime {\nfrequency: Gone\ndisabled: yes\n}\n}", "warning")]
    [InlineData(
        "model {\ntime_units: Minutes\ndistance_units: m\n}\nlocation P {\ncost_rate: $1,200.50\ncost_per: day\n}",
        ""
    )]
    [InlineData("calendar Nights {\nwork sat from noon to midnight\n}", "")]
    [InlineData("location P {\ncapacity: 30 ft\n}", "error")]
    [InlineData(
        "variable r: real\nvariable i: integer = r\nmodel {\ninitialization {\ni = r\ni = r / 2\n}\n}",
        "info warning"
    )]
    public void Fields_are_judged_by_what_is_certain(string model, string severities) =>
        Assert.Equal(
            severities,
            string.Join(' ', ModelSource.Check(model).Summary.Select(finding => finding.Split(' ')[1]))
        );

    [Fact]
    public void Formatting_leaves_the_inside_of_a_string_alone()
    {
        using var folder = new TempFolder("If 1 Then  \nDisplay \"a  \n // b\"\n", "a.pmlogic");
        folder.Run("format", ".").Success();
        Assert.Equal("If 1 Then\n  Display \"a  \n // b\"\n", folder.Read("a.pmlogic"));
    }

    [Fact]
    public void Read_passes_over_a_comment() =>
        Assert.StartsWith(
            "42\n",
            TempFolder
                .RunFixture(
                    Sketch.Model("file F: read = \"d.txt\"\nmodel {; initialization {; Read(F, x) Display x;};}")
                        + "\n//- d.txt\n// rev. 3.1\n42",
                    ModelSource.Name
                )
                .Success()
        );
}
