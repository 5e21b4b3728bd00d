using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Compiler;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Running;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Scheduling;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Engine;

/// <summary>A model that is running: its tables as live things, and the clock.</summary>
internal sealed class Plant
{
    private int[]? locationNumbers;
    private bool? mapsArrays;
    private int fibers;
    private long serial;

    public Plant(BoundModel model, RunOptions options, RunServices services)
    {
        (Model, Options, Machine, Trace) = (model, options, services.Machine, services.Trace);
        Host = new ModelHost(services.Host, model.Text.File, explains: options.Trial.Replication == 1);
        (History, Coverage) = (services.History, services.Coverage);
        Running = Main = new(this, "the model");
        Compiler = new(this, services.IsObserved);
        Population = new(this, reusesEntities: !services.IsObserved);
        Population.Enlist(Main);
        (Streams, Files, Sheets, Results, Downtimes, Arrivals) = (new(this), new(this), new(this), new(this), new(this), new(this));
        Time = new(model.Text.Options.Word("time_units"), model.Text.Options.Word("time_units") == "sec" ? 0.01 : 0.06);
        Globals = new Value[model.Names[NameKind.Variable].Count];
        Variables = [.. model.Names[NameKind.Variable].Select(symbol => new Variable(this, symbol))];
        AttributeSignals = [.. model.Names[NameKind.Attribute].Select(_ => new Signal())];
        StartDate = model.Text.Options.Text("start") is { } start ? FieldFormats.ReadDate(start) : null;
    }

    public BoundModel Model { get; }
    public RunOptions Options { get; }
    public Machine Machine { get; }
    public IHost Host { get; }
    public Trace Trace { get; }
    public History? History { get; }
    public Coverage? Coverage { get; }
    public Calendar Calendar { get; } = new();
    public TimeScale Time { get; private set; }
    public ModelCompiler Compiler { get; }
    public Population Population { get; }
    public Streams Streams { get; }
    public DataFiles Files { get; }
    public Sheets Sheets { get; }
    public PlantResults Results { get; }
    public Downtimes Downtimes { get; }
    public Arrivals Arrivals { get; }

    /// <summary>Runs what belongs to no entity, such as the initialization logic.</summary>
    public Actor Main { get; }

    /// <summary>One that has run lately, to name when the clock stands still.</summary>
    public Actor Running { get; set; }
    public Value[] Globals { get; }
    public Variable[] Variables { get; }
    public Signal[] AttributeSignals { get; }
    public int AttributeCount => AttributeSignals.Length;
    public List<ModelArray> Arrays { get; } = [];
    public EntityType[] EntityTypes { get; private set; } = [];
    public Location[] Locations { get; private set; } = [];

    /// <summary>What each location number, less 1, stands for: a location, with all its units or one.</summary>
    public (Location Location, Station[] Stations)[] Rows { get; private set; } = [];
    public Network[] Networks { get; private set; } = [];
    public Resource[] Resources { get; private set; } = [];
    public Dictionary<(int Attribute, double Value), Entity> Unmatched { get; } = [];
    public bool IsBuilt { get; private set; }
    public bool IsWarm { get; private set; }
    public bool MapsArrays => mapsArrays ??= Model.Fields.Any(each => each.Commands.Any(command => command.Form.Name == "MapArr"));

    /// <summary>Is asked before each downtime, which comes for ever, whether a run with no length is over.</summary>
    public Action EndIfOnlyDowntimesRemain { get; set; } = () => { };
    public DateTime? StartDate { get; }
    public long MinuteOfWeekAtStart =>
        StartDate is { } date ? ((((int)date.DayOfWeek + 6) % 7) * FieldFormats.MinutesInDay) + (long)date.TimeOfDay.TotalMinutes : 0;
    public double DefaultSpeed => Model.Text.Options.Word("distance_units") == "feet" ? 150 : 50;
    public double Clock => Time.InUnits(Calendar.Now);
    public string Now => Main.Whereabouts!.Value.Time;

    public int NewFiberId() => ++fibers;

    public long NextSerial() => ++serial;

    public void Soon(Action action) => Calendar.Set(new(action), 0);

    /// <param name="unit">That of a time that has none, when it is not the model's.</param>
    public Formula Formula(Record record, string field, double otherwise, string? unit = null) =>
        Model[record, field] is { } value ? Compiler.FormulaOf(value, record.Table[field], unit) : new(otherwise);

    public double Once(Record record, string field, double otherwise) => Formula(record, field, otherwise).Of(Main);

    public double AttributeOf(Entity entity, int attribute) =>
        (Model.Names[NameKind.Attribute][attribute].IsLocationAttribute ? entity.Station!.Attributes : entity.Attributes)[attribute];

    /// <summary>The number that a name stands for in an expression.</summary>
    public int NumberOf(Symbol symbol) => symbol.Is == NameKind.Location ? LocationNumbers()[symbol.Index] : symbol.Index + 1;

    public long TravelTicks(double distance, double perMinute, Actor asker) =>
        distance == 0 ? 0
        : perMinute > 0 ? Calendar.ToTicks(Time.TicksIn(60) * distance / perMinute)
        : throw asker.Error("nothing moves at a speed of 0");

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
        }

        IsWarm = true;
    }

    /// <summary>Works out all that is evaluated once, in the order in which one table may need another.</summary>
    public void Build()
    {
        var (names, options) = (Model.Names, Model.Text.Options);
        foreach (var doubt in Model.Root.All("doubt").Where(_ => Options.Trial.Replication == 1))
        {
            Host.Warn($"warning: {doubt.Text("reason")}");
        }

        if (options["clock_precision"] is not null)
        {
            var seconds = Time.InSeconds(Once(options, "clock_precision", 0));
            Time = seconds is >= 1e-6 and <= 86_400
                ? new(Time.Unit, seconds)
                : throw new LogicException("one tick must be from 0.000001 sec to 1 day").At(options.LocationOf("clock_precision"));
            Compiler.Forget();
        }

        foreach (var array in names[NameKind.Array].Select(symbol => new ModelArray(this, symbol)))
        {
            Arrays.Add(array);
            if (
                array.Symbol.Record!.Word("persist") == "keep"
                && Options.Trial.Carried.GetValueOrDefault(array.Symbol.Name) is Value[] kept
                && kept.Length == array.Cells.Length
                && array.Symbol.Record.Word("type") != "expression"
            )
            {
                kept.CopyTo(array.Cells, 0);
            }
            else
            {
                Sheets.Import(array);
            }

            if (array.Symbol.Record.Word("persist") == "keep")
            {
                Options.Trial.Carried[array.Symbol.Name] = array.Cells;
            }
        }

        foreach (var variable in Variables)
        {
            variable.Set(Once(variable.Symbol.Record!, "initial", 0));
            variable.Reset();
        }

        EntityTypes = [.. names[NameKind.Entity].Select(symbol => new EntityType(this, symbol.Record!, symbol.Index))];
        var numbers = LocationNumbers();
        Locations =
        [
            .. names[NameKind.Location]
                .Select(symbol => new Location(
                    this,
                    symbol.Record!,
                    numbers[symbol.Index],
                    Math.Max(numbers[symbol.Index + 1] - numbers[symbol.Index] - 1, 1)
                )),
        ];
        Rows =
        [
            .. Locations.SelectMany(location =>
                location
                    .Stations.Where(_ => location.Stations.Length > 1)
                    .Select(station => (location, new[] { station }))
                    .Prepend((location, location.Stations))
            ),
        ];
        Networks = [.. names[NameKind.Network].Select(symbol => new Network(this, symbol.Record!))];
        Resources = [.. names[NameKind.Resource].Select(symbol => new Resource(this, symbol.Record!, symbol.Index + 1))];
        var processes = Model.Processes.ToLookup(bound => bound.Location?.Index, bound => new Process(this, bound));
        foreach (var (index, location) in Locations.Index())
        {
            location.Processes = [.. processes[index].Concat(processes[null]).OrderBy(process => process.Index)];
        }

        IsBuilt = true;
    }

    /// <summary>Puts the first of each arrival, downtime and shift on the calendar.</summary>
    public void Schedule()
    {
        ShiftOutage.AddAll(this);
        foreach (var station in Locations.SelectMany(location => location.Stations))
        {
            Downtimes.Add(station, station.UnitNumber, station.Location.Record);
        }

        foreach (var unit in Resources.SelectMany(resource => resource.Units))
        {
            Downtimes.Add(unit, unit.Number, unit.Resource.Record);
        }

        Arrivals.Start();
    }

    /// <summary>The first row of each location, and then the row after the last.</summary>
    private int[] LocationNumbers()
    {
        if (locationNumbers is null)
        {
            // While they are worked out, each location has one row.
            var symbols = Model.Names[NameKind.Location];
            locationNumbers = [.. Enumerable.Range(1, symbols.Count + 1)];
            var units = symbols.Select(symbol => (int)Once(symbol.Record!, "units", 1)).ToArray();
            for (var index = 0; index < units.Length; index++)
            {
                locationNumbers[index + 1] = locationNumbers[index] + (units[index] > 1 ? units[index] + 1 : 1);
            }
        }

        return locationNumbers;
    }
}
