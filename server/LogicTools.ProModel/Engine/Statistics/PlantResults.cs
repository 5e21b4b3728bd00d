using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Engine;

/// <summary>A model's statistics, under the names that the results file gives them.</summary>
internal sealed class PlantResults(Plant plant)
{
    private static readonly (Activity Activity, string Field, string Share)[] Activities =
    [
        (Activity.Moving, "avg_time_in_move_logic", "in_move_logic_pct"),
        (Activity.Waiting, "avg_time_waiting", "waiting_pct"),
        (Activity.Operating, "avg_time_in_operation", "in_operation_pct"),
        (Activity.Blocked, "avg_time_blocked", "blocked_pct"),
    ];

    private static readonly (StationState State, string Field)[] SingleStates =
    [
        (StationState.Operation, "operation_pct"),
        (StationState.Setup, "setup_pct"),
        (StationState.Idle, "idle_pct"),
        (StationState.Waiting, "waiting_pct"),
        (StationState.Blocked, "blocked_pct"),
        (StationState.Down, "down_pct"),
    ];

    private static readonly (StationState State, string Field)[] MultipleStates =
    [
        (StationState.Empty, "empty_pct"),
        (StationState.PartOccupied, "part_occupied_pct"),
        (StationState.Full, "full_pct"),
        (StationState.Down, "down_pct"),
    ];

    private static readonly (UnitState State, string Field)[] UnitStates =
    [
        (UnitState.InUse, "in_use_pct"),
        (UnitState.TravelToUse, "travel_to_use_pct"),
        (UnitState.TravelToPark, "travel_to_park_pct"),
        (UnitState.Idle, "idle_pct"),
        (UnitState.Down, "down_pct"),
    ];

    private readonly List<ResultTable> reports = [];
    private readonly Dictionary<string, int> reportNames = [];
    private long since;

    public OrderedDictionary<string, Tally> Logs { get; } = [];
    public IReadOnlyList<ResultTable> Reports => reports;

    public static double Percent(double part, double whole) => 100 * Tally.Ratio(part, whole);

    public double Scheduled(Station station) => plant.Calendar.Now - since - station[StationState.Unscheduled];

    public double Utilization(Station[] stations) =>
        Percent(
            stations.Sum(station => station.Occupancy),
            stations.Sum(station => station.Capacity * Scheduled(station))
        );

    public static double Utilization(ResourceUnit[] units) =>
        Percent(units.Sum(unit => (double)unit.BusyTicks), Scheduled(units));

    public Tally Log(string title) => Logs.TryGetValue(title, out var log) ? log : Logs[title] = new();

    public void Report(string name)
    {
        var count = reportNames[name] = reportNames.GetValueOrDefault(name) + 1;
        if (reports.Count > 1_000_000)
        {
            throw new LogicException("the run has made more than 100,000 reports");
        }

        reports.AddRange(Tables().Select(table => table with { Period = count == 1 ? name : $"{name}{count}" }));
    }

    public void Reset()
    {
        since = plant.Calendar.Now;
        plant.Locations.SelectMany(location => location.Stations).ToList().ForEach(station => station.Reset());
        plant.Resources.SelectMany(resource => resource.Units).ToList().ForEach(unit => unit.Reset());
        plant
            .Networks.SelectMany(network => network.Nodes)
            .ToList()
            .ForEach(node => node.Entries = node.BlockedEntries = 0);
        plant.Arrivals.Losses.Reset();
        Logs.Values.ToList().ForEach(log => log.Reset());
        Array.ForEach(plant.EntityTypes, type => type.Reset());
        Array.ForEach(plant.Variables, variable => variable.Reset());
        plant.Tanks?.Reset();
    }

    public List<ResultTable> Tables()
    {
        var locations = plant.Locations.SelectMany(location => WithUnits(location.Name, location.Stations)).ToList();
        var resources = plant
            .Resources.SelectMany(resource => WithUnits(resource.Name, resource.Units))
            .Concat(Groups())
            .ToList();
        List<ResultTable> tables =
        [
            new("locations", locations.ConvertAll(each => Describe(each.Name, each.Units)))
            {
                Blocks =
                [
                    [
                        "capacity",
                        "entries",
                        "avg_time_per_entry",
                        "avg_contents",
                        "max_contents",
                        "current_contents",
                        "utilization_pct",
                    ],
                    [.. SingleStates.Select(each => each.Field)],
                    [.. MultipleStates.Select(each => each.Field)],
                ],
            },
            new("entities", [.. plant.EntityTypes.Select(Describe)])
            {
                Blocks =
                [
                    ["exits", "current", "avg_time_in_system", .. Activities.Select(each => each.Field)],
                ],
            },
            new("resources", resources.ConvertAll(each => Describe(each.Name, each.Units)))
            {
                Blocks =
                [
                    ["units", "times_used", "avg_time_per_use", "utilization_pct"],
                    [.. UnitStates.Select(each => each.Field)],
                ],
            },
            new("variables", [.. plant.Variables.Select(Describe)]),
            new(
                "failed_arrivals",
                [.. plant.Arrivals.Losses.All.Select(loss => new ResultRecord(loss.Name, ("total", loss.Total)))]
            ),
            new(
                "node_entries",
                [
                    .. plant.Networks.SelectMany(network =>
                        network.Nodes.Select(node => new ResultRecord(
                            $"{network.Name}.{node.Name}",
                            ("entries", node.Entries),
                            ("blocked_entries", node.BlockedEntries)
                        ))
                    ),
                ]
            ),
            new(
                "logs",
                [
                    .. Logs.Select(log => new ResultRecord(
                        log.Key,
                        ("observations", log.Value.Count),
                        ("min", log.Value.Count > 0 ? log.Value.Lowest : null),
                        ("max", log.Value.Count > 0 ? log.Value.Highest : null),
                        ("average", log.Value.Mean)
                    )),
                ]
            ),
        ];
        return plant.Plan.Run.ReportsCosts ? [.. tables, .. Costs(locations, resources)] : tables;
    }

    private static double Scheduled(ResourceUnit[] units) => OnDuty(units) - units.Sum(unit => unit.Overtime.Ticks);

    /// <summary>The scheduled time and the overtime, over which the states add up.</summary>
    private static double OnDuty(ResourceUnit[] units) =>
        units.Sum(unit => (double)unit.States.Total - unit.States[UnitState.Unscheduled]);

    private static IEnumerable<(string Name, T[] Units)> WithUnits<T>(string name, T[] units)
        where T : Asset =>
        units.Length > 1 ? units.Select(unit => (unit.Name, new[] { unit })).Prepend((name, units)) : [(name, units)];

    /// <summary>Each amount, with its share of the sum over all.</summary>
    private static ResultTable CostTable<T>(
        string name,
        IEnumerable<T> all,
        IEnumerable<(string Name, T[] Units)> records,
        params (string Field, Func<T, double> Amount)[] parts
    )
    {
        (string Field, Func<T, double> Amount)[] columns =
        [
            .. parts.Length > 1 ? parts : [],
            ("total_cost", unit => parts.Sum(part => part.Amount(unit))),
        ];
        var sums = Array.ConvertAll(columns, column => all.Sum(column.Amount));
        return new(
            name,
            [
                .. records.Select(record => new ResultRecord(
                    record.Name,
                    [
                        .. columns.SelectMany(
                            (column, index) =>
                                record.Units.Sum(column.Amount) is var amount
                                    ? [(column.Field, amount), ($"{column.Field}_pct", Percent(amount, sums[index]))]
                                    : Array.Empty<(string, double?)>()
                        ),
                    ]
                )),
            ]
        )
        {
            IsMinor = Array.TrueForAll(sums, sum => sum == 0),
        };
    }

    private IEnumerable<(string Name, ResourceUnit[] Units)> Groups() =>
        from pool in plant.Plan.ResourceGroups
        select (pool.Name, pool.Resources.SelectMany(resource => plant.Resources[resource].Units).ToArray());

    private IEnumerable<ResultTable> Costs(
        List<(string, Station[])> locations,
        List<(string, ResourceUnit[])> resources
    )
    {
        var units = plant.Resources.SelectMany(resource => resource.Units).ToList();
        return
        [
            CostTable(
                "location_costs",
                plant.Locations.SelectMany(location => location.Stations),
                locations,
                ("operation_cost", station => station.OperationCost),
                ("resource_cost", station => station.ResourceCost)
            ),
            CostTable(
                "resource_costs",
                units,
                resources,
                ("non_use_cost", unit => unit.Rate * (OnDuty([unit]) - unit.BusyTicks) / unit.Resource.TicksPerRate),
                ("usage_cost", unit => unit.UsageCost + unit.UnsettledCost)
            ),
            CostTable(
                "entity_costs",
                plant.EntityTypes,
                plant.EntityTypes.Select(type => (type.Name, new[] { type })),
                ("", type => type.Cost)
            ),
        ];
    }

    private static double? Share(double part, double whole) => 100 * Tally.MeanOf(part, whole);

    private double? Mean(double ticks, double count) => count == 0 ? null : plant.Time.InUnits(ticks / count);

    private ResultRecord Describe(string name, Station[] units)
    {
        if (plant.Tanks?.TankAt(units[0].Location) is { } tank)
        {
            return tank.Describe() with { Name = name };
        }

        var scheduled = units.Sum(Scheduled);
        var entries = units.Sum(unit => unit.Entries);
        var states = units.Any(unit => unit.Capacity == 1) ? SingleStates : [];
        return new(
            name,
            [
                ("scheduled_time", plant.Time.InUnits(scheduled)),
                ("capacity", units.Sum(unit => (double)unit.Capacity)),
                ("entries", entries),
                ("avg_time_per_entry", Mean(units.Sum(unit => unit.Area), entries)),
                ("avg_contents", scheduled > 0 ? units.Sum(unit => Tally.Ratio(unit.Area, Scheduled(unit))) : null),
                ("max_contents", units.Sum(unit => unit.MostContents)),
                ("current_contents", units.Sum(unit => unit.Contents)),
                ("utilization_pct", scheduled > 0 ? Utilization(units) : null),
                .. states
                    .Union(units.Any(unit => unit.Capacity > 1) ? MultipleStates : [])
                    .Select(each => (each.Field, Share(units.Sum(unit => (double)unit[each.State]), scheduled))),
            ]
        );
    }

    private ResultRecord Describe(EntityType type)
    {
        var total = Activities.Sum(each => (double)type[each.Activity]);
        return new(
            type.Name,
            [
                ("exits", type.Exits),
                ("current", type.Current),
                ("avg_time_in_system", Mean(total, type.Exits)),
                .. Activities.Select(each => (each.Field, Mean(type[each.Activity], type.Exits))),
                .. Activities.Select(each => (each.Share, Share(type[each.Activity], total))),
            ]
        );
    }

    private ResultRecord Describe(string name, ResourceUnit[] units)
    {
        double Ticks(UnitState state) => units.Sum(unit => (double)unit.States[state]);
        var scheduled = Scheduled(units);
        var uses = units.Sum(unit => unit.TimesUsed);
        return new(
            name,
            [
                ("units", units.Length),
                ("scheduled_time", plant.Time.InUnits(scheduled)),
                ("times_used", uses),
                ("avg_time_per_use", Mean(Ticks(UnitState.InUse), uses)),
                ("avg_travel_to_use", Mean(Ticks(UnitState.TravelToUse), uses)),
                ("avg_travel_to_park", Mean(Ticks(UnitState.TravelToPark), units.Sum(unit => unit.TimesParked))),
                ("blocked_in_travel_pct", Share(units.Sum(unit => unit.BlockedTicks), OnDuty(units))),
                ("utilization_pct", scheduled > 0 ? Utilization(units) : null),
                .. UnitStates.Select(each => (each.Field, Share(Ticks(each.State), OnDuty(units)))),
            ]
        );
    }

    private ResultRecord Describe(Variable variable) =>
        new(
            variable.Plan.Name,
            ("changes", variable.Changes.Count),
            ("avg_time_per_change", Mean(variable.ChangedAt - since, variable.Changes.Count)),
            ("min", variable.Lowest),
            ("max", variable.OverTime.Highest),
            ("current", variable.Value),
            ("average", variable.Plan.IsTimeWeighted ? variable.OverTime.Mean : variable.Changes.Mean)
        );
}
