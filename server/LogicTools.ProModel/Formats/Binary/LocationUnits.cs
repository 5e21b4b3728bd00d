using LogicTools.Core.Text;
using LogicTools.ProModel.Formats.Text;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>
/// Folds the rows of a location's units into its record. ProModel runs those rows, and keeps the location's own as
/// their pattern. The text shows the location once, with what differs in its units, and an edit goes into every copy.
/// </summary>
internal sealed class LocationUnits(ModInput input, StoredLocation stored)
{
    private static readonly string[] SharedFields =
    [
        "cost_rate",
        "cost_per",
        "incoming",
        "incoming_attribute",
        "queuing",
        "queuing_attribute",
    ];

    private readonly Row location = stored.Row;

    public void Add(List<StoredLocation> units)
    {
        location.Show("units", Row.Number(units.Count));
        var pattern = DowntimesOf(location);
        var shareDowntimes = units.TrueForAll(unit => AreAlike(DowntimesOf(unit.Row), pattern));
        foreach (var (index, unit) in units.Index())
        {
            var number = Row.Number(index + 1);
            input.Root.Record.Children.Remove(unit.Row.Record);
            input.Locations.Add(new(location, index + 1));
            location.AddSite("name", new TextSite(unit.Name, edited => $"{edited.Name}.{number}"));
            AddOwnValues(unit, number);
            ShareOrDoubt(unit);
            if (shareDowntimes)
            {
                ShareAll(pattern, DowntimesOf(unit.Row));
            }
            else
            {
                AddOwnDowntimes(unit.Row, number);
            }
        }

        if (!shareDowntimes)
        {
            pattern.ForEach(downtime => downtime.Values["units"] = FieldValue.Of("none"));
        }
    }

    private static bool AreAlike(List<Record> some, List<Record> others) =>
        ModelWriter.Write(some) == ModelWriter.Write(others);

    private static List<Record> DowntimesOf(Row row) =>
        row.Record.Children.FindAll(child => child.Table.Name.EndsWith("_downtime", StringComparison.Ordinal));

    private static List<Record> QueuesOf(Row row) =>
        row.Record.Children.FindAll(child => child.Table.Name is "queue" or "conveyor");

    private void AddOwnValues(StoredLocation unit, string number)
    {
        var hasOwnCapacity = unit.Capacity.Value != stored.Capacity.Value;
        var hasOwnNotes = unit.Row.Record["notes"] is not null && !unit.Notes.Lines.SequenceEqual(stored.Notes.Lines);
        if (!hasOwnCapacity)
        {
            Share(location.Record, unit.Row.Record, "capacity");
        }

        if (hasOwnCapacity || hasOwnNotes)
        {
            var own = location.Add("unit");
            own.Show("number", number);
            own.Notes(unit.Notes);
            if (hasOwnCapacity)
            {
                own.Text("capacity", unit.Capacity);
            }
        }
    }

    // The text has no place for a unit's own rules, cost or queue.
    private void ShareOrDoubt(StoredLocation unit)
    {
        var hasOwnFields = SharedFields.Any(field => location.Record.Text(field) != unit.Row.Record.Text(field));
        if (hasOwnFields || !AreAlike(QueuesOf(location), QueuesOf(unit.Row)))
        {
            var name = Wording.Quote(unit.Name.Value);
            input.Model.AddDoubt($"{name} has rules, a cost or a queue of its own, but gets those of its location");
            return;
        }

        Share(location.Record, unit.Row.Record, "cost_rate");
        ShareAll(QueuesOf(location), QueuesOf(unit.Row));
    }

    private void AddOwnDowntimes(Row unit, string number)
    {
        foreach (var own in DowntimesOf(unit))
        {
            var downtime = location.Add(own.Table.Name);
            own.Values.ToList().ForEach(value => downtime.Record.Values.Add(value.Key, value.Value));
            downtime.Show("units", number);
            ShareAll([downtime.Record], [own]);
        }
    }

    private void ShareAll(List<Record> shown, List<Record> copies)
    {
        foreach (var (record, copy) in shown.Zip(copies))
        {
            record.Table.Fields.ToList().ForEach(field => Share(record, copy, field.Name));
        }
    }

    private void Share(Record shown, Record copy, string field) =>
        input.Model.SitesOf(copy, field).ToList().ForEach(site => input.Model.AddSite(shown, field, site));
}
