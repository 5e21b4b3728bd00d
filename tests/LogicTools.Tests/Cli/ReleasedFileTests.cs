using LogicTools.Reports;
using LogicTools.Runtime.Tables;

namespace LogicTools.Tests.Cli;

/// <summary>Files that release 0.1.0 wrote still open whole.</summary>
public sealed class ReleasedFileTests : IDisposable
{
    private readonly TempFolder folder = TempFolder.CopyOf("tests/fixtures/release-0.1.0");

    public void Dispose() => folder.Dispose();

    // That release wrote 15 digits into a workbook, and 0 for a mean over nothing.
    private static void AssertSame(List<ResultRow> expected, List<ResultRow> actual)
    {
        Assert.NotEmpty(expected);
        Assert.Equal(expected.Select(row => row with { Value = 0 }), actual.Select(row => row with { Value = 0 }));
        Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First.Value!.Value, pair.Second.Value ?? 0, 1e-9));
    }

    // That release counted the wait for a Join as blocked, which ProModel does not. The sum of the two is the same.
    private static List<ResultRow> WithWaitingAsOne(List<ResultRow> rows) =>
        [
            .. from row in rows
            let field = row.Table == "entities" ? row.Field.Replace("blocked", "waiting") : row.Field
            group row.Value by row with { Field = field, Value = 0 } into same
            select same.Key with { Value = same.Sum() },
        ];

    private List<ResultRow> Read(string name) => ResultsFile.Read(folder[name]);

    [Fact]
    public void Its_settings_find_the_library() => Assert.Equal("10\n", folder.Run("run", "Logic/Main.scl").Success());

    [Theory]
    [InlineData("baseline.json")]
    [InlineData("findings.json")]
    public void Its_baseline_covers_the_findings(string name)
    {
        Assert.Contains("unused-variable", folder.Run("check", "Logic", "--strict").Output);
        Assert.Empty(folder.Run("check", "Logic", "--strict", "--baseline", name).Success());
    }

    [Theory]
    [InlineData("cell.promodel", "200 min", "single.csv")]
    [InlineData("cell.promodel", "200 min", "single.xlsx")]
    [InlineData("converted.promodel", "8 hr", "converted.csv")]
    public void Its_model_gives_its_results(string model, string length, string results)
    {
        folder.Run("run", model, "--run-length", length, "--results", "now.csv").Success();
        AssertSame(WithWaitingAsOne(Read(results)), WithWaitingAsOne(Read("now.csv")));
    }

    [Fact]
    public void Its_shards_merge()
    {
        folder.Run("merge", "shard-1.csv", "shard-2.csv", "--results", "now.csv").Success();
        Assert.Equal(folder.Read("whole.csv"), folder.Read("now.csv"));
        folder.Run("merge", "shard-1.csv", "shard-2.xlsx", "--results", "now.xlsx").Success();
        AssertSame(Read("whole.csv"), Read("now.xlsx"));
    }

    [Fact]
    public void Its_shards_do_not_merge_with_ours_whose_random_numbers_differ()
    {
        string[] experiment = ["--replications", "2", "--scenario", "Baseline", "--scenario", "=Fast, 1: Cycle=2"];
        folder.Run(["run", "cell.promodel", .. experiment, "--shard", "2/2", "--results", "ours.csv"]).Success();
        Assert.Contains(
            "another experiment",
            folder.Run("merge", "shard-1.csv", "ours.csv", "--results", "now.csv").Failure()
        );
    }

    [Fact]
    public void Its_export_is_read_and_written_again()
    {
        IReadOnlyList<string[]> Totals() =>
            Sheet.ReadWorkbook(File.ReadAllBytes(folder["totals.xlsx"]), "totals.xlsx", null).Rows;
        var made = Read("single.csv").Single(row => row is { Record: "Made", Field: "current" }).Value;
        string[][] expected =
        [
            [FormattableString.Invariant($"{made}")],
            [FormattableString.Invariant($"{made / 8}")],
        ];
        Assert.Equal(expected, Totals());
        folder.Run("run", "cell.promodel", "--run-length", "0").Success();
        Assert.Equal(
            [
                ["0"],
                ["0"],
            ],
            Totals()
        );
    }

    [Fact]
    public void Its_quest_model_runs() =>
        Assert.Equal(10, Statistics.Of(folder, "saved.bcl", "--run-length", "95")["Box", "exits"]);
}
