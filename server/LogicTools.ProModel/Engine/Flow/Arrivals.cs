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
    public DrawnTime? DrawnFrequency { get; } = plan.DrawnFrequency is null ? null : new(plan.DrawnFrequency);
    public AttributeValue[] Attributes { get; } = [.. plan.Attributes];
    public int Index { get; set; }
    public double Left { get; set; }

    /// <summary>The time of the latest occurrence, before its offset and variation.</summary>
    public long Nominal { get; set; }
}

/// <summary>Brings entities into the model. Those that are due at one time come in the order of their table.</summary>
internal sealed class Arrivals
{
    private readonly Plant plant;
    private readonly ArrivalSchedule due;
    private readonly List<Entity> newcomers = [];
    private readonly List<Arrival> all = [];
    private readonly Scheduler scheduler;

    public Arrivals(Plant plant)
    {
        this.plant = plant;
        due = new(plant.Calendar, Occur);
        scheduler = new(plant);
    }

    public LostArrivals Losses { get; } = new();
    public bool AreOver => due.IsEmpty;
    public Arrival? Endless => all.Find(arrival => double.IsInfinity(arrival.Left));

    public void Start()
    {
        var inFiles = plant.Plan.Files.Where(file => file.Kind == FileKind.Arrival).SelectMany(plant.Sheets.ArrivalsIn);
        all.AddRange(plant.Plan.Arrivals.Concat(inFiles).Select(plan => new Arrival(plant, plan)));
        foreach (var (index, arrival) in all.Index())
        {
            scheduler.Arrival = arrival;
            Losses.Count(arrival.Type, arrival.Location, 0);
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

        if (quantity > 0)
        {
            Losses.Count(type, location, quantity);
        }
    }

    private void ScheduleOccurrence(Arrival arrival)
    {
        var time = arrival.Nominal;
        var plan = arrival.Plan;
        if (plan.Offset is not null || plan.Variation is not null)
        {
            time = Calendar.ToTicks(time + (plan.Offset?.Of(scheduler) ?? 0) + (plan.Variation?.Of(scheduler) ?? 0));
        }

        due.Add(new(arrival, Math.Max(time, plant.Calendar.Now), IsOfCycle: false));
    }

    private void Occur(Occurrence occurrence)
    {
        var arrival = occurrence.Arrival;
        scheduler.Arrival = arrival;
        plant.Running = scheduler;
        if (occurrence.IsOfCycle)
        {
            Bring(arrival, 1);
            return;
        }

        if (--arrival.Left > 0)
        {
            var interval =
                arrival.DrawnFrequency?.NextTicks(scheduler) ?? arrival.Plan.Frequency?.Ticks(scheduler) ?? 0;
            arrival.Nominal = Math.Min(arrival.Nominal + interval, Calendar.EndOfTime);
            ScheduleOccurrence(arrival);
        }

        var quantity = arrival.Plan.Quantity.Of(scheduler);
        if (arrival.Cycle is null)
        {
            Bring(arrival, quantity);
            return;
        }

        foreach (var time in arrival.Cycle.Spread(quantity, scheduler))
        {
            due.Add(new(arrival, plant.Calendar.Now + time, IsOfCycle: true));
        }
    }

    /// <summary>Those that leave again in no time make room for more of their batch.</summary>
    private void Bring(Arrival arrival, double quantity)
    {
        if (double.IsInfinity(quantity))
        {
            Fill(arrival, quantity);
            return;
        }

        while (quantity >= 1 && Fill(arrival, quantity) is > 0 and var admitted)
        {
            quantity -= admitted;
        }

        if (quantity >= 1)
        {
            Losses.Count(arrival.Type, arrival.Location, (long)quantity);
        }
    }

    /// <summary>Lets in as many as there is room for, and returns how many.</summary>
    private int Fill(Arrival arrival, double most)
    {
        while (newcomers.Count + 1 <= most && Admit(arrival.Type, arrival.Location) is { } entity)
        {
            foreach (var given in arrival.Attributes)
            {
                entity.Attributes[given.Attribute] = given.Value;
            }

            newcomers.Add(entity);
        }

        foreach (var entity in newcomers)
        {
            Processing.Enter(entity, entity.Station!, arrival.Plan.Logic);
            entity.Resume(entity.Next);
        }

        var admitted = newcomers.Count;
        newcomers.Clear();
        return admitted;
    }

    private Entity? Admit(EntityType type, Location location)
    {
        if (!location.HasRoomFor(type.Footprint, 0))
        {
            return null;
        }

        var entity = plant.Population.Add(type);
        entity.Station = location.Claim(type.Footprint, 0);
        entity.Cost = type.InitialCost;
        return entity;
    }

    private sealed class Scheduler(Plant plant) : Actor(plant, "the arrivals")
    {
        public Arrival? Arrival { get; set; }
        public override SourceLocation? Origin => Arrival?.Source;
    }
}
