namespace LogicTools.Tests.Models;

/// <summary>What the vendor's own models do, and a strict reading of the manual would refuse.</summary>
public class OlderModelTests
{
    private const string OnePart = "location P\nlocation Q { capacity: 9 }\narrival A at P\n";

    [Fact]
    public void An_entity_with_no_speed_passes_a_queue_in_no_time()
    {
        var model = "entity Slug { speed: 0 }\nlocation P {; queue { length: 30 };}\narrival Slug at P\n";
        Assert.Equal(2, Sketch.Results(model + "> Slug at P / Wait 2")["Slug", "avg_time_in_system"]);
    }

    [Fact]
    public void An_Erlang_with_less_than_one_phase_has_one() =>
        Assert.Equal(
            Sketch.Timeline(OnePart + "> A at P / Display E(10)"),
            Sketch.Timeline(OnePart + "> A at P / Display ER(10, 0.9)")
        );

    [Fact]
    public void A_trace_with_only_a_message_prints_that_and_no_more()
    {
        var error = Sketch.Run(OnePart + "> A at P / Trace \"mixed\"; Wait 1; Wait 2").Error;
        Assert.EndsWith("[0 min, A #1, P] mixed", Assert.Single(error.TrimEnd().Split('\n')));
    }

    [Fact]
    public void A_second_block_for_another_type_gives_new_entities_with_a_warning()
    {
        var outcome = Sketch.Run(OnePart + "> A at P / Wait 1 / B to Q|C to Q\n> All at Q / Say");

        Assert.StartsWith("B1 Q 1\nC2 Q 1\n", outcome.Success());
        Assert.Contains("so that block is taken to give new entities", outcome.Error);
    }

    // Each part waits a minute for Q. Its tag must follow it at once, and not wait behind the parts that came later.
    [Fact]
    public void What_a_later_block_gives_keeps_its_parents_place_in_a_fifo_line()
    {
        const string Model = """
            location P {; capacity: 3; queuing: fifo;}
            location Q
            location R { capacity: 9 }
            arrival A at P { quantity: 3 }
            > A at P / Wait 1 / A to Q|new_entity: yes; B to R
            > A at Q / Wait 1
            > B at R / Now
            """;
        Assert.Equal("1, 2, 3", Sketch.Timeline(Model));
    }

    [Fact]
    public void A_second_block_for_the_same_type_is_an_error() =>
        Assert.Contains(
            "error: the main entity has been routed already",
            Sketch.Run(OnePart + "> A at P / Wait 1 / B to Q|A to Q\n> All at Q / Say").Failure()
        );
}
