using System.Text.RegularExpressions;
using LogicTools.ProModel;
using LogicTools.Reports;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Tests.Binary;

public class ComparisonTests
{
    // Parts come at 0, 10, ... 60, and each takes 4 min, or 2 in the scenario.
    private const string Model = """
        model {; run_length: 60 min;}
        location Mühle
        macro Work = 4
        scenario Fast {; set Work = 2;}
        arrival A at Mühle {; frequency: 10;}
        > A at Mühle / Wait Work
        """;

    private const string Recorded = """
        # LOCATIONS
        Scheduled~Hours|Total~Entries|% Util|Something~New
        Mühle|1|7|45|3
        Lathe|1|-|-|-
        # FAILED ARRIVALS
        Total~Failed
        A/Mühle|0
        # ENTITY ACTIVITY
        Total~Exits|Average~Seconds~In~System
        A|6|240
        """;

    [Fact]
    public void Every_valid_figure_stands_beside_ours_in_our_unit()
    {
        var output = Compare(RdbBytes.Of("Baseline", Recorded)).Success();

        Assert.Equal(
            """
            locations field ProModel ours our mean 99% low 99% high
            Mühle scheduled_time 60 60 60 60 60 same
            Mühle entries 7 7 7 7 7 same
            Mühle utilization_pct 45 40 40 40 40 DIFFERS
            Lathe scheduled_time 60 - - - - MISSING

            failed_arrivals field ProModel ours our mean 99% low 99% high
            A at Mühle total 0 0 0 0 0 same

            entities field ProModel ours our mean 99% low 99% high
            A exits 6 6 6 6 6 same
            A avg_time_in_system 4 4 4 4 4 same

            ProModel's run of 'Baseline', beside 20 replications of ours. Times are in min.
            7 figures: 5 the same, 0 within chance, 1 different, 1 missing from ours.
            'ours' is our first replication. Chance alone puts about 1 figure in 100 outside the 99% range.
            We have no figure for 'Something New'.

            """.ReplaceLineEndings("\n"),
            Regex.Replace(output, " +", " ")
        );
    }

    [Theory]
    [InlineData("fast")]
    [InlineData("Renamed since", "--scenario", "Fast")]
    public void The_recorded_scenario_is_run_unless_another_is_named(string scenario, params string[] options)
    {
        var output = Compare(RdbBytes.Of(scenario, "# LOCATIONS\n% Util\nMühle|20"), options).Success();
        Assert.Contains("1 figure: 1 the same", output);
    }

    [Fact]
    public void Totals_of_units_and_nodes_get_our_names_and_sums_are_left_out()
    {
        var bytes = RdbBytes.Of(
            "Baseline",
            "# RESOURCES\nUnits\nCrew.1|1\nCrew*|2\n# NODE ENTRIES FOR Aisle\nTotal~Entries\nN1|5\n"
                + "# LOCATIONS COSTING\n$~Total~Cost\nSaw|9\nSUM|9"
        );

        FigureName[] names =
        [
            new("resources", "Crew.1", "units"),
            new("resources", "Crew", "units"),
            new("node_entries", "Aisle.N1", "entries"),
            new("location_costs", "Saw", "total_cost"),
        ];
        Assert.Equal(names, new ProModelLanguage().ReadRecordedRun(bytes).Figures.Select(figure => figure.Name));
    }

    // The mean is 10 and the variance 2.5. With t = 4.604, the range is 10 ± 4.604 × √(2.5 × 1.2) = 10 ± 7.974.
    [Theory]
    [InlineData(8, Agreement.Same)]
    [InlineData(8.004, Agreement.Same)]
    [InlineData(8.01, Agreement.WithinChance)]
    [InlineData(17.95, Agreement.WithinChance)]
    [InlineData(18, Agreement.Differs)]
    [InlineData(2, Agreement.Differs)]
    public void One_recorded_run_is_judged_by_a_prediction_interval(double recorded, Agreement expected)
    {
        var ours = Enumerable
            .Range(8, 5)
            .Select(value => new RunResults(60, "min", [new("locations", [new("Saw", ("idle_pct", value))])]));
        var theirs = new RecordedRun("ProModel", "Baseline", [new(new("locations", "Saw", "idle_pct"), recorded)]);

        Assert.Equal(expected, Assert.Single(new Comparison(theirs, [.. ours]).Figures).Agreement);
    }

    [Theory]
    [InlineData("Slow", Recorded, "the scenario 'Slow', which this model does not have")]
    [InlineData("Baseline", "# LOCATIONS\nCapacity\nOven|1", "of another model: this one has nothing that they name")]
    [InlineData("Baseline", "# LOCATIONS\nCapacity\nMühle|-", "it holds no figures")]
    [InlineData("Baseline", Recorded, "--compare takes one scenario", "--period", "10")]
    public void Results_that_do_not_fit_are_refused(string name, string tables, string cause, params string[] more) =>
        Assert.Contains(cause, Compare(RdbBytes.Of(name, tables), more).Failure(2));

    [Fact]
    public void A_foreign_or_unfinished_file_is_told_for_what_it_is()
    {
        var bytes = RdbBytes.Of("Baseline", Recorded);
        Assert.Contains("with r.rdb: it is not a ProModel results file", Compare([.. "REDIS0009"u8]).Failure(2));
        Assert.Contains("its end is missing", Compare(bytes[..^40]).Failure(2));
        bytes[30] = (byte)'5';
        Assert.Contains("of version 4.0", Compare(bytes).Failure(2));
    }

    [Fact]
    public void Damage_to_any_byte_gives_figures_or_a_message()
    {
        var sound = RdbBytes.Of("Baseline", Recorded);
        var failures = Enumerable.Range(0, sound.Length).Select(offset =>
        {
            byte[] damaged = [.. sound];
            damaged[offset] ^= 0xFF;
            return Record.Exception(() => new ProModelLanguage().ReadRecordedRun(damaged));
        });

        var kinds = failures.OfType<Exception>().Select(error => error.GetType()).Distinct();
        Assert.Equal([typeof(InvalidDataException)], kinds);
    }

    private static Outcome Compare(byte[] recorded, params string[] options)
    {
        using var folder = new TempFolder(Sketch.Model(Model), ModelSource.Name);
        folder.Write("r.rdb", recorded);
        return folder.Run(["run", ModelSource.Name, "--compare", "r.rdb", .. options]);
    }
}
