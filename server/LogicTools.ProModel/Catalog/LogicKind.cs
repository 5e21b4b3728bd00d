using LogicTools.Core.Text;

namespace LogicTools.ProModel.Catalog;

/// <summary>The kinds of field in which an expression or logic can stand.</summary>
[Flags]
public enum LogicKind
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
public static class Validity
{
    public const LogicKind LocationAttributes = LogicKind.WithEntity | LogicKind.LocationDowntime;
    public const LogicKind SystemFunctions = LogicKind.Anywhere & ~LogicKind.Once;
    public const LogicKind Costs = LogicKind.Operation | LogicKind.Move;
    public const LogicKind Resources = LogicKind.Process | LogicKind.Move | LogicKind.Downtime;
    public const LogicKind Waits = Resources | LogicKind.Independent;
    public const LogicKind WaitUntil =
        LogicKind.Process | LogicKind.Move | LogicKind.Node | LogicKind.AnyShift | LogicKind.Independent;
    public const LogicKind Graphic =
        LogicKind.Process | LogicKind.Arrival | LogicKind.Move | LogicKind.ResourceDowntime | LogicKind.Node;
    public const LogicKind AfterStart = LogicKind.AnyLogic & ~(LogicKind.Initialization | LogicKind.Termination);

    private static readonly (LogicKind LogicKind, string Words)[] Names =
    [
        (LogicKind.Anywhere, "any field"),
        (LogicKind.AnyLogic, "any logic"),
        (LogicKind.Once, "a field that is worked out once, before the run"),
        (LogicKind.Schedule, "the times and quantities of arrivals and downtimes"),
        (LogicKind.Routing, "routing and speed fields"),
        (LogicKind.Initialization, "initialization logic"),
        (LogicKind.Termination, "termination logic"),
        (LogicKind.Arrival, "arrival logic"),
        (LogicKind.Operation, "operation logic"),
        (LogicKind.Preemption, "a preemption process"),
        (LogicKind.Move, "move logic"),
        (LogicKind.LocationDowntime, "a location's downtime logic"),
        (LogicKind.Setup, "setup logic"),
        (LogicKind.ResourceDowntime, "a resource's downtime logic"),
        (LogicKind.NodeEntry, "node entry logic"),
        (LogicKind.NodeExit, "node exit logic"),
        (LogicKind.PreShift, "pre-off-shift and pre-break logic"),
        (LogicKind.Shift, "off-shift and break logic"),
        (LogicKind.Independent, "an independent subroutine"),
    ];

    public static string Describe(this LogicKind places)
    {
        List<string> parts = [];
        foreach (var (place, words) in Names.Where(name => places.HasFlag(name.LogicKind)))
        {
            parts.Add(words);
            places &= ~place;
        }

        return Wording.OneOf(parts);
    }
}
