using static LogicTools.ProModel.Catalog.FieldKinds;

namespace LogicTools.ProModel.Catalog;

/// <summary>
/// Every table of a model. The floor's are in <see cref="PlantTables"/>, and those of its data in
/// <see cref="DataTables"/>.
/// </summary>
public static class Tables
{
    private static readonly Table Model = new(
        18,
        "model",
        "",
        "General information and run options.",
        Text(1, "title", "What reports are headed with."),
        Choice(2, "time_units", "min=2 sec=1 hr=3 day=4", "The unit of times that have none, and of results."),
        Choice(3, "distance_units", "feet=1 meters=2", "The unit of distances and speeds."),
        Time(
            0,
            "run_length",
            "How long a replication runs after its warm-up. With none, until nothing is left to do.",
            LogicKind.Once
        ),
        Time(0, "warmup", "How long it runs before statistics are kept.", LogicKind.Once),
        new(0, "replications", ParameterKind.Count, "How many times it runs.") { Range = (1, Largest) },
        Text(
            101,
            "start",
            "The date and time at clock 0, as in `2030-01-07 06:00`. With none, it is a Monday at 0:00."
        ),
        Time(
            0,
            "clock_precision",
            "One tick of the clock: 0.001 min at first, or 0.01 sec in a model in seconds.",
            LogicKind.Once
        ),
        Choice(
            0,
            "reporting",
            "standard=0 batch_mean=1 periodic=2",
            "Whether each interval gets statistics of its own."
        ),
        Time(0, "interval", "The length of a batch or period.", LogicKind.Once),
        Choice(0, "common_random_numbers", "yes=1 no=0", "Whether every scenario draws the same numbers."),
        Flag(0, "skip_downtimes_off_shift", "Drops a resource's downtime that falls due while it is off shift."),
        Flag(0, "ends_when_idle", "Ends the run early once nothing is left to happen, as ProModel does."),
        Flag(0, "disable_cost", "Leaves costs out of the results."),
        Flag(0, "disable_array_export", "Exports no array."),
        Notes(7),
        LogicIn(5, "initialization", LogicKind.Initialization, "Runs before each replication."),
        LogicIn(6, "termination", LogicKind.Termination, "Runs after each replication.")
    )
    {
        IsSingle = true,
    };

    private static readonly Table Entity = new(
        2,
        "entity",
        "name",
        "A type of thing that moves through the model.",
        Named(2),
        Amount(
            3,
            "speed",
            "Distance a minute, in queues and on networks: 150 feet or 50 meters at first.",
            LogicKind.Routing
        ),
        Stats(4),
        Amount(101, "length", "The room that it takes on a conveyor."),
        Amount(102, "width", "The same, on a widthwise conveyor."),
        Amount(8, "initial_cost", "Its cost when it comes."),
        Notes(5)
    )
    {
        Declares = NameKind.Entity,
        Children =
        [
            new(
                108,
                "graphic",
                "number",
                "A picture of another size, which a `Graphic` statement chooses. "
                    + "Its size counts on the conveyors that the entity then enters.",
                Key(1, "number", ParameterKind.Count, "Which, from 1."),
                Amount(2, "length", "Its length."),
                Amount(3, "width", "Its width.")
            ),
        ],
    };

    private static readonly Table Route = new(
        20,
        "route",
        "output to destination , priority by rule argument",
        "One line of a routing block. Its braces hold its move logic.",
        Key(6, "output", ParameterKind.Entity, "What the entity is called from here on; `All` keeps its type.") with
        {
            Also = "All",
            LogicKind = LogicKind.Routing,
        },
        Key(7, "destination", ParameterKind.Location, "Where it goes, or `Exit`.") with
        {
            Also = "Exit",
            LogicKind = LogicKind.Routing,
        },
        new(8, "priority", ParameterKind.Priority, "For getting into the destination; 0 at first.")
        {
            LogicKind = LogicKind.Routing,
        },
        Choice(
            12,
            "rule",
            "first=1 most=2 turn=3 join=4 load=5 send=6 full=7 alt=8 probability=9 condition=10 random=11 "
                + "lu=12 empty=13 cont=14 backup=15 dep=16",
            "How the line is chosen."
        ),
        new(0, "argument", ParameterKind.Condition, "The probability, or the condition.")
        {
            LogicKind = LogicKind.Routing,
        },
        LogicIn(15, "logic", LogicKind.Move, "Runs once the destination is claimed.")
    )
    {
        HasNoKeyword = true,
        BodyField = "logic",
    };

    private static readonly Table Process = new(
        19,
        "process",
        "entity at location",
        "What an entity does at a location, and where it goes next.",
        Key(1, "entity", ParameterKind.Entity, "The type, or `All`.") with
        {
            Also = "All",
        },
        Key(3, "location", ParameterKind.Location, "The location, or `All`.") with
        {
            Also = "All",
        },
        Flag(2, "preemption", "It runs only for an entity that is preempted here."),
        LogicIn(4, "operation", LogicKind.Operation, "Runs when the entity has come in.")
    )
    {
        Children =
        [
            new(
                0,
                "routing",
                "",
                "A routing block. Each entity that it gives takes one of its lines.",
                new(11, "quantity", ParameterKind.Count, "How many entities it gives; 1 at first.")
                {
                    LogicKind = LogicKind.Routing,
                },
                Flag(10, "new_entity", "It gives new entities, and the main one must take another block.")
            )
            {
                Children = [Route],
            },
        ],
    };

    private static readonly Table Arrival = new(
        6,
        "arrival",
        "entity at location",
        "Entities that come into the model. Those that find no room are lost.",
        Key(1, "entity", ParameterKind.Entity, "Their type."),
        Key(2, "location", ParameterKind.Location, "Where they come."),
        Amount(3, "quantity", "How many each time: 1 at first, or `inf` to fill the location.", LogicKind.Schedule) with
        {
            Also = "Inf",
        },
        new(4, "cycle", ParameterKind.Cycle, "Spreads each quantity over time."),
        Time(5, "first_time", "When the first come; 0 at first."),
        new(
            6,
            "occurrences",
            ParameterKind.Count,
            "How many times, or `inf`. At first it is endless with a frequency, and 1 without."
        )
        {
            Also = "Inf",
            LogicKind = LogicKind.Schedule,
        },
        Time(7, "frequency", "The time between two."),
        Time(19, "offset", "Added to each time."),
        Time(18, "variation", "Drawn for each time and added to it. The next does not move."),
        Disabled(9),
        LogicIn(8, "logic", LogicKind.Arrival, "Runs for each entity as it comes.")
    );

    private static readonly Table Doubt = new(
        0,
        "doubt",
        "reason",
        "Something in a `.mod` file that could not be read for certain. Delete it when you have put the model right.",
        Key(0, "reason", ParameterKind.Text, "What is in doubt."),
        Flag(0, "stops_run", "The model is not run, since its results would be wrong.")
    );

    private static readonly Table Blank = new(
        0,
        "blank",
        "table",
        "A row of a `.mod` file that names no entity and no location. "
            + "It does nothing, but counts in ProModel's numbering.",
        Choice(0, "table", "process=19 arrival=6", "The table that it is in.")
    );

    /// <summary>
    /// Its children are the tables at the top of a file, in the order in which a converted model has them.
    /// </summary>
    public static Table Root { get; } =
        new(0, "file", "", "")
        {
            Children =
            [
                Doubt,
                Model,
                PlantTables.Location,
                Entity,
                PlantTables.Network,
                PlantTables.Resource,
                Process,
                Arrival,
                Blank,
                PlantTables.Calendar,
                PlantTables.Shift,
                DataTables.Attribute,
                DataTables.Variable,
                DataTables.Array,
                DataTables.Macro,
                DataTables.Subroutine,
                DataTables.Cycle,
                DataTables.Function,
                DataTables.Distribution,
                DataTables.File,
                DataTables.Stream,
                DataTables.Scenario,
            ],
        };
}
