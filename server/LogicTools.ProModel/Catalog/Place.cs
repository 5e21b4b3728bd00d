using LogicTools.Core.Text;

namespace LogicTools.ProModel.Catalog;

/// <summary>The kinds of field in which an expression or logic can stand.</summary>
[Flags]
public enum Place
{
    None = 0,
    Once = 1 << 0,
    Schedule = 1 << 1,
    Routing = 1 << 2,
    Initialization = 1 << 3,
    Termination = 1 << 4,
    Arrival = 1 << 5,
    Operation = 1 << 6,
    Preemption = 1 << 7,
    Move = 1 << 8,
    LocationDowntime = 1 << 9,
    Setup = 1 << 10,
    ResourceDowntime = 1 << 11,
    NodeEntry = 1 << 12,
    NodeExit = 1 << 13,
    PreShift = 1 << 14,
    Shift = 1 << 15,
    Independent = 1 << 16,
    AnyLogic = (Independent << 1) - Initialization,
    Anywhere = AnyLogic | Once | Schedule | Routing,
    Process = Operation | Preemption,
    AnyShift = PreShift | Shift,
    Downtime = LocationDowntime | Setup | ResourceDowntime | AnyShift,
    Node = NodeEntry | NodeExit,
    WithEntity = Process | Arrival | Routing | Move | Setup,
}

/// <summary>What is valid where: the vendor's table of expression and statement groups, by group.</summary>
public static class Places
{
    public const Place LocationAttributes = Place.WithEntity | Place.LocationDowntime;
    public const Place SystemFunctions = Place.Anywhere & ~Place.Once;
    public const Place Costs = Place.Operation | Place.Move;
    public const Place Resources = Place.Process | Place.Move | Place.Downtime;
    public const Place Waits = Resources | Place.Independent;
    public const Place WaitUntil = Place.Process | Place.Move | Place.Node | Place.AnyShift | Place.Independent;
    public const Place Graphic = Place.Process | Place.Arrival | Place.Move | Place.ResourceDowntime | Place.Node;
    public const Place AfterStart = Place.AnyLogic & ~(Place.Initialization | Place.Termination);

    private static readonly (Place Place, string Words)[] Names =
    [
        (Place.Anywhere, "any field"),
        (Place.AnyLogic, "any logic"),
        (Place.Once, "a field that is worked out once, before the run"),
        (Place.Schedule, "the times and quantities of arrivals and downtimes"),
        (Place.Routing, "routing and speed fields"),
        (Place.Initialization, "initialization logic"),
        (Place.Termination, "termination logic"),
        (Place.Arrival, "arrival logic"),
        (Place.Operation, "operation logic"),
        (Place.Preemption, "a preemption process"),
        (Place.Move, "move logic"),
        (Place.LocationDowntime, "a location's downtime logic"),
        (Place.Setup, "setup logic"),
        (Place.ResourceDowntime, "a resource's downtime logic"),
        (Place.NodeEntry, "node entry logic"),
        (Place.NodeExit, "node exit logic"),
        (Place.PreShift, "pre-off-shift and pre-break logic"),
        (Place.Shift, "off-shift and break logic"),
        (Place.Independent, "an independent subroutine"),
    ];

    public static string Describe(this Place places)
    {
        List<string> parts = [];
        foreach (var (place, words) in Names.Where(name => places.HasFlag(name.Place)))
        {
            parts.Add(words);
            places &= ~place;
        }

        return Wording.OneOf(parts);
    }
}
