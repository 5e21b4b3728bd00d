namespace LogicTools.Tests.Models;

public class PromptTests
{
    private const string ThreeParts = "location P\narrival A at P {; occurrences: 3; frequency: 1;}\n";

    [Theory]
    [InlineData("")]
    [InlineData(", \"Small\": 10, \"Large\": 20")]
    public void With_nobody_to_ask_the_value_stays_and_that_is_said_once(string menu)
    {
        var outcome = Sketch.Run(ThreeParts + $"> A at P / Inc n; Prompt \"Lot?\", n{menu}; Display n");

        Assert.StartsWith("1\n2\n3\n", outcome.Success());
        var notes = outcome.Error.Split('\n').Where(line => line.StartsWith("note:", StringComparison.Ordinal));
        Assert.Equal(["note: there is no answer to 'Lot?', so the value stays 1; give one with --input"], notes);
    }

    [Fact]
    public void The_answers_that_were_given_come_first()
    {
        var model = ThreeParts + "> A at P / Prompt \"Lot?\", n; Display n; Inc n";
        Assert.Equal("7, 8, 9", Sketch.Timeline(model, "--input", "7"));
    }
}
