using System.Runtime.InteropServices;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>Makes the downtimes of the tables fall due.</summary>
internal sealed class Downtimes(Plant plant)
{
    private const int DefaultPriority = 99;

    private readonly Dictionary<Record, List<(Outage Outage, Formula Priority)>> called = [];

    /// <summary>Carries out a <c>Down</c>. A downtime that is under way is not started again.</summary>
    public void Call(Record record, int? priority)
    {
        foreach (var (outage, own) in called[record].Where(each => !each.Outage.IsBusy))
        {
            outage.FallDue(priority ?? (int)own.Of(outage));
        }
    }

    public void Add(Asset asset, int unit, Record owner)
    {
        foreach (var record in owner.Children.Where(child => child.Table.Name.EndsWith("_downtime", StringComparison.Ordinal)))
        {
            bool Has(string field) => record.Table.Find(field) is not null;
            if ((Has("disabled") && record.Is("disabled")) || (Has("units") && !Applies(record, unit)))
            {
                continue;
            }

            var logic = plant.Compiler.LogicOf(record, "logic");
            if (record.Table.Name == "setup_downtime")
            {
                ((Station)asset).Setups.Add((TypeIn(record, "entity"), TypeIn(record, "prior"), logic));
                continue;
            }

            var outage = new Outage(asset, record, "Downtime")
            {
                Logic = logic,
                IsScheduled = Has("scheduled") && record.Is("scheduled"),
                Node = Has("node") ? (asset as ResourceUnit)?.Resource.Motion?.Network.NodeIn(plant.Model, record, "node") : null,
            };
            var priority = Has("priority") ? plant.Formula(record, "priority", DefaultPriority) : new(DefaultPriority);
            if (!Has("frequency"))
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(called, record, out _) ??= []).Add((outage, priority));
                continue;
            }

            var frequency = record["frequency"] is null ? null : plant.Formula(record, "frequency", 0);
            var first = record["first_time"] is null ? frequency ?? new(0) : plant.Formula(record, "first_time", 0);
            Action<Outage, Formula, Formula?, Formula> start = record.Table.Name switch
            {
                "clock_downtime" => ByClock,
                "usage_downtime" => ByUsage,
                _ => ByEntries,
            };
            start(outage, first, frequency, priority);
        }
    }

    public bool Applies(Record record, int unit) =>
        (
            FieldFormats.ReadUnits(plant.Model.ExpandedText(record, "units"))
            ?? throw new LogicException("this is not a list of units").At(record.LocationOf("units"))
        )(unit);

    private static void ByEntries(Outage outage, Formula first, Formula? frequency, Formula priority)
    {
        var left = (int)first.Of(outage);
        outage.Ended = () => left = (int)frequency!.Of(outage);
        outage.Station!.Departed += () =>
        {
            if (--left <= 0 && !outage.IsBusy)
            {
                outage.FallDue((int)priority.Of(outage));
            }
        };
    }

    private EntityType? TypeIn(Record record, string field) =>
        plant.Model.Named(record, field) is { } symbol ? plant.EntityTypes[symbol.Index] : null;

    private void ByClock(Outage outage, Formula first, Formula? frequency, Formula priority)
    {
        var skipsOffShift = outage.Unit is not null && plant.Model.Text.Options.Is("skip_downtimes_off_shift");
        Alarm due = null!;
        due = new(() =>
        {
            plant.Running = outage;
            plant.EndIfOnlyDowntimesRemain();
            if (frequency is not null)
            {
                plant.Calendar.Set(due, frequency.Ticks(outage));
            }

            if (!outage.IsBusy && !(skipsOffShift && outage.Asset.Active.Exists(static other => other is ShiftOutage)))
            {
                outage.FallDue((int)priority.Of(outage));
            }
        });
        plant.Calendar.Set(due, first.Ticks(outage));
    }

    private void ByUsage(Outage outage, Formula first, Formula? frequency, Formula priority)
    {
        var clock = new Countdown(plant.Calendar, () => outage.FallDue((int)priority.Of(outage))) { IsPaused = true };
        (outage.Asset.UsageClocks ??= []).Add(clock);
        clock.Start(first.Ticks(outage));
        outage.Ended = () => clock.Start(frequency!.Ticks(outage));
    }
}
