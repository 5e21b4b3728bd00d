using System.Globalization;
using CsCheck;
using MathNet.Numerics.Distributions;

namespace LogicTools.Tests.Models;

public class TheoryTests
{
    public static TheoryData<string> Distributions => [.. Laws.Keys];

    private static Dictionary<string, Func<double, double>> Laws =>
        new()
        {
            ["Rand(4)"] = x => x / 4,
            ["U(9, 1, 2)"] = x => (x - 8) / 2,
            ["E(3, 5, 1)"] = x => Exponential.CDF(1 / 3.0, x - 1),
            ["N(5, 2)"] = x => Normal.CDF(5, 2, x),
            ["T(1, 2, 6)"] = x => Triangular.CDF(1, 6, 2, x),
            ["L(10, 4)"] = LogNormal.WithMeanVariance(10, 16).CumulativeDistribution,
            ["G(0.5, 2)"] = x => Gamma.CDF(0.5, 0.5, x),
            ["G(3.5, 2)"] = x => Gamma.CDF(3.5, 0.5, x),
            ["W(1.5, 4)"] = x => Weibull.CDF(1.5, 4, x),
            ["IG(3, 2)"] = x => InverseGaussian.CDF(2, 3, x),
            ["P5(3, 2)"] = x => InverseGamma.CDF(3, 2, x),
            ["P6(2, 4, 3)"] = x => Beta.CDF(2, 4, x / (x + 3)),
            ["B(2, 5, 1, 3)"] = x => Beta.CDF(2, 5, (x - 1) / 2),
            ["ER(6, 3)"] = x => Gamma.CDF(3, 0.5, x),
            ["BI(10, 0.3)"] = x => Binomial.CDF(0.3, 10, x),
            ["BI(9000, 0.3)"] = x => Binomial.CDF(0.3, 9000, x),
            ["P(5000)"] = x => Poisson.CDF(5000, Math.Floor(x)),
            ["GEO(0.25)"] = x => 1 - Math.Pow(0.75, Math.Floor(x) + 1),
            ["P(4)"] = x => x < 0 ? 0 : Poisson.CDF(4, Math.Floor(x)),
            ["Steps()"] = x =>
                x < 1 ? 0
                : x < 5 ? 0.3
                : 1,
            ["Slope()"] = x => x < 2 ? 0.4 * x : 0.8 + (0.2 * (x - 2) / 8),
        };

    // Kolmogorov and Smirnov's test, at a level of 0.1%.
    [Theory]
    [MemberData(nameof(Distributions))]
    public void A_distribution_fits_its_law(string call)
    {
        const int Count = 5000;
        var printed = Sketch
            .Results(
                $"distribution Steps {{; point 30, 1; point 70, 5; }}; distribution Slope {{; "
                    + $"type: continuous; cumulative: yes; point 0, 0; point 80, 2; point 100, 10; }}\n"
                    + $"model {{; initialization {{; Do {{ Display Format({call}, 1, 12) Inc n }} While n < "
                    + $"{Count}; }}; }}"
            )
            .Printed;
        var draws = printed
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => double.Parse(line, CultureInfo.InvariantCulture))
            .Order()
            .ToList();
        var law = Laws[call];
        var gap = draws
            .Index()
            .GroupBy(each => each.Item, each => each.Index)
            .Max(same =>
                Math.Max(
                    Math.Abs(law(same.Key) - ((same.Last() + 1.0) / Count)),
                    Math.Abs(law(Math.BitDecrement(same.Key)) - ((double)same.First() / Count))
                )
            );
        Assert.InRange(gap, 0, 1.95 / Math.Sqrt(Count));
    }

    // Arrivals are 1 a minute. In order: M/M/1, Erlang's C for M/M/3, Pollaczek and Khinchine for M/G/1, and M/M/1/3 by
    // Little's law.
    [Theory]
    [InlineData("inf", 1, "E(0.5, 2)", 1.0)]
    [InlineData("inf", 3, "E(2, 2)", 2 + (4 / 9.0 / 0.5))]
    [InlineData("inf", 1, "U(0.6, 0.3, 2)", 0.6 + (0.39 / 0.8))]
    [InlineData("2", 1, "E(1, 2)", 1.5 / 0.75)]
    public void A_queue_agrees_with_theory(string room, int servers, string service, double timeInSystem) =>
        Sketch
            .Results(
                $"location Q {{ capacity: {room}; queuing: fifo }}; location S {{ units: {servers} }}; "
                    + $"arrival A at Q {{ frequency: E(1) }}\n> A at Q /  / A to S\n> A at S / Wait {service}",
                "--run-length",
                "200000"
            )
            .AssertNear(timeInSystem, 0.03, "A", "avg_time_in_system");

    // Two classes of load 0.3 each: 1 / 0.7 for the higher, and 1 / (0.7 x 0.4) for the lower.
    [Theory]
    [InlineData("resource R\n> A at Q / Use R, 100 For E(1, 3)\n> B at Q / Get R Wait E(1, 4) Free R")]
    [InlineData("location S\n> A at Q /  / A to S, 100\n> B at Q /  / B to S\n> All at S / Wait E(1, 3)")]
    public void Preemptive_priority_agrees_with_theory(string server)
    {
        var results = Sketch.Results(
            $"location Q {{ capacity: inf }}; arrival A at Q {{ frequency: E(10 / 3) }}; "
                + $"arrival B at Q {{ frequency: E(10 / 3, 2) }}\n{server}",
            "--run-length",
            "300000"
        );
        results.AssertNear(1 / 0.7, 0.03, "A", "avg_time_in_system");
        results.AssertNear(1 / 0.28, 0.04, "B", "avg_time_in_system");
    }

    [Fact]
    public void Generated_models_conserve_entities_and_time() =>
        Gen.Int[0, 1000]
            .Array[40]
            .Check(
                200,
                picks =>
                {
                    var next = 0;
                    string Pick(params string[] choices) => choices[picks[next++] % choices.Length];
                    string Downtime() =>
                        Pick(
                            "",
                            "",
                            "clock_downtime {; frequency: E(20); priority: 250; logic { Wait 3 }; }",
                            "clock_downtime {; frequency: 15; scheduled: yes; logic { Wait 2 }; }",
                            "usage_downtime {; frequency: E(9); logic { Wait 2 }; }"
                        );
                    var sketch =
                        $"arrival A at L0 {{; frequency: 2; occurrences: 100; }}; "
                        + $"location L0 {{ capacity: inf }}; location L4 {{ capacity: inf }}\n"
                        + $"> A at L4 / Inc n\nresource R {{; units: 2; {Downtime()}; }}; resource S {{; "
                        + $"{Downtime()}; }}\n> A at L0 /  / A to L1\n";
                    for (var index = 1; index < 4; index++)
                    {
                        var capacity = Pick("1", "1", "3");
                        var rule = Pick("first", "turn", "random", "most", "full");
                        sketch +=
                            $"location L{index} {{; capacity: {capacity}; units: {Pick("1", "2")}; "
                            + $"queuing: {Pick("none", "fifo", "lifo")}; {(capacity == "1" ? Downtime() : "")}; "
                            + $"}}\n"
                            + $"> A at L{index} / "
                            + Pick(
                                "Wait E(1)",
                                "Use R For E(1)",
                                "Use R, 300 For 1 Or S, 120 For 2",
                                "Jointly Get R And S Wait 1 Free All",
                                "Jointly Get 2 R, Trunc(Rand(400)) Wait E(1) Free 2 R"
                            )
                            + $" / A to L{index + 1}, {Pick("0", "Trunc(Rand(600))")} by {rule} {{ "
                            + $"{Pick("", "Move For 0.5", "Move With S For 0.2 Then Free")} "
                            + $"}}{Pick("", $";A to L{Math.Min(index + 2, 4)} by {rule}")}\n";
                    }

                    var results = Sketch.Results(sketch, "--run-length", "5000");
                    Assert.True(
                        (100, 0, 100) == (results["A", "exits"], results["A", "current"], results["n", "current"]),
                        sketch + Sketch.Run(sketch, "--run-length", "5000").Error
                    );
                    Assert.All(
                        results
                            .Rows.Where(row =>
                                row.Table is "locations" or "resources"
                                && row.Field.EndsWith("_pct", StringComparison.Ordinal)
                                && row.Field is not ("utilization_pct" or "blocked_in_travel_pct")
                            )
                            .GroupBy(row => row.Record),
                        states => Assert.Equal(100, states.Sum(row => row.Value), 6)
                    );
                    Assert.All(
                        results.Rows.Where(row => row.Field == "current_contents"),
                        row => Assert.Equal(0, row.Value)
                    );
                }
            );
}
