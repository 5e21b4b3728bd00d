using static LogicTools.ProModel.Catalog.FieldKinds;

namespace LogicTools.ProModel.Catalog;

/// <summary>The tables of what stands on the floor, and of when it works.</summary>
internal static class PlantTables
{
    private static readonly Field UnitList = Text(
        9,
        "units",
        "The units that it applies to, as in `1-3, 5`, `none`, or a macro. It is `all` at first."
    );
    private static readonly Field Scheduled = Flag(
        4,
        "scheduled",
        "Takes its time out of the scheduled time, so that it does not count as down."
    );
    private static readonly Field DownAtNode = new(10, "node", ParameterKind.Node, "Where the unit goes for it.");

    public static Table Location { get; } =
        new(
            1,
            "location",
            "name",
            "A place where entities are worked on or wait.",
            Named(2),
            new(
                3,
                "capacity",
                ParameterKind.Count,
                "How many entities each unit holds, or `inf`. By default 1, and on a conveyor as many as fit."
            )
            {
                Also = "Inf",
                Range = (1, Largest),
            },
            new(4, "units", ParameterKind.Count, "How many like stations there are, named `Name.1` and so on.")
            {
                Range = (1, 999),
            },
            Stats(9),
            Choice(
                10,
                "incoming",
                "oldest=1 least_available=3 random=4 last_selected=5 min_attribute=6 max_attribute=7",
                "Which of the waiting entities with the highest priority comes in."
            ),
            new(11, "incoming_attribute", ParameterKind.Attribute, "The attribute for that rule."),
            Choice(
                12,
                "queuing",
                "none=1 fifo=2 lifo=3 max_attribute=4 min_attribute=5 by_type=6",
                "The order in which blocked entities may leave. A queue or conveyor is `fifo` at first."
            ),
            new(13, "queuing_attribute", ParameterKind.Attribute, "The attribute for that rule."),
            Choice(
                14,
                "unit_selection",
                "first=6 longest_empty=1 random=2 turn=3 most=4 fewest_entries=5",
                "Which of the units with room an entity goes to."
            ),
            Amount(16, "cost_rate", "The cost of time in `Wait` and `Use`."),
            Flag(101, "tank", "It holds a fluid, and its capacity is an amount of that. No entity enters it."),
            TimeUnit(20, "cost_per", "The time that the rate is for."),
            Notes(15)
        )
        {
            Declares = NameKind.Location,
            Children =
            [
                new(
                    101,
                    "queue",
                    "",
                    "Makes it a queue, which entities pass along at their own speed.",
                    Amount(1, "length", "Its length.")
                )
                {
                    IsSingle = true,
                },
                new(
                    102,
                    "conveyor",
                    "",
                    "Makes it a conveyor.",
                    Amount(1, "length", "Its length."),
                    Amount(2, "speed", "Distance a minute; it is 60 at first."),
                    Choice(
                        3,
                        "accumulating",
                        "yes=1 no=0",
                        "Whether entities close up behind one that has stopped. Otherwise all stop."
                    ),
                    Choice(
                        4,
                        "orientation",
                        "lengthwise=0 widthwise=1",
                        "Which of an entity's measures takes up the conveyor."
                    )
                )
                {
                    IsSingle = true,
                },
                new(
                    103,
                    "unit",
                    "number",
                    "A unit that differs from the others.",
                    Key(1, "number", ParameterKind.Count, "Which, from 1."),
                    new(2, "capacity", ParameterKind.Count, "Its own capacity.") { Also = "Inf", Range = (1, Largest) },
                    Notes(3)
                ),
                Clock(25, LogicKind.LocationDowntime),
                new(
                    26,
                    "entry_downtime",
                    "",
                    "A downtime after a number of entities have left.",
                    new(1, "frequency", ParameterKind.Count, "Entities between downtimes.")
                    {
                        LogicKind = LogicKind.Schedule,
                        IsRequired = true,
                    },
                    new(2, "first_time", ParameterKind.Count, "Entities before the first.")
                    {
                        LogicKind = LogicKind.Schedule,
                    },
                    UnitList,
                    Disabled(6),
                    DowntimeLogic(LogicKind.LocationDowntime)
                ),
                Usage(27, LogicKind.LocationDowntime),
                new(
                    28,
                    "setup_downtime",
                    "entity after prior",
                    "What happens when an entity of another type than the last comes in.",
                    Key(7, "entity", ParameterKind.Entity, "The type that comes.") with
                    {
                        Also = "All",
                    },
                    new(8, "prior", ParameterKind.Entity, "The type before it; `All` at first.") { Also = "All" },
                    UnitList,
                    Disabled(6),
                    DowntimeLogic(LogicKind.Setup)
                ),
                new(
                    104,
                    "called_downtime",
                    "name",
                    "A downtime that a `Down` statement starts.",
                    Named(1),
                    Priority(2),
                    Scheduled,
                    DowntimeLogic(LogicKind.LocationDowntime)
                )
                {
                    Declares = NameKind.Downtime,
                },
            ],
        };

    public static Table Network { get; } =
        new(
            3,
            "network",
            "name",
            "The paths along which resources and entities move.",
            Named(3),
            Choice(
                4,
                "type",
                "passing=1 non_passing=0 crane=2",
                "Whether one may overtake another. On a crane network, bridges share one pair of rails."
            ),
            Choice(5, "basis", "distance=1 time=0", "Whether segments have distances or times."),
            Amount(101, "bridge_separation", "On a crane network, the least distance between two bridges.")
        )
        {
            Declares = NameKind.Network,
            Children =
            [
                new(
                    54,
                    "node",
                    "name",
                    "A point. Naming it in a segment or an interface also declares it.",
                    Key(1, "name", ParameterKind.Node, "Its name."),
                    new(2, "capacity", ParameterKind.Count, "How many may be at it, or on their way to it.")
                    {
                        Also = "Inf",
                        Range = (1, Largest),
                    },
                    new(
                        101,
                        "rail",
                        ParameterKind.Number,
                        "On a crane network, its distance from the origin along the rails."
                    ),
                    new(102, "bridge", ParameterKind.Number, "The same, along the bridge.")
                ),
                new(
                    51,
                    "segment",
                    "from to end",
                    "A path between two nodes.",
                    Key(1, "from", ParameterKind.Node, "Where it starts."),
                    Key(2, "end", ParameterKind.Node, "Where it ends."),
                    Choice(3, "two_way", "yes=1 no=0", "Whether it also leads back."),
                    Amount(5, "distance", "Its length."),
                    Time(6, "time", "The time along it, on a network by time."),
                    new(4, "speed_factor", ParameterKind.Number, "Multiplies speeds on it.") { Range = (0.01, 99) }
                ),
                new(
                    52,
                    "interface",
                    "node at location",
                    "The node at which a location is reached.",
                    Key(1, "node", ParameterKind.Node, "The node."),
                    Key(2, "location", ParameterKind.Location, "The location.")
                ),
                new(
                    53,
                    "mapping",
                    "from to through",
                    "Sends traffic from a node along one of its segments, and not the shortest way.",
                    Key(1, "from", ParameterKind.Node, "Where the choice is made."),
                    Key(0, "through", ParameterKind.Node, "The next node."),
                    new(
                        0,
                        "destinations",
                        ParameterKind.Node,
                        "The ends that it applies to. With none, all that no other mapping names; "
                            + "but several with none at one node leave the shortest ways."
                    )
                    {
                        Repeats = true,
                    }
                ),
            ],
        };

    public static Table Resource { get; } =
        new(
            4,
            "resource",
            "name",
            "People or equipment that entities and downtimes take and give back.",
            Named(2),
            new(3, "units", ParameterKind.Count, "How many there are; 1 at first.") { Range = (0, 999) },
            Stats(6),
            new(7, "network", ParameterKind.Network, "The network that it moves on. With none, it is static."),
            new(18, "home", ParameterKind.Node, "Where it starts; the network's first node at first."),
            Flag(19, "return_home", "Goes home when it has no work."),
            new(20, "off_shift_node", ParameterKind.Node, "Where it goes off shift."),
            new(21, "break_node", ParameterKind.Node, "Where it takes breaks."),
            Choice(
                8,
                "resource_search",
                "closest=1 longest_idle=2 least_utilized=3 first=0",
                "Which free unit is taken. With no network, `closest` takes the least utilized."
            ),
            Choice(
                9,
                "entity_search",
                "oldest=1 closest=2 min_attribute=3 max_attribute=4",
                "Which of the requests with the highest priority a free unit serves."
            ),
            new(10, "search_attribute", ParameterKind.Attribute, "The attribute for that rule."),
            Amount(
                12,
                "speed_empty",
                "Distance a minute: 150 feet or 50 meters at first. "
                    + "A crane's speeds and accelerations are pairs, for bridge and hoist: `50, 30`.",
                LogicKind.Schedule
            ),
            Amount(13, "speed_full", "The same, with an entity.", LogicKind.Routing),
            Amount(14, "acceleration", "Distance a second, each second.", LogicKind.Schedule),
            Amount(15, "deceleration", "Distance a second, each second.", LogicKind.Schedule),
            Time(16, "pickup_time", "In seconds, unless it has a unit.", LogicKind.Routing),
            Time(17, "deposit_time", "In seconds, unless it has a unit.", LogicKind.Routing),
            Amount(27, "cost_rate", "The cost of each unit's time."),
            TimeUnit(30, "cost_per", "The time that the rate is for."),
            Amount(29, "cost_per_use", "The cost of taking it."),
            Notes(26)
        )
        {
            Declares = NameKind.Resource,
            Children =
            [
                Clock(31, LogicKind.ResourceDowntime, DownAtNode),
                Usage(32, LogicKind.ResourceDowntime, DownAtNode),
                new(
                    33,
                    "work_search",
                    "node",
                    "Where a unit that is freed at a node looks for work first.",
                    Key(1, "node", ParameterKind.Node, "The node."),
                    Choice(2, "exclusive", "no=2 yes=1", "It looks nowhere else."),
                    Key(0, "locations", ParameterKind.Location, "In order.") with
                    {
                        Repeats = true,
                    }
                ),
                new(
                    34,
                    "park_search",
                    "node",
                    "Where a unit with no work goes from a node.",
                    Key(1, "node", ParameterKind.Node, "The node."),
                    Key(0, "nodes", ParameterKind.Node, "The first with room is taken.") with
                    {
                        Repeats = true,
                    }
                ),
                new(
                    35,
                    "node_logic",
                    "node",
                    "What a unit does at a node.",
                    Key(1, "node", ParameterKind.Node, "The node."),
                    LogicIn(2, "entry", LogicKind.NodeEntry, "Runs when it has come."),
                    LogicIn(3, "exit", LogicKind.NodeExit, "Runs before it leaves.")
                ),
            ],
        };

    public static Table Calendar { get; } =
        new(105, "calendar", "name", "A working week. It stands in for ProModel's calendar file.", Named(1))
        {
            Declares = NameKind.Calendar,
            Children =
            [
                Hours(106, "work", "Working hours. They may run past midnight."),
                Hours(107, "break", "A break within working hours."),
            ],
        };

    public static Table Shift { get; } =
        new(
            7,
            "shift",
            "",
            "Puts locations and resources on a calendar.",
            Priority(1, "end_priority", LogicKind.Once),
            Priority(2, "off_shift_priority", LogicKind.Once),
            Priority(3, "break_start_priority", LogicKind.Once),
            Priority(4, "break_priority", LogicKind.Once),
            Disabled(9),
            LogicIn(5, "pre_off_shift", LogicKind.PreShift, "Runs when the shift is due to end."),
            LogicIn(6, "off_shift", LogicKind.Shift, "Runs when it has ended."),
            LogicIn(7, "pre_break", LogicKind.PreShift, "Runs when a break is due."),
            LogicIn(8, "break", LogicKind.Shift, "Runs when it has begun.")
        )
        {
            Children =
            [
                new(
                    40,
                    "calendar",
                    "name",
                    "The calendar, from a time on.",
                    Key(13, "name", ParameterKind.Calendar, "A `calendar`, or a `file` of the type `shift`."),
                    Time(14, "start", "When it takes over from the one before.", LogicKind.Once)
                ),
                new(
                    38,
                    "location",
                    "name",
                    "A location on this shift.",
                    Key(10, "name", ParameterKind.Location, "The location."),
                    UnitList with
                    {
                        Number = 101,
                    }
                ),
                new(
                    39,
                    "resource",
                    "name",
                    "A resource on this shift.",
                    Key(11, "name", ParameterKind.Resource, "The resource."),
                    UnitList with
                    {
                        Number = 12,
                    }
                ),
            ],
        };

    private static Field DowntimeLogic(LogicKind place) => LogicIn(5, "logic", place, "It is down until this ends.");

    private static Table Clock(int number, LogicKind place, params Field[] more) =>
        new(
            number,
            "clock_downtime",
            "",
            "A downtime that comes by the clock.",
            [
                Time(1, "frequency", "From when one is due to when the next is. With none, there is only the first."),
                Time(2, "first_time", "When the first is due; after the frequency at first."),
                Priority(3),
                Scheduled,
                UnitList,
                .. more,
                Disabled(6),
                DowntimeLogic(place),
            ]
        );

    private static Table Usage(int number, LogicKind place, params Field[] more) =>
        new(
            number,
            "usage_downtime",
            "",
            "A downtime that comes after a time at work.",
            [
                Time(1, "frequency", "The time at work between two.") with
                {
                    IsRequired = true,
                },
                Time(2, "first_time", "The time at work before the first."),
                Priority(3),
                UnitList,
                .. more,
                Disabled(6),
                DowntimeLogic(place),
            ]
        );

    private static Table Hours(int number, string keyword, string description) =>
        new(
            number,
            keyword,
            "days from start to end",
            description,
            Key(1, "days", ParameterKind.Text, "As in `mon-fri` or `mon, wed`."),
            Key(2, "start", ParameterKind.Text, "A time of day, as in `8:00` or `8 am`."),
            Key(3, "end", ParameterKind.Text, "A time of day, as in `16:30`.")
        );
}
