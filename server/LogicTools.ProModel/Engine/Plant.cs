using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Scheduling;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Engine;

/// <summary>What one number of a location stands for: the location, with all its units or with one.</summary>
internal readonly record struct LocationRow(Location Location, Station[] Stations);

/// <summary>The state of one replication: the things of its plan, alive, and the clock.</summary>
internal sealed class Plant : RunState
{
    private readonly Dictionary<WatchPlan, Signal[]> signalsByWatch = [];
    private int[]? locationNumbers;
    private int fibers;
    private long serial;

    public Plant(ModelPlan plan, RunOptions options, RunServices services)
        : base(plan.Variables.Count)
    {
        Plan = plan;
        Time = plan.Time;
        Options = options;
        Machine = services.Machine;
        Host = services.Host;
        Trace = services.Trace;
        History = services.History;
        Coverage = services.Coverage;
        Running = Main = new(this, "the model");
        Evaluator = new(this);
        Population = new(this, reusesEntities: !services.IsObserved);
        Population.Enlist(Main);
        Streams = new(this);
        UserTables = new(this);
        Files = new(this);
        Sheets = new(this);
        Results = new(this);
        Series = new(this);
        Downtimes = new(this);
        Arrivals = new(this);
        Variables = [.. plan.Variables.Select((variable, index) => new Variable(this, variable, index))];
        AttributeSignals = [.. plan.Attributes.Select(_ => new Signal())];
    }

    /// <summary>An entity's attribute was set while it may stand in a list that is sorted by it.</summary>
    public event Action? AttributeChangedInWait;

    public ModelPlan Plan { get; }
    public RunOptions Options { get; }
    public Machine Machine { get; }
    public IHost Host { get; }
    public Trace Trace { get; }
    public History? History { get; }
    public Coverage? Coverage { get; }

    /// <summary>A picture of the run and its coverage both need the steps that a shortcut leaves out.</summary>
    public bool TakesShortcuts => History is null && Coverage is null;
    public Calendar Calendar { get; } = new();
    public TimeScale Time { get; }
    public Evaluator Evaluator { get; }
    public Population Population { get; }
    public Streams Streams { get; }
    public UserTables UserTables { get; }
    public DataFiles Files { get; }
    public Sheets Sheets { get; }
    public PlantResults Results { get; }
    public SeriesRecorder Series { get; }
    public Downtimes Downtimes { get; }
    public Arrivals Arrivals { get; }

    /// <summary>Runs what belongs to no entity, such as the initialization logic.</summary>
    public Actor Main { get; }

    /// <summary>One that has run lately, to name when the clock stands still.</summary>
    public Actor Running { get; set; }

    /// <summary>The first entity of the latest <c>Create</c>, which takes over the resources that it names.</summary>
    public Entity? LastCreated { get; set; }
    public Variable[] Variables { get; }
    public Signal[] AttributeSignals { get; }
    public int AttributeCount => AttributeSignals.Length;
    public List<ModelArray> Arrays { get; } = [];
    public EntityType[] EntityTypes { get; private set; } = [];
    public Location[] Locations { get; private set; } = [];

    /// <summary>By the numbers that logic has for locations, less 1.</summary>
    public LocationRow[] Rows { get; private set; } = [];
    public Network[] Networks { get; private set; } = [];
    public Resource[] Resources { get; private set; } = [];

    /// <summary>Null for a model with no tank.</summary>
    public TankFarm? Tanks { get; private set; }
    public Dictionary<AttributeValue, Entity> Unmatched { get; } = [];
    public bool IsBuilt { get; private set; }
    public bool IsWarm { get; private set; }

    /// <summary>Is asked before each downtime, which comes for ever, whether a run with no length is over.</summary>
    public Action EndIfOnlyDowntimesRemain { get; set; } = () => { };
    public DateTime? StartDate => Plan.Run.StartDate;
    public long MinuteOfWeekAtStart => StartDate is { } date ? WorkingWeek.MinuteOf(date) : 0;
    public double Clock => Time.InUnits(Calendar.Now);
    public string Now => Main.Whereabouts!.Value.Time;

    public int NewFiberId() => ++fibers;

    public long NextSerial() => ++serial;

    public void Soon(Action action) => Calendar.Set(new(action), 0);

    /// <summary>For a field that belongs to no entity.</summary>
    public double ValueOf(Formula formula) => formula.Of(Main);

    public double AttributeOf(Entity entity, int attribute) =>
        (Plan.Attributes[attribute].BelongsToLocation ? entity.Station!.Attributes : entity.Attributes)[attribute];

    public void SetAttribute(Entity entity, int attribute, double value)
    {
        entity.Attributes[attribute] = value;

        // Its own logic does not run while it waits, but a debugger or the condition of a Load may do this.
        if (entity.Departure.IsSeeking || (entity.IsParked && entity.LastRequest is { IsOpen: true }))
        {
            AttributeChangedInWait?.Invoke();
        }
    }

    public ModelArray ArrayAt(int index)
    {
        if (index >= Arrays.Count)
        {
            throw new LogicException($"'{Plan.Arrays[index].Name}' is used before it is made; declare it earlier");
        }

        return Arrays[index];
    }

    public Signal[] SignalsOf(WatchPlan watch)
    {
        if (!signalsByWatch.TryGetValue(watch, out var signals))
        {
            signals = signalsByWatch[watch] = [.. watch.Rows.Select(SignalOf)];
        }

        return signals;
    }

    public int NumberOfLocation(int location) => NumbersOfLocations()[location];

    public int NumberOfUnit(int location, int unit)
    {
        var units = UnitsOf(location);
        if (unit < 1 || unit > units)
        {
            throw new LogicException($"'{Plan.Locations[location].Name}' has {Wording.Count(units, "unit")}");
        }

        return NumberOfLocation(location) + (units > 1 ? unit : 0);
    }

    public long TravelTicks(double distance, double perMinute, Actor asker)
    {
        if (distance == 0)
        {
            return 0;
        }

        if (!(perMinute > 0))
        {
            throw asker.Error("nothing moves at a speed of 0");
        }

        // ProModel rounds the time of a Wait, but cuts that of a distance. The margin keeps a whole time whole.
        const double Margin = 1e-6;
        return Calendar.ToTicks(Math.Floor((Time.TicksIn(60) * distance / perMinute) + Margin));
    }

    /// <summary>Only the first call counts.</summary>
    public void EndWarmup()
    {
        if (IsWarm)
        {
            Host.Warn($"warning: the warm-up has ended already, so the one at {Now} is ignored");
        }
        else
        {
            Results.Reset();
            Series.Restart();
        }

        IsWarm = true;
    }

    /// <summary>Works out all that is evaluated once, in the order in which one table may need another.</summary>
    public void Build()
    {
        foreach (var (index, plan) in Plan.Arrays.Index())
        {
            Arrays.Add(new(this, plan, index));
            Arrays[index].Fill();
        }

        foreach (var variable in Variables)
        {
            variable.Set(ValueOf(variable.Plan.Initial));
            variable.Reset();
        }

        EntityTypes = [.. Plan.Entities.Select((entity, index) => new EntityType(this, entity, index))];
        Locations =
        [
            .. Plan.Locations.Select(location => new Location(
                this,
                location,
                NumberOfLocation(location.Index),
                UnitsOf(location.Index)
            )),
        ];
        Rows = [.. Locations.SelectMany(RowsOf)];
        Tanks = Plan.Locations.Any(location => location.IsTank) ? new(this) : null;
        Networks = [.. Plan.Networks.Select(network => new Network(this, network))];
        Resources = [.. Plan.Resources.Select((resource, index) => new Resource(this, resource, index + 1))];
        AddProcesses();
        IsBuilt = true;
    }

    /// <summary>Puts the first of each arrival, downtime and shift on the calendar.</summary>
    public void Schedule()
    {
        ShiftOutage.AddAll(this);
        foreach (var station in Locations.SelectMany(location => location.Stations))
        {
            station.AddSetups();
            Downtimes.Add(station, station.UnitNumber, station.Location.Plan.Downtimes);
        }

        foreach (var unit in Resources.SelectMany(resource => resource.Units))
        {
            Downtimes.Add(unit, unit.Number, unit.Resource.Plan.Downtimes);
        }

        Arrivals.Start();
    }

    private static IEnumerable<LocationRow> RowsOf(Location location)
    {
        var units = location.Stations.Length > 1 ? location.Stations : [];
        return [new(location, location.Stations), .. units.Select(unit => new LocationRow(location, [unit]))];
    }

    private void AddProcesses()
    {
        var byLocation = Array.ConvertAll(Locations, _ => new List<Process>());
        foreach (var plan in Plan.Processes)
        {
            var process = new Process(this, plan);
            foreach (var processes in plan.Location is { } index ? [byLocation[index]] : byLocation)
            {
                processes.Add(process);
            }
        }

        foreach (var location in Locations)
        {
            location.Processes = [.. byLocation[location.Plan.Index]];
            foreach (var process in location.Processes.Where(process => !process.IsAtAllLocations))
            {
                process.DirectRoute?.OpenFeedFrom(location);
            }
        }
    }

    private Signal SignalOf(NamedRow row) =>
        row.Kind switch
        {
            NameKind.Variable => Variables[row.Index].Signal,
            NameKind.Array => Arrays[row.Index].Signal,
            _ => AttributeSignals[row.Index],
        };

    private int UnitsOf(int location) => Math.Max(NumberOfLocation(location + 1) - NumberOfLocation(location) - 1, 1);

    private int[] NumbersOfLocations()
    {
        if (locationNumbers is null)
        {
            // A count of units may itself name a location. While they are worked out, each has one row.
            locationNumbers = LocationNumbers.From([.. Plan.Locations.Select(_ => 1)]);
            locationNumbers = LocationNumbers.From(
                [.. Plan.Locations.Select(location => (int)ValueOf(location.Units))]
            );
        }

        return locationNumbers;
    }
}
