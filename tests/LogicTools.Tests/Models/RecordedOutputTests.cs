namespace LogicTools.Tests.Models;

public class RecordedOutputTests
{
    // Data and figures: ProModel 9.1's output in T. A. Lorscheiter's thesis repository,
    // ThiagoAguirre/PromodelImprovement (MIT).
    private const string Line = """
        entity Bar; entity Piece; entity Lot; entity Product
        location Inbound; location Saw { cost_rate: 63 }
        location Lathe { cost_rate: 121.2 }; location Mill { cost_rate: 260.4 }
        location Oven { capacity: 10; cost_rate: 184.2 }; location Outbound { capacity: 5; units: Pallets }
        arrival Bar at Inbound { frequency: 10 }
        > Bar at Inbound / Wait 0 / Bar to Saw { Move For 1 }
        > Bar at Saw / Wait 4 / quantity: 5; Piece to Lathe { Move For 0.1 }
        > Piece at Lathe / Wait 3 / Piece to Mill { Move For 0.1 }
        > Piece at Mill / Wait 2 / Piece to Oven { Move For 0.1 }
        > Piece at Oven / Combine 10 Wait 10 / Lot to Outbound { Move For 0.1 }
        > Lot at Outbound / Combine 5 Wait 3 / Product to Exit
        """;

    [Theory]
    [InlineData(1, 40.4)]
    [InlineData(2, 20.2)]
    public void The_recorded_line_gives_every_figure(int pallets, double utilization)
    {
        var results = Sketch.Results($"{Line}\nmacro Pallets = {pallets}", "--run-length", "10 hr");
        const string Location = "entries avg_time_per_entry utilization_pct";
        const string Entity =
            "exits avg_time_in_system avg_time_in_move_logic avg_time_waiting avg_time_in_operation avg_time_blocked";
        Assert.Equal([32, 13.5, 72, 72], results.Row("Inbound", $"{Location} blocked_pct"));
        Assert.Equal(
            [31, 18.3548, 94.8333, 74.1667, 129.36],
            results.Row("Saw", $"{Location} blocked_pct operation_cost")
        );
        Assert.Equal(
            [154, 3.3935, 87.1, 10.25, 927.18],
            results.Row("Lathe", $"{Location} blocked_pct operation_cost")
        );
        Assert.Equal([153, 2.5, 63.75, 12.75, 1328.04], results.Row("Mill", $"{Location} blocked_pct operation_cost"));
        Assert.Equal([153, 24.3745, 62.155, 460.5], results.Row("Oven", $"{Location} operation_cost"));
        Assert.Equal([15, 80.8, utilization], results.Row("Outbound", Location));
        Assert.Equal([150, 46.7333, 1.3, 14.8067, 9, 21.6267], results.Row("Piece", Entity));
        Assert.Equal([15, 87.9, 0.1, 77.8, 10, 0], results.Row("Lot", Entity));
        Assert.Equal(
            (0, 3, 3, 29),
            (
                results["Bar", "exits"],
                results["Product", "exits"],
                results["Product", "avg_time_in_system"],
                results["Bar at Inbound", "total"]
            )
        );
    }

    // These figures are recalled from a textbook, and so guard against change without proving anything.
    [Fact]
    public void The_barbershop_draws_the_same_numbers()
    {
        var results = Statistics.OfExample("ProModel/barbershop.promodel");
        Assert.Equal(
            [47, 32.28, 22.95, 2.3, 89.15],
            [
                .. results.Row("Customer", "exits avg_time_in_system", 2),
                .. results.Row("Bench", "avg_time_per_entry avg_contents", 2),
                .. results.Row("Chair", "utilization_pct", 2),
            ]
        );
    }

    // A bicycle each 10 min from 7 on; the 12th crate is still on its way at 480.
    [Fact]
    public void The_assembly_and_its_listing_give_the_same_results()
    {
        var results = Statistics.OfExample("ProModel/assembly.promodel");
        Assert.Equal([44, 27], results.Row("Bicycle", "exits avg_time_in_system"));
        Assert.Equal(results.Rows, Statistics.OfExample("ProModel/assembly_listing.txt", "--run-length", "8 hr").Rows);
    }

    // For each pallet: 60 m and 80 m loaded at 80 a minute, and four handlings of 15 s.
    [Fact]
    public void The_forklift_is_in_use_as_long_as_its_trips_take() =>
        Assert.Equal(
            100 * 64 * 2.75 / 480,
            Statistics.OfExample("ProModel/forklift.promodel")["Forklift", "in_use_pct"],
            6
        );

    [Fact]
    public void The_clinic_is_staffed_for_its_shifts_and_finishes_a_patient_before_a_break() =>
        Assert.InRange(
            Statistics.OfExample("ProModel/clinic.promodel")["Nurse", "scheduled_time"],
            5 * 510,
            5 * (510 + 16)
        );

    /// <summary>García Dunna and others, <i>Simulación y análisis de sistemas con ProModel</i>: 100 days.</summary>
    [Fact]
    public void A_textbook_press_has_its_published_figures()
    {
        var results = Sketch.Results(
            """
            model { run_length: 100 day }; location Store {; capacity: inf; queuing: fifo; }; location Press
            arrival A at Store {; first_time: E(5); frequency: E(5); }
            > A at Store /  / A to Press
            > A at Press / Wait E(4)
            """
        );

        Assert.Equal([28521], results.Row("A", "exits"));
        Assert.Equal([79.28], results.Row("Press", "utilization_pct", digits: 2));
        Assert.Equal([37.29], results.Row("Store", "empty_pct", digits: 2));
    }

    /// <summary>The polar method makes two values from one pair of numbers, so the third number comes next.</summary>
    [Fact]
    public void The_second_normal_value_draws_no_number()
    {
        static string After(string logic) =>
            Sketch.Timeline($"location P; arrival A at P\n> A at P / {logic} Display Rand(1)");

        Assert.Equal(After("x = N(0, 1)"), After("x = N(0, 1) x = N(0, 1)"));
        Assert.NotEqual(After("x = N(0, 1)"), After("x = N(0, 1) x = N(0, 1) x = N(0, 1)"));
    }
}
