using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>What the readers of all the tables share: the bytes, and the rows that later tables refer to.</summary>
internal sealed class ModInput
{
    /// <summary>Stands for the missing entity or location of a half-filled row, so that the checks report it.</summary>
    public const string NoName = "_blank";

    public ModInput(ByteReader bytes, ModVersion version)
    {
        Bytes = bytes;
        Version = version;
        Root = new(Model, bytes, Model.Root);
    }

    public ByteReader Bytes { get; }

    public ModVersion Version { get; }

    public StoredModel Model { get; } = new();

    public Row Root { get; }

    /// <summary>The date and time at clock 0, in a model that runs by dates.</summary>
    public DateTime? Start { get; set; }

    public List<Row> Macros { get; } = [];

    /// <summary>Null stands for a placeholder, which keeps its position.</summary>
    public List<Row?> Files { get; } = [];

    public List<Row> Attributes { get; } = [];

    public List<Row> Cycles { get; } = [];

    public List<Row> Entities { get; } = [];

    /// <summary>Each unit of a location has a row of its own, after that of the location.</summary>
    public List<LocationRow> Locations { get; } = [];

    public List<NetworkRow> Networks { get; } = [];

    public List<Row> Resources { get; } = [];

    /// <summary>The calendars of the shifts, whose files get their names last of all.</summary>
    public List<(Row Calendar, Row File)> CalendarUses { get; } = [];

    /// <summary>Reads a table: a count, and that many rows.</summary>
    public void Table(string name, Action readRow)
    {
        Bytes.Table = $"the {name} table";
        Bytes.Each(readRow);
    }

    /// <summary>A reference counts from 1, and 0 is none.</summary>
    public T? Find<T>(IReadOnlyList<T?> rows, StoredCode reference, string noun)
        where T : class
    {
        if (reference.Value < 0 || reference.Value > rows.Count)
        {
            throw Bytes.Derailed(
                reference.Offset,
                $"{noun} {reference.Value} is named, but there are only {rows.Count}"
            );
        }

        return reference.Value == 0 ? null : rows[reference.Value - 1];
    }

    public T Require<T>(IReadOnlyList<T?> rows, StoredCode reference, string noun)
        where T : class =>
        Find(rows, reference, noun) ?? throw Bytes.Derailed(reference.Offset, $"the {noun} is missing");

    public string? LocationName(StoredCode reference) => Find(Locations, reference, "location")?.Name;

    /// <summary>An entity's name, or <c>All</c>; null when the field is blank.</summary>
    public string? ReadEntityName()
    {
        var reference = Bytes.WordCode();
        var kind = Bytes.WordCode();
        return kind.Value switch
        {
            0 => null,
            1 => Find(Entities, reference, "entity")?.Name,
            3 => "All",
            _ => throw Bytes.Unknown(kind, "kind of entity"),
        };
    }

    /// <summary>A row that names nothing still counts in ProModel's numbering, and may hold comments.</summary>
    public void ReplaceWithBlank(Record record)
    {
        Root.Record.Children.Remove(record);
        var blank = Root.Add("blank");
        blank.Show("table", record.Table.Name);
        var logics = record
            .Descendants.Prepend(record)
            .SelectMany(each => each.Values.Values)
            .Where(value => value.IsStoredLogic);
        blank.Record.Remarks.AddRange(logics.SelectMany(logic => logic.Text.ReplaceLineEndings("\n").Split('\n')));
    }
}

/// <param name="Unit">From 1; null for the row of the location itself.</param>
internal sealed record LocationRow(Row Location, int? Unit)
{
    public string Name => Unit is null ? Location.Name : $"{Location.Name}.{Unit}";
}

internal sealed record NetworkRow(Row Network, List<Row> Nodes);
