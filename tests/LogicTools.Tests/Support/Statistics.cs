using System.Globalization;

namespace LogicTools.Tests.Support;

/// <summary>A results file, read back. A statistic that has no value has no row here.</summary>
public sealed class Statistics(string csv, string output)
{
    public List<(string Table, string Record, string Field, double Value)> Rows { get; } =
    [
        .. csv.TrimEnd()
            .Split('\n')
            .Skip(1)
            .Select(row => row.Split(','))
            .Where(cells => cells[5] != "")
            .Select(cells => (cells[2], cells[3], cells[4], double.Parse(cells[5], CultureInfo.InvariantCulture))),
    ];

    /// <summary>What the logic printed, without the summary.</summary>
    public string Printed => output.Split("Run ended at ")[0];

    public double this[string record, string field] =>
        Rows.Single(row => row.Record == record && row.Field == field).Value;

    /// <summary>Null when it has no value.</summary>
    public double? Find(string record, string field) =>
        Rows.Exists(row => row.Record == record && row.Field == field) ? this[record, field] : null;

    public static Statistics Of(string fixture, string firstName, params string[] options)
    {
        using var folder = new TempFolder(fixture, firstName);
        return Of(folder, [firstName, .. options]);
    }

    public static Statistics OfExample(params string[] arguments)
    {
        using var copy = TempFolder.CopyOf("examples");
        return Of(copy, arguments);
    }

    public static Statistics Of(TempFolder folder, params string[] arguments)
    {
        var output = folder.Run(["run", .. arguments, "--results", "results.csv"]).Success();
        return new(folder.Read("results.csv"), output);
    }

    /// <summary>Some fields of a record, rounded as a hand calculation is.</summary>
    public double[] Row(string record, string fields, int digits = 4) =>
        [.. fields.Split(' ').Select(field => Math.Round(this[record, field], digits))];

    public void AssertNear(double expected, double share, string record, string field) =>
        Assert.InRange(this[record, field], expected * (1 - share), expected * (1 + share));
}
