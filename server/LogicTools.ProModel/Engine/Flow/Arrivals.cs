using LogicTools.Core.Text;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>One row of arrivals, and how far it has got.</summary>
internal sealed class Arrival(Plant plant, ArrivalPlan plan)
{
    public ArrivalPlan Plan => plan;
    public SourceLocation Source => plan.Source;
    public EntityType Type { get; } = plant.EntityTypes[plan.Entity];
    public Location Location { get; } = plant.Locations[plan.Location];
    public ArrivalCycle? Cycle { get; } = plan.Cycle is null ? null : new(plant, plan.Cycle);
    public int Index { get; set; }
    public double Left { get; set; }

    /// <summary>The time of the latest occurrence, before its offset and variation.</summary>
    public long Nominal { get; set; }
}

/// <summary>Brings entities into the model. Those that are due at one time come in the order of their table.</summary>
internal sealed class Arrivals(Plant plant)
{
    private readonly PriorityQueue<(Arrival Arrival, bool IsOfCycle), (long Time, int Index)> due = new();
    private readonly Stack<Alarm> spareAlarms = [];
    private readonly List<Entity> newcomers = [];
    private readonly List<Arrival> all = [];
    private readonly Scheduler scheduler = new(plant);

    public OrderedDictionary<(EntityType Type, Location Location), long> Failed { get; } = [];
    public bool AreOver => due.Count == 0;
    public Arrival? Endless => all.Find(arrival => double.IsInfinity(arrival.Left));

    public void Start()
    {
        var inFiles = plant.Plan.Files.Where(file => file.Kind == FileKind.Arrival).SelectMany(plant.Sheets.ArrivalsIn);
        all.AddRange(plant.Plan.Arrivals.Concat(inFiles).Select(plan => new Arrival(plant, plan)));
        foreach (var (index, arrival) in all.Index())
        {
            scheduler.Arrival = arrival;
            Failed.TryAdd((arrival.Type, arrival.Location), 0);
            arrival.Index = index;
            arrival.Nominal = arrival.Plan.FirstTime.Ticks(scheduler);
            arrival.Left = Math.Truncate(
                arrival.Plan.Occurrences?.Of(scheduler)
                    ?? (arrival.Plan.Frequency is null ? 1 : double.PositiveInfinity)
            );
            if (arrival.Left > 0)
            {
                ScheduleOccurrence(arrival);
            }
        }
    }

    /// <summary>Carries out an <c>Order</c>.</summary>
    public void Order(int quantity, EntityType type, Location location, Entity? source)
    {
        for (; quantity > 0 && Admit(type, location) is { } entity; quantity--)
        {
            source?.Attributes.CopyTo(entity.Attributes, 0);
            entity.Wake(static actor => Processing.Enter((Entity)actor, actor.Station!));
        }

        CountFailures(type, location, quantity);
    }

    private void ScheduleOccurrence(Arrival arrival) =>
        Schedule(
            arrival,
            false,
            Calendar.ToTicks(
                arrival.Nominal
                    + (arrival.Plan.Offset?.Of(scheduler) ?? 0)
                    + (arrival.Plan.Variation?.Of(scheduler) ?? 0)
            )
        );

    // An alarm stands for whichever entry is first when it rings.
    private void Schedule(Arrival arrival, bool isOfCycle, long time)
    {
        time = Math.Max(time, plant.Calendar.Now);
        due.Enqueue((arrival, isOfCycle), (time, arrival.Index));
        plant.Calendar.Set(spareAlarms.TryPop(out var alarm) ? alarm : NewAlarm(), time - plant.Calendar.Now);
    }

    private Alarm NewAlarm()
    {
        Alarm alarm = null!;
        return alarm = new(() =>
        {
            spareAlarms.Push(alarm);
            Occur();
        });
    }

    private void Occur()
    {
        var (arrival, isOfCycle) = due.Dequeue();
        scheduler.Arrival = arrival;
        plant.Running = scheduler;
        if (!isOfCycle && --arrival.Left > 0)
        {
            arrival.Nominal = Math.Min(
                arrival.Nominal + (arrival.Plan.Frequency?.Ticks(scheduler) ?? 0),
                Calendar.EndOfTime
            );
            ScheduleOccurrence(arrival);
        }

        var quantity = isOfCycle ? 1 : arrival.Plan.Quantity.Of(scheduler);
        if (arrival.Cycle is { } cycle && !isOfCycle)
        {
            foreach (var time in cycle.Spread(quantity, scheduler))
            {
                Schedule(arrival, true, plant.Calendar.Now + time);
            }

            return;
        }

        for (; quantity >= 1 && Admit(arrival.Type, arrival.Location) is { } entity; quantity--)
        {
            var attributes = arrival.Plan.Attributes;
            for (var index = 0; index < attributes.Count; index++)
            {
                entity.Attributes[attributes[index].Attribute] = attributes[index].Value;
            }

            newcomers.Add(entity);
        }

        CountFailures(arrival.Type, arrival.Location, double.IsInfinity(quantity) ? 0 : (long)quantity);
        foreach (var entity in newcomers)
        {
            Processing.Enter(entity, entity.Station!, arrival.Plan.Logic);
            entity.Resume(entity.Next);
        }

        newcomers.Clear();
    }

    private Entity? Admit(EntityType type, Location location)
    {
        if (!location.HasRoomFor(type, 0))
        {
            return null;
        }

        var entity = plant.Population.Add(type);
        entity.Station = location.Claim(type, 0);
        entity.Cost = type.InitialCost;
        return entity;
    }

    private void CountFailures(EntityType type, Location location, long count)
    {
        if (count > 0)
        {
            Failed[(type, location)] = Failed.GetValueOrDefault((type, location)) + count;
        }
    }

    private sealed class Scheduler(Plant plant) : Actor(plant, "the arrivals")
    {
        public Arrival? Arrival { get; set; }
        public override SourceLocation? Origin => Arrival?.Source;
    }
}
