using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Quest.Simulation;

/// <summary>A run's statistics. Times are in seconds, and shares are of the whole run.</summary>
internal static class QuestResults
{
    public static RunResults Of(QuestSimulation simulation) =>
        new(
            simulation.Seconds,
            "s",
            [
                new(
                    "locations",
                    [.. simulation.Stations.Where(station => station.Element.Kind <= ElementKind.Conveyor).Select(Of)]
                )
                {
                    Blocks =
                    [
                        ["entries", "exits", "avg_contents", "max_contents", "avg_time_per_entry"],
                        [
                            "utilization_pct",
                            "setup_pct",
                            "waiting_pct",
                            "blocked_pct",
                            "down_pct",
                            "off_shift_pct",
                            "idle_pct",
                        ],
                    ],
                },
                new("resources", [.. simulation.Stations.Where(station => station.Element.Class.IsCrew).Select(Of)]),
                new(
                    "entities",
                    [.. simulation.Model.PartClasses.Select(parts => Of(parts, simulation.CountsOf(parts)))]
                ),
                new(
                    "processes",
                    [
                        .. simulation.Model.Processes.Select(process => new ResultRecord(
                            process.Name,
                            ("completed", simulation.CountsOf(process).Completed),
                            ("rejected", simulation.CountsOf(process).Rejected)
                        )),
                    ]
                ),
            ]
        )
        {
            IsInWarmup = simulation.IsInWarmup,
        };

    public static ResultRecord Of(Station station)
    {
        double? Share(params ElementState[] states) =>
            100 * Tally.MeanOf(states.Sum(state => station.States[state]), station.States.Total);
        (string, double?)[] stopped =
        [
            ("blocked_pct", Share(ElementState.Blocked)),
            ("down_pct", Share(ElementState.Down)),
            ("off_shift_pct", Share(ElementState.OffShift)),
            ("idle_pct", Share(ElementState.Idle)),
        ];
        return new(
            station.Element.Name,
            station.Element.Class.IsCrew
                ?
                [
                    ("times_used", station.Worker.Jobs),
                    ("distance", station.Worker.Distance),
                    ("utilization_pct", Share(ElementState.Busy, ElementState.Travelling)),
                    ("travel_pct", Share(ElementState.Travelling)),
                    .. stopped,
                ]
                :
                [
                    ("entries", station.Entries),
                    ("exits", station.Exits),
                    ("avg_contents", station.Contents.Mean),
                    ("max_contents", station.Contents.Highest),
                    ("current_contents", station.Count),
                    (
                        "avg_time_per_entry",
                        Tally.MeanOf(station.Contents.Area / QuestSimulation.TicksPerSecond, station.Entries)
                    ),
                    ("utilization_pct", Share(ElementState.Busy)),
                    ("setup_pct", Share(ElementState.Setup)),
                    ("waiting_pct", Share(ElementState.Waiting)),
                    .. stopped,
                    ("failures", station.Availability.Failures),
                ]
        );
    }

    private static ResultRecord Of(PartClass parts, PartCounts counts) =>
        new(
            parts.Name,
            ("created", counts.Created),
            ("exits", counts[PartFate.Exited]),
            ("scrapped", counts[PartFate.Scrapped]),
            ("consumed", counts[PartFate.Consumed]),
            ("destroyed", counts[PartFate.Destroyed]),
            ("in_system", counts.InSystem),
            ("avg_time_in_system", counts.TimeInSystem.Mean)
        );
}
