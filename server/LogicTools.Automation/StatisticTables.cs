using LogicTools.Core.Text;
using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Automation;

/// <summary>The manual's numbers for tables of statistics, and for their fields.</summary>
internal static class StatisticTables
{
    /// <summary>
    /// In each list, the fields before the bar are in reports only. Those after it can also be read during a run.
    /// </summary>
    private static readonly Dictionary<int, (string Table, string Fields)> ByNumber = new()
    {
        [1] = (
            "locations",
            "scheduled_time capacity | entries avg_time_per_entry avg_contents max_contents current_contents "
                + "utilization_pct"
        ),
        [2] = ("locations", "scheduled_time | operation_pct setup_pct idle_pct waiting_pct blocked_pct down_pct"),
        [3] = ("locations", "scheduled_time | empty_pct part_occupied_pct full_pct down_pct"),
        [5] = (
            "resources",
            "units scheduled_time | times_used avg_time_per_use avg_travel_to_use avg_travel_to_park "
                + "blocked_in_travel_pct utilization_pct"
        ),
        [6] = ("resources", "scheduled_time | in_use_pct travel_to_use_pct travel_to_park_pct idle_pct down_pct"),
        [7] = ("node_entries", "entries blocked_entries"),
        [8] = ("failed_arrivals", "total"),
        [9] = (
            "entities",
            "exits current avg_time_in_system avg_time_in_move_logic avg_time_waiting avg_time_in_operation "
                + "avg_time_blocked"
        ),
        [10] = ("entities", "in_move_logic_pct waiting_pct in_operation_pct blocked_pct"),
        [12] = ("variables", "changes avg_time_per_change min max current average"),
        [13] = ("logs", "observations min max average"),
        [14] = (
            "location_costs",
            "operation_cost operation_cost_pct resource_cost resource_cost_pct total_cost total_cost_pct"
        ),
        [16] = ("resource_costs", "non_use_cost non_use_cost_pct usage_cost usage_cost_pct total_cost total_cost_pct"),
        [17] = ("entity_costs", "total_cost total_cost_pct"),
    };

    public static (string Table, string[] Fields)? InReport(int number) =>
        ByNumber.TryGetValue(number, out var found)
            ? (found.Table, found.Fields.Split(['|', ' '], StringSplitOptions.RemoveEmptyEntries))
            : null;

    /// <param name="part">A unit, a node, or the location of a failed arrival; 0 for the whole.</param>
    /// <returns>Null for a mean over nothing.</returns>
    public static double? Read(RunResults results, int table, int record, int statistic, int part)
    {
        if (!ByNumber.TryGetValue(table, out var found))
        {
            throw new AutomationException(ResultCode.InvalidTable, $"there is no table of statistics {table}");
        }

        var (name, fields) = found;
        var field =
            fields.Split('|')[^1].Trim().Split(' ').ElementAtOrDefault(statistic - 1) ?? throw new AutomationException(
                ResultCode.InvalidField,
                $"table {table} has no statistic {statistic}"
            );
        List<ResultRecord> All(string of) =>
            [
                .. results
                    .Tables.LastOrDefault(each =>
                        each.Title == of || (each.Name == of && !results.Tables.Any(whole => whole.Title == of))
                    )
                    ?.Records
                ?? [],
            ];
        static T At<T>(IEnumerable<T> all, int number) =>
            all.ElementAtOrDefault(number - 1)
            ?? throw new AutomationException(ResultCode.InvalidRecord, $"there is no record {number}");

        var families = All(name).GroupBy(each => each.Name.Split('.')[0]);
        var row = table switch
        {
            5 or 6 or 16 => At(families, record) is var units && units.Count() == 1 && part == 1
                ? units.First()
                : At(units, part + 1),
            7 => At(At(families, record), part),
            8 => $"{At(All("entities"), record).Name} at {At(All("locations"), part).Name}" is var pair
            && All(name).Find(each => each.Name == pair) is { } failed
                ? failed
                : new(pair, (field, 0)),
            _ => At(All(name), record),
        };
        if (!row.Has(field))
        {
            throw new AutomationException(ResultCode.FieldNotApplicable, $"{Wording.Quote(row.Name)} has no '{field}'");
        }

        return row[field];
    }
}
