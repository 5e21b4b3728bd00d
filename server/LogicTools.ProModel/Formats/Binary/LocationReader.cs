using LogicTools.Core.Text;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>A row of the Locations table, which may be that of a unit.</summary>
internal sealed record StoredLocation(
    Row Row,
    StoredText Name,
    int Kind,
    int Units,
    StoredText Capacity,
    StoredLines Notes
);

/// <summary>Reads the Locations table. A location with several units is followed by a whole row for each.</summary>
internal sealed class LocationReader(ModInput input)
{
    private const int ParentKind = 2;
    private const int UnitKind = 3;
    private const int TankKind = 7;

    private readonly ByteReader bytes = input.Bytes;

    public void ReadTable()
    {
        List<StoredLocation> rows = [];
        input.Table("Locations", () => rows.Add(Read(rows.Count)));
        for (var index = 0; index < rows.Count;)
        {
            var location = rows[index++];
            var units = rows.Skip(index).TakeWhile(row => row.Kind == UnitKind).ToList();
            var expected = location.Kind == ParentKind || location.Units > 1 ? location.Units : 0;
            if (units.Count != expected || location.Kind == UnitKind)
            {
                var name = Wording.Quote(location.Name.Value);
                throw bytes.Derailed(
                    location.Name.Start,
                    $"{name} has {location.Units} units, and {units.Count} rows for them"
                );
            }

            location.Row.Named(location.Name);
            input.Locations.Add(new(location.Row, null));
            if (units.Count > 0)
            {
                new LocationUnits(input, location).Add(units);
            }

            index += units.Count;
        }
    }

    private StoredLocation Read(int position)
    {
        var location = input.Root.Add("location");
        var name = bytes.Text();
        var downtimes = new DowntimeReader(input, location);
        bytes.Each(downtimes.ReadSetup);
        bytes.Each(downtimes.ReadClock);
        bytes.Each(downtimes.ReadUsage);
        bytes.Each(downtimes.ReadEntry);
        bytes.Zeros(2, "a called downtime");
        var notes = bytes.Lines();
        location.Notes(notes);
        StoredQueue? queue = null;
        if (bytes.WordFlag())
        {
            queue = GraphicReader.ReadAll(input);
            bytes.Skip(14);
        }

        AddQueue(location, name.Value, queue);
        var capacity = bytes.Text();
        location.Text("capacity", capacity, usual: location.Record.Single("conveyor") is null ? "1" : "INFINITE");
        var incomingAttribute = bytes.WordCode();
        var queuingAttribute = bytes.WordCode();
        location.Text("cost_rate", bytes.Text());
        bytes.Zeros(6);
        location.Choice("cost_per", bytes.WordCode(), unset: 0);
        var units = bytes.Word();
        location.Choice("stats", bytes.WordCode());
        var kind = bytes.WordCode();
        if (kind.Value is not (0 or 1 or ParentKind or UnitKind or TankKind))
        {
            throw bytes.Unknown(kind, "kind of a location");
        }

        location.Flag("tank", kind.Value == TankKind);
        location.Choice("unit_selection", bytes.WordCode(), unset: 0);
        ReadRule(location, "queuing", queuingAttribute, usual: queue is null ? "none" : "fifo");
        ReadRule(location, "incoming", incomingAttribute, usual: "oldest");
        bytes.Position(position);
        return new(location, name, kind.Value, units, capacity, notes);
    }

    private void ReadRule(Row location, string field, StoredCode attribute, string usual)
    {
        var rule = location.WordOf(field, bytes.WordCode());
        location.Show(field, rule == usual ? null : rule);
        if (rule.EndsWith("attribute", StringComparison.Ordinal))
        {
            location.Show($"{field}_attribute", input.Find(input.Attributes, attribute, "attribute")?.Name);
        }
    }

    private void AddQueue(Row location, string name, StoredQueue? stored)
    {
        if (stored is null)
        {
            return;
        }

        var queue = location.Add(stored.IsConveyor ? "conveyor" : "queue");
        queue.Measure("length", stored.Length);
        if (!stored.IsConveyor)
        {
            return;
        }

        queue.Text("speed", stored.Speed);
        queue.Flag("accumulating", stored.Accumulates);
        queue.Show("orientation", stored.IsWidthwise ? "widthwise" : null);
        if (stored.MayAccumulateOtherwise)
        {
            input.Model.AddDoubt($"whether the conveyor {Wording.Quote(name)} accumulates is a guess in this version");
        }
    }
}
