namespace LogicTools.Tests.Models;

public class TimeSeriesTests
{
    // Parts come at 1, 3 and 5, pass through P at once, and stay 2.5 at a unit of Q.
    private const string Line = """
        location P
        location Q { units: 2 }
        variable Hidden: integer { stats: basic }
        arrival A at P {; first_time: 1; occurrences: 3; frequency: 2;}
        > A at P / Inc n; Inc n; Inc Hidden / A to Q
        > A at Q / Wait 2.5
        """;

    [Fact]
    public void The_results_have_the_value_that_holds_after_each_instant()
    {
        var results = Sketch.Results(Line, "--series");

        Assert.Equal("0=0", Series(results, "P"));
        Assert.Equal("0=0 1=1 3=2 3.5=1 5=2 5.5=1 7.5=0", Series(results, "Q"));
        Assert.Equal("0=0 1=2 3=4 5=6", Series(results, "n"));
        Assert.Equal("", Series(results, "Hidden"));
    }

    [Fact]
    public void They_start_at_the_end_of_the_warmup()
    {
        var results = Sketch.Results(Line, "--series", "--warmup", "4", "--run-length", "10", "--period", "2");

        Assert.Equal("4=1 5=2 5.5=1 7.5=0", Series(results, "Q"));
        Assert.Equal("4=4 5=6", Series(results, "n"));
    }

    [Fact]
    public void A_tank_has_its_level()
    {
        const string Tank = """
            location Vat {; capacity: 9; tank: yes;}
            array Tank_Level: real[1]
            subroutine Fill() {; Wait 2; Tank_Level[Vat] = 4.5;}
            model {; initialization {; Activate Fill();};}
            """;
        Assert.Equal("0=0 2=4.5", Series(Sketch.Results(Tank, "--series"), "Vat"));
    }

    [Fact]
    public void Asking_for_them_changes_no_other_figure()
    {
        var others = Sketch.Results(Line, "--series").Rows.Where(row => !IsSeries(row.Table));
        Assert.Equal(Sketch.Results(Line).Rows, others);
    }

    [Fact]
    public void They_need_a_results_file() =>
        Assert.Contains("--series needs --results", Sketch.Run(Line, "--series").Failure(2));

    [Fact]
    public void The_report_plots_the_locations_that_ask_for_it()
    {
        var model = Sketch.Model(Line.Replace("location P", "location P { stats: basic }"));
        using var folder = new TempFolder(model, ModelSource.Name);
        folder.Run("run", ModelSource.Name, "--report", "r.html").Success();

        var contents = folder.Read("r.html").Split("<h2>Contents</h2>")[1].Split("<h2>")[0];
        Assert.Contains("<figcaption>Q</figcaption>", contents);
        Assert.DoesNotContain("<figcaption>P</figcaption>", contents);
    }

    private static bool IsSeries(string table) => table.EndsWith("_series", StringComparison.Ordinal);

    private static string Series(Statistics results, string record) =>
        string.Join(
            ' ',
            from row in results.Rows
            where row.Record == record && IsSeries(row.Table)
            select FormattableString.Invariant($"{row.Field}={row.Value}")
        );
}
