namespace LogicTools.Tests.Models;

public class GraphicSizeTests
{
    // Nothing leaves the belt, so it fills up: 20 feet hold 2 wheels of 10, or 5 of 4, or 10 of A's 2.
    [Theory]
    [InlineData("Wait 1", "Wheel", 2)]
    [InlineData("Graphic 2", "Wheel", 5)]
    [InlineData("Graphic 2; Graphic 3", "Wheel", 2)]
    [InlineData("Graphic 2", "A", 10)]
    public void A_conveyor_holds_as_many_as_fit_at_the_size_of_their_graphic(string logic, string output, int held)
    {
        var results = Sketch.Results(
            $$"""
            entity Wheel {; length: 10; graphic 2 { length: 4 };}
            location P { capacity: 99 }
            location Belt {; capacity: 99; conveyor {; length: 20; speed: 10;};}
            arrival Wheel at P { quantity: 12 }
            > Wheel at P / {{logic}} / {{output}} to Belt
            > All at Belt / Move; Wait 100
            """,
            "--run-length",
            "50"
        );

        Assert.Equal(held, results["Belt", "current_contents"]);
    }
}
