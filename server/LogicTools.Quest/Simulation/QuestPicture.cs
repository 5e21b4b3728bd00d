using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;

namespace LogicTools.Quest.Simulation;

/// <summary>A QUEST model's flow, as its connections give it.</summary>
internal static class QuestPicture
{
    public static WorkState InPicture(this ElementState state) =>
        state switch
        {
            ElementState.Idle => WorkState.Idle,
            ElementState.Busy => WorkState.Working,
            ElementState.Setup => WorkState.Setup,
            ElementState.Travelling => WorkState.Travelling,
            ElementState.Waiting => WorkState.Waiting,
            ElementState.Blocked => WorkState.Blocked,
            ElementState.Down => WorkState.Down,
            _ => WorkState.OffShift,
        };

    public static NodeShape ShapeOf(ElementKind? kind) =>
        kind switch
        {
            ElementKind.Source or ElementKind.Sink => NodeShape.Terminal,
            ElementKind.Buffer or ElementKind.Conveyor => NodeShape.Queue,
            _ => NodeShape.Station,
        };

    public static Diagram Of(string title, QuestModel model, QuestSimulation? simulation) =>
        new(
            title,
            [
                .. model
                    .Elements.Where(element =>
                        element.Kind <= ElementKind.Conveyor || element.Inputs.Count + element.Outputs.Count > 0
                    )
                    .Select(element => NodeOf(element, simulation?.StationOf(element))),
            ],
            [
                .. model.Connections.Select(connection => new DiagramEdge(
                    connection.From.Name,
                    connection.To.Name,
                    connection.Only?.Name ?? ""
                )),
            ]
        );

    private static DiagramNode NodeOf(Element element, Station? station) =>
        new(
            element.Name,
            ShapeOf(element.Kind),
            station is null
                ? element.Kind.Noun()
                : $"{Wording.Spaced(station.Shown)}, {Wording.Count(station.Count, "part")}",
            element.Class.Source
        )
        {
            State = station?.Shown,
        };
}
