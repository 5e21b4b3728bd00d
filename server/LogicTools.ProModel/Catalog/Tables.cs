using static LogicTools.ProModel.Catalog.FieldKinds;

namespace LogicTools.ProModel.Catalog;

/// <summary>Every table of a model. The floor's own are in <see cref="PlantTables"/>.</summary>
public static class Tables
{
    private const string NumberTypes = "integer=2 real=4";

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
        Flag(0, "disable_cost", "Leaves costs out of the results."),
        Flag(0, "disable_array_export", "Exports no array."),
        Notes(7),
        LogicIn(5, "initialization", LogicKind.Initialization, "Runs before each replication."),
        LogicIn(6, "termination", LogicKind.Termination, "Runs after each replication.")
    )
    {
        IsSingle = true,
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

    private static readonly Table Array = new(
        10,
        "array",
        "name : type [ dimensions",
        "Cells that count from 1 in each dimension.",
        Named(1),
        Choice(3, "type", $"{NumberTypes} string=16 expression=32", "What its cells hold."),
        Key(2, "dimensions", ParameterKind.Count, "The size of each.") with
        {
            Repeats = true,
            Range = (1, int.MaxValue),
        },
        Text(5, "import", "An Excel or .csv file that fills it."),
        Text(6, "import_sheet", "The sheet; the first at first."),
        Text(8, "import_start", "The first cell, as in `B2`."),
        Text(9, "import_end", "The last cell."),
        Text(10, "export", "An .xlsx or .csv file that gets it after the run."),
        Text(11, "export_sheet", "The sheet."),
        Text(12, "export_start", "The first cell."),
        Text(13, "export_end", "The last cell."),
        Flag(21, "export_last_only", "Exports after the last replication alone."),
        Flag(22, "disable_import", "Does not import."),
        Flag(23, "disable_export", "Does not export."),
        Choice(20, "persist", "clear=0 keep=1", "Whether a replication starts with the cells of the one before."),
        Notes(4)
    )
    {
        Declares = NameKind.Array,
    };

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
                new(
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
                                + "Our engine keeps the entity's own size.",
                            Key(1, "number", ParameterKind.Count, "Which, from 1."),
                            Amount(2, "length", "Its length."),
                            Amount(3, "width", "Its width.")
                        ),
                    ],
                },
                PlantTables.Network,
                PlantTables.Resource,
                Process,
                Arrival,
                Blank,
                PlantTables.Calendar,
                PlantTables.Shift,
                new(
                    8,
                    "attribute",
                    "name : type",
                    "A number that each entity, or each location, has.",
                    Named(1),
                    Choice(2, "type", NumberTypes, "What it holds."),
                    Choice(3, "class", "entity=1 location=2", "Who has it."),
                    Notes(4)
                )
                {
                    Declares = NameKind.Attribute,
                },
                new(
                    9,
                    "variable",
                    "name : type = initial",
                    "A number that all logic shares.",
                    Named(2),
                    Choice(3, "type", NumberTypes, "What it holds."),
                    new(4, "initial", ParameterKind.Number, "Its first value."),
                    Stats(5),
                    Choice(6, "basis", "time=1 observation=2", "Whether its average is over time or over its values."),
                    Notes(7)
                )
                {
                    Declares = NameKind.Variable,
                },
                Array,
                new(
                    11,
                    "macro",
                    "name = text",
                    "Text that takes the place of its name wherever that is used. Braces hold text of several lines.",
                    Named(1),
                    new(2, "text", ParameterKind.MacroText, "The text."),
                    Flag(4, "resource_group", "It lists resources, which then also get statistics as one."),
                    Text(5, "parameter", "Its name as a scenario parameter."),
                    Text(6, "prompt", "What that parameter means."),
                    new(7, "minimum", ParameterKind.Number, "The least that a scenario may set."),
                    new(8, "maximum", ParameterKind.Number, "The most.")
                )
                {
                    Declares = NameKind.Macro,
                    BodyField = "text",
                },
                new(
                    12,
                    "subroutine",
                    "name : type",
                    "Logic with a name. Parameters go in brackets after the name, as in `(size: real, count: "
                        + "integer)`.",
                    Named(1),
                    Choice(4, "type", $"none=0 {NumberTypes} interactive=8", "What it returns."),
                    LogicIn(2, "logic", LogicKind.AnyLogic, "What it does.")
                )
                {
                    Declares = NameKind.Subroutine,
                    BodyField = "logic",
                    Children =
                    [
                        new(
                            41,
                            "parameter",
                            "name : type",
                            "A value that the caller gives.",
                            Named(5),
                            Choice(6, "type", NumberTypes, "What it holds.")
                        ),
                    ],
                },
                new(
                    13,
                    "cycle",
                    "name",
                    "How arrivals are spread over time. Within each stretch they come at random.",
                    Named(1),
                    Choice(
                        2,
                        "type",
                        "percent=0 quantity=1",
                        "Whether values are shares of the arrival's quantity, or are multiplied by it."
                    ),
                    Flag(3, "cumulative", "Each value includes those before.")
                )
                {
                    Declares = NameKind.Cycle,
                    Children =
                    [
                        Points(
                            42,
                            Key(
                                5,
                                "time",
                                ParameterKind.Time,
                                "The end of the stretch, in hours unless it has a unit."
                            ),
                            Key(6, "value", ParameterKind.Number, "What comes in it.")
                        ),
                    ],
                },
                new(
                    14,
                    "function",
                    "name",
                    "A table function: straight lines between its points, and 0 outside them.",
                    Named(1)
                )
                {
                    Declares = NameKind.Function,
                    Children =
                    [
                        Points(
                            43,
                            Key(3, "argument", ParameterKind.Number, "In rising order."),
                            Key(4, "value", ParameterKind.Number, "The result there.")
                        ),
                    ],
                },
                new(
                    15,
                    "distribution",
                    "name",
                    "A distribution of your own. Call it with no argument, or with a stream.",
                    Named(1),
                    Choice(
                        2,
                        "type",
                        "discrete=1 continuous=2",
                        "Whether it gives the values themselves, or anything between two."
                    ),
                    Flag(3, "cumulative", "Each percentage includes those before.")
                )
                {
                    Declares = NameKind.Distribution,
                    Children =
                    [
                        Points(
                            44,
                            Key(
                                4,
                                "percent",
                                ParameterKind.Number,
                                "The chance of this value, or of the stretch up to it."
                            ),
                            Key(5, "value", ParameterKind.Number, "The value.")
                        ),
                    ],
                },
                new(
                    16,
                    "file",
                    "name : type = path",
                    "An external file.",
                    Named(1),
                    Choice(
                        2,
                        "type",
                        "read=1 write=2 entity_location=3 arrival=4 shift=5 dll=6 excel=7",
                        "What it is for."
                    ),
                    Text(
                        3,
                        "path",
                        "Where it is, from the model's folder. For a shift, a `.sft` or `.pmcal` calendar."
                    ),
                    Text(4, "prompt", "What to ask when it is missing."),
                    Notes(5)
                )
                {
                    Declares = NameKind.File,
                },
                new(
                    17,
                    "stream",
                    "number",
                    "A stream of random numbers that is not as usual.",
                    Key(1, "number", ParameterKind.Stream, "Which."),
                    new(2, "seed", ParameterKind.Stream, "The seed that it starts from; its own number at first."),
                    Flag(3, "reset", "Every replication draws the same numbers.")
                ),
                new(
                    22,
                    "scenario",
                    "name",
                    "The model with other values for some macros.",
                    Key(1, "name", ParameterKind.Text, "Its name."),
                    Disabled(2)
                )
                {
                    Children =
                    [
                        new(
                            56,
                            "set",
                            "macro = value",
                            "A macro's text in this scenario.",
                            Key(0, "macro", ParameterKind.Macro, "The macro."),
                            Key(1, "value", ParameterKind.MacroText, "Its text.")
                        ),
                    ],
                },
            ],
        };

    private static Table Points(int number, Field first, Field second) =>
        new(number, "point", $"{first.Name} , {second.Name}", "One row.", first, second);
}
