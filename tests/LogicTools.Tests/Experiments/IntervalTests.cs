using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using LogicTools.Reports;
using LogicTools.Reports.Html;
using Xunit.Abstractions;

namespace LogicTools.Tests.Experiments;

public class IntervalTests(ITestOutputHelper output)
{
    private const string ProModelQueue = """
        location P {; capacity: inf; queuing: fifo;}
        location Q
        arrival A at P {; frequency: E(1, 1);}
        > A at P / k = 0 / A to Q
        > A at Q / Wait E(0.5, 2)
        """;

    private static double Number(string text) => double.Parse(text, NumberStyles.Number, CultureInfo.InvariantCulture);

    /// <summary>Studies of 8 samples each. Theory gives a time in the system of 1 / (2 - 1).</summary>
    [Theory]
    [InlineData("m.promodel", "--replications 1600 --run-length 1000", 200)]
    [InlineData("m.bcl", "--replications 400 --run-length 500", 50)]
    [InlineData("m.promodel", "--batch 500 --run-length 800000", 200)]
    public void About_95_in_100_intervals_cover_the_mean_of_an_mm1_queue(string name, string options, int count)
    {
        using var folder = new TempFolder(Sketch.Model(ProModelQueue), "m.promodel");
        folder.Write("m.bcl", QuestQueue.Model);
        folder.Run($"run {name} {options} --warmup 50 --seed 1 --results r.csv".Split(' ')).Success();
        var studies = ResultsFile
            .Read(folder["r.csv"])
            .Where(row => row is { Record: "A" or "Box", Field: "avg_time_in_system" })
            .Chunk(8)
            .Select(rows => new Study(rows, null).Measures.Single().Estimates["Baseline"])
            .ToList();
        var covering = studies.Count(estimate => Math.Abs(estimate.Mean - 1) <= estimate.HalfWidth);
        output.WriteLine($"{covering} of {studies.Count} cover it");

        // Means of short runs are skewed, which costs Student's interval about one point. So expect 94 in 100,
        // give or take three standard deviations. Intervals of half the width would cover about 72.
        var deviation = Math.Sqrt(count * 0.94 * 0.06);
        Assert.Equal(count, studies.Count);
        Assert.InRange(covering, (0.94 * count) - (3 * deviation), (0.94 * count) + (3 * deviation));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.8, 0.001)]
    [InlineData(-40_000, 700)]
    public void The_plot_shows_each_interval_at_its_place_on_the_axis(double offset, double step)
    {
        // Five values one step apart have a variance of 2.5, and Student's t for 4 degrees of freedom is 2.776445.
        var halfWidth = 2.776445 * Math.Sqrt(2.5 / 5) * step;
        var rows =
            from scenario in Enumerable.Range(0, 2)
            from run in Enumerable.Range(1, 5)
            select new ResultRow(
                $"S{scenario}",
                run,
                "entities",
                "A",
                "exits",
                offset + ((run + (2 * scenario)) * step)
            );
        var page = new SimulationPage(null) { Study = new([.. rows], null) }.Body();

        var bars = BarsIn(XElement.Parse(Regex.Match(page, "<svg.*?</svg>").Value));
        Assert.Equal(2, bars.Count);
        foreach (var (bar, mean) in bars.Zip([offset + (3 * step), offset + (5 * step)]))
        {
            Assert.Equal(mean - halfWidth, bar.Low, tolerance: step / 100);
            Assert.Equal(mean + halfWidth, bar.High, tolerance: step / 100);
        }
    }

    /// <summary>The horizontal lines of a plot from the top down, measured against the labels of its axis.</summary>
    private static List<(double Low, double High)> BarsIn(XElement plot)
    {
        var ticks = plot.Elements("text")
            .Where(text => !text.Value.StartsWith('S'))
            .Select(text => (X: Number(text.Attribute("x")!.Value), Value: Number(text.Value)))
            .ToList();
        var scale = (ticks[^1].Value - ticks[0].Value) / (ticks[^1].X - ticks[0].X);
        double ValueAt(double x) => ticks[0].Value + ((x - ticks[0].X) * scale);
        return
        [
            .. from line in plot.Elements("polyline")
            where line.Attribute("class")!.Value == "plot"
            let at = line.Attribute("points")!.Value.Trim().Split(' ', ',').Select(Number).ToArray()
            where at.Length == 4 && at[1] == at[3]
            orderby at[1]
            select (ValueAt(Math.Min(at[0], at[2])), ValueAt(Math.Max(at[0], at[2]))),
        ];
    }
}
