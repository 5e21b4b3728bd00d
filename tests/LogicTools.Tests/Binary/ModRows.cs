namespace LogicTools.Tests.Binary;

/// <summary>The rows of a binary model's tables. A reference is a position from 1.</summary>
public static class ModRows
{
    public const int AllEntities = -1;

    public static ModBytes NewRow => new();

    public static ModBytes Macro(string name, string text) => NewRow.Text(name).Lines(text).Word(0).Flag(false);

    public static ModBytes Parameter(string name, string text, string prompt, string from, string to) =>
        NewRow.Text(name).Lines(text).Word(1).Text(name, prompt).Zeros(2).Text(from, to).Word(2).Flag(false);

    public static ModBytes Scenario(string name, int macro, string value, bool isEnabled = true) =>
        NewRow.Text(name).Word(1, macro).Text(value).Flag(isEnabled);

    public static ModBytes ExternalFile(string id, string path, int type) =>
        NewRow.Text(id, path, "").Lines("").Word(type).Noise(16);

    public static ModBytes ArrayOf(string name, int rows, int columns, int importFile = 0) =>
        NewRow
            .Text(name)
            .Word(2)
            .Integer(rows, columns, columns, 1)
            .Lines("")
            .Integer(rows * columns)
            .Word(4, importFile, 0)
            .Text("", "", "", "Times", "B2", "")
            .Zeros(4)
            .Noise(13);

    public static ModBytes Subroutine(string name, string logic, int returns = 0, params string[] parameters) =>
        NewRow.Text(name).Lines(logic).Rows([.. parameters.Select(each => NewRow.Text(each).Word(4))]).Word(returns);

    public static ModBytes Variable(string name, string initial = "0", string notes = "") =>
        NewRow.Text(name, initial).Lines(notes).Rows(NewRow.Word(4).Noise(95)).Word(2).Byte(3, 1);

    public static ModBytes Attribute(string name) => NewRow.Text(name).Lines("").Word(1, 4);

    public static ModBytes Pairs(string name, params string[] cells) =>
        NewRow.Text(name).Word(cells.Length / 2).Text(cells);

    public static ModBytes Look(string width, string length) =>
        NewRow.Rows(NewRow.Word(1).Noise(34)).Text(width, length);

    public static ModBytes Entity(string name, int position, params ModBytes[] looks) =>
        NewRow.Text(name).Lines("").Zeros(4).Text("150").Rows(looks).Text("").Zeros(2).Word(30, position, 0, 3);

    public static ModBytes ClockDowntime(string logic, string first, string frequency, bool isDisabled = false) =>
        NewRow.Lines(logic).Text(first, frequency, "", "99").Flag(isDisabled, true);

    public static ModBytes EntityReference(this ModBytes row, int entity) =>
        entity == AllEntities ? row.Word(9, 3) : row.Word(entity, entity == 0 ? 0 : 1);

    public static ModBytes Arrival(
        int entity,
        int location,
        string frequency,
        string occurrences,
        string first = "0",
        int cycle = 0,
        DateTime? date = null
    ) =>
        NewRow
            .EntityReference(entity)
            .Word(location)
            .Text(frequency, occurrences, "1", first)
            .Lines("")
            .Word(cycle)
            .Text("", "")
            .Raw((date is null ? NewRow.Noise(36) : NewRow.Date(date.Value)).ToArray())
            .Flag(date is not null)
            .Zeros(3)
            .Flag(false);

    public static ModBytes Process(int entity, int location, string operation, params ModBytes[] routings) =>
        NewRow.EntityReference(entity).Word(location).Lines(operation).Rows(routings).Flag(false, false);

    public static ModBytes Node(string name, int position, float rail = 0) =>
        NewRow.Text(name, "").Raw(BitConverter.GetBytes(rail)).Zeros(4).Noise(8).Word(position);

    public static ModBytes Segment(int from, int to, string length, bool isTwoWay = true) =>
        NewRow.Word(from, to).Text("1", length).Zeros(2).Points().Flag(isTwoWay);

    public static ModBytes Shift(int location, int file, string breakLogic = "") =>
        NewRow
            .Word(1)
            .Integer(location)
            .Word(0)
            .Word(1, file)
            .Text("")
            .Text("99", "499", "99", "99")
            .Lines("", "", "", breakLogic)
            .Flag(false);
}

/// <summary>A row of the Locations table.</summary>
public sealed record ModLocation(string Name, string Capacity = "1")
{
    public int Kind { get; init; }
    public int Units { get; init; } = 1;
    public int Queuing { get; init; } = 1;
    public string Notes { get; init; } = "";
    public ModBytes[] Graphics { get; init; } = [];
    public ModBytes[] Setups { get; init; } = [];
    public ModBytes[] Clocks { get; init; } = [];
    public ModBytes[] Usages { get; init; } = [];
    public ModBytes[] Entries { get; init; } = [];

    public ModBytes ToBytes(int position)
    {
        var row = ModRows.NewRow.Text(Name).Rows(Setups).Rows(Clocks).Rows(Usages).Rows(Entries).Zeros(2).Lines(Notes);
        _ = Graphics.Length == 0 ? row.Word(0) : row.Word(1).Rows(Graphics).Noise(14);
        return row.Text(Capacity)
            .Word(0, Queuing == 5 ? 1 : 0)
            .Text("")
            .Zeros(6)
            .Word(0, Units, 3, Kind, 0, Queuing, 1, position);
    }
}
