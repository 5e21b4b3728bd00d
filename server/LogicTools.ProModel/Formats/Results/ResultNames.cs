namespace LogicTools.ProModel.Formats.Results;

/// <summary>Our names for the tables and columns of ProModel's results.</summary>
internal static class ResultNames
{
    /// <summary>The title of a network's table goes on with the network's name.</summary>
    public const string NodeEntries = "NODE ENTRIES FOR ";

    // By how a title starts, so the longer of two that start alike comes first.
    private static readonly (string Title, string Table)[] Tables =
    [
        ("LOCATIONS COSTING", "location_costs"),
        ("RESOURCES COSTING", "resource_costs"),
        ("ENTITY ACTIVITY COSTING", "entity_costs"),
        ("LOCATION", "locations"),
        ("RESOURCE", "resources"),
        ("ENTITY", "entities"),
        ("FAILED ARRIVALS", "failed_arrivals"),
        (NodeEntries, "node_entries"),
        ("VARIABLES", "variables"),
        ("LOGS", "logs"),
    ];

    private static readonly Dictionary<string, string> TimeUnits = new()
    {
        ["Seconds"] = "sec",
        ["Minutes"] = "min",
        ["Hours"] = "hr",
        ["Days"] = "day",
        ["Weeks"] = "wk",
    };

    // By the heading, without its time unit.
    private static readonly Dictionary<string, string> Fields = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Scheduled"] = "scheduled_time",
        ["Capacity"] = "capacity",
        ["Total Entries"] = "entries",
        ["Blocked Entries"] = "blocked_entries",
        ["Average Per Entry"] = "avg_time_per_entry",
        ["Average Contents"] = "avg_contents",
        ["Maximum Contents"] = "max_contents",
        ["Current Contents"] = "current_contents",
        ["% Util"] = "utilization_pct",
        ["% Empty"] = "empty_pct",
        ["% Partially Occupied"] = "part_occupied_pct",
        ["% Full"] = "full_pct",
        ["% Operation"] = "operation_pct",
        ["% Setup"] = "setup_pct",
        ["% Idle"] = "idle_pct",
        ["% Waiting"] = "waiting_pct",
        ["% Blocked"] = "blocked_pct",
        ["% Down"] = "down_pct",
        ["Units"] = "units",
        ["Number Of Times Used"] = "times_used",
        ["Average Per Usage"] = "avg_time_per_use",
        ["Average Travel To Use"] = "avg_travel_to_use",
        ["Average Travel To Park"] = "avg_travel_to_park",
        ["% Blocked In Travel"] = "blocked_in_travel_pct",
        ["% In Use"] = "in_use_pct",
        ["% Travel To Use"] = "travel_to_use_pct",
        ["% Travel To Park"] = "travel_to_park_pct",
        ["Total Failed"] = "total",
        ["Total Exits"] = "exits",
        ["Current Quantity In System"] = "current",
        ["Average In System"] = "avg_time_in_system",
        ["Average In Move Logic"] = "avg_time_in_move_logic",
        ["Average Wait For Res, etc."] = "avg_time_waiting",
        ["Average In Operation"] = "avg_time_in_operation",
        ["Average Blocked"] = "avg_time_blocked",
        ["% In Move Logic"] = "in_move_logic_pct",
        ["% Wait For Res, etc."] = "waiting_pct",
        ["% In Operation"] = "in_operation_pct",
        ["Total Changes"] = "changes",
        ["Average Per Change"] = "avg_time_per_change",
        ["Minimum Value"] = "min",
        ["Maximum Value"] = "max",
        ["Current Value"] = "current",
        ["Average Value"] = "average",
        ["Number Of Observations"] = "observations",
        ["$ Operation Cost"] = "operation_cost",
        ["% Operation Cost"] = "operation_cost_pct",
        ["$ Resource Cost"] = "resource_cost",
        ["% Resource Cost"] = "resource_cost_pct",
        ["$ Total Cost"] = "total_cost",
        ["% Total Cost"] = "total_cost_pct",

        // No file with resource costs has been seen. These are spelled after the other cost tables.
        ["$ NonUse Cost"] = "non_use_cost",
        ["% NonUse Cost"] = "non_use_cost_pct",
        ["$ Usage Cost"] = "usage_cost",
        ["% Usage Cost"] = "usage_cost_pct",
    };

    /// <summary>Null when we have no such table.</summary>
    public static string? TableOf(string title) =>
        Array.Find(Tables, each => title.StartsWith(each.Title, StringComparison.Ordinal)).Table;

    /// <summary>Null when we have no such field.</summary>
    public static string? FieldOf(string heading) =>
        Fields.GetValueOrDefault(string.Join(' ', heading.Split(' ').Where(word => !TimeUnits.ContainsKey(word))));

    /// <summary>Null when the column holds no times.</summary>
    public static string? TimeUnitOf(string heading) =>
        heading.Split(' ').Select(TimeUnits.GetValueOrDefault).FirstOrDefault(unit => unit is not null);

    /// <summary>Null for the row that sums up a table of costs.</summary>
    /// <param name="first">The row's first text.</param>
    /// <param name="second">Its second, which only a failed arrival has.</param>
    public static string? RecordOf(string title, string first, string second)
    {
        if (title.StartsWith(NodeEntries, StringComparison.Ordinal))
        {
            return $"{title[NodeEntries.Length..]}.{first}";
        }

        if (title.EndsWith("COSTING", StringComparison.Ordinal) && first == "SUM")
        {
            return null;
        }

        // A star marks the total of several units.
        return second == "" ? first.TrimEnd('*') : $"{first} at {second}";
    }
}
