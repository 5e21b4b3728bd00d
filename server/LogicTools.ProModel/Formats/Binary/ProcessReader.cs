using System.Globalization;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>
/// Reads a process with its routings. A routing keeps stale values in fields that its rule does not use.
/// </summary>
internal sealed class ProcessReader(ModInput input)
{
    private readonly ByteReader bytes = input.Bytes;

    public void Read()
    {
        var process = input.Root.Add("process");
        var entity = input.ReadEntityName();
        var locationCode = bytes.WordCode();
        process.Logic("operation", bytes.Lines());
        Row? block = null;
        bytes.Each(() => block = ReadRouting(process, block));
        var location = bytes.Flag() ? "All" : input.LocationName(locationCode);
        process.Flag("preemption", bytes.Flag());
        process.Show("entity", entity ?? ModInput.NoName);
        process.Show("location", location ?? ModInput.NoName);
        if (entity is null && location is null)
        {
            input.ReplaceWithBlank(process.Record);
        }
    }

    private static double? NumberIn(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    // ProModel writes six decimals.
    private static string StoredProbability(Record route, char decimalSign)
    {
        var text = Row.Spelled(route, "argument");
        return NumberIn(text)?.ToString("0.000000#########", CultureInfo.InvariantCulture).Replace('.', decimalSign)
            ?? text;
    }

    /// <summary>Returns the block that the line is in.</summary>
    private Row ReadRouting(Row process, Row? block)
    {
        var destination = bytes.WordCode();
        var condition = bytes.Text();
        var destinationExpression = bytes.Text();
        var probability = ReadProbability();
        bytes.Zeros(6);
        var priority = bytes.Text();
        bytes.Zeros(2);
        var output = input.ReadEntityName();
        GraphicReader.SkipPoints(bytes);
        var moveLogic = bytes.Lines();
        var quantity = bytes.Text();
        var isExit = bytes.Flag();
        var rule = bytes.ByteCode();
        bytes.Zeros(2);
        var isExpression = bytes.Flag();
        var startsBlock = bytes.Flag();
        var isNewEntity = bytes.Flag();

        if (startsBlock || block is null)
        {
            block = process.Add("routing");
            block.Text("quantity", quantity, usual: "1");
            block.Flag("new_entity", isNewEntity);
        }

        var route = block.Add("route");
        route.Show("output", output ?? ModInput.NoName);
        if (isExpression && !isExit && !string.IsNullOrWhiteSpace(destinationExpression.Value))
        {
            route.Text("destination", destinationExpression);
        }
        else
        {
            route.Show("destination", isExit ? "Exit" : input.LocationName(destination) ?? ModInput.NoName);
        }

        route.Text("priority", priority);
        route.Choice("rule", rule, unset: 0);
        if (route.Record.Word("rule") == "condition")
        {
            route.Text("argument", condition);
        }
        else if (route.Record.Word("rule") == "probability")
        {
            route.Show("argument", probability.Shown);
            route.AddSite("argument", probability.Site);
        }

        route.Logic("logic", moveLogic);
        return block;
    }

    private (string Shown, FieldSite Site) ReadProbability()
    {
        if (!input.Version.HasProbabilityAsText)
        {
            var site = new DoubleSite(bytes.Offset, route => StoredProbability(route, '.'));
            return (Row.Number(bytes.Double()), site);
        }

        var stored = bytes.Text();
        var text = Row.WithDecimalPoint(stored.Value);
        var decimalSign = text == stored.Value ? '.' : ',';
        var shown = NumberIn(text) is { } number ? Row.Number(number) : text;
        return (shown, new TextSite(stored, route => StoredProbability(route, decimalSign)));
    }
}
