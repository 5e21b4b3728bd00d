using LogicTools.Core.Editing;
using LogicTools.Core.Text;

namespace LogicTools.ProModel.Engine;

/// <summary>A running model's states, in the terms that a picture has.</summary>
internal static class PlantPicture
{
    public static WorkState InPicture(this StationState state) =>
        state switch
        {
            StationState.Empty or StationState.Idle => WorkState.Idle,
            StationState.PartOccupied or StationState.Full => WorkState.Occupied,
            StationState.Operation => WorkState.Working,
            StationState.Setup => WorkState.Setup,
            StationState.Blocked => WorkState.Blocked,
            StationState.Waiting => WorkState.Waiting,
            StationState.Down => WorkState.Down,
            _ => WorkState.OffShift,
        };

    public static WorkState InPicture(this UnitState state) =>
        state switch
        {
            UnitState.Idle => WorkState.Idle,
            UnitState.InUse => WorkState.Working,
            UnitState.Down => WorkState.Down,
            UnitState.Unscheduled => WorkState.OffShift,
            _ => WorkState.Travelling,
        };

    /// <summary>The statement that an actor is at, or else its row.</summary>
    public static SourceLocation? Position(this Actor actor) =>
        actor.Top is { IsVisible: true } frame ? frame.Site.Statement : actor.Origin;

    public static Diagram Of(Plant plant)
    {
        var byName = plant.Locations.ToDictionary(location => location.Name);
        var plan = plant.Plan.Diagram.Value;
        return plan with
        {
            Nodes =
            [
                .. plan.Nodes.Select(node =>
                    byName.TryGetValue(node.Name, out var location) ? Live(node, location, plant) : node
                ),
            ],
        };
    }

    // Of several units, the one in the most trouble speaks for all.
    private static DiagramNode Live(DiagramNode node, Location location, Plant plant)
    {
        if (plant.Tanks?.TankAt(location) is { } tank)
        {
            return node with { State = tank.InPicture, Detail = $"holds {tank.Contents:N0} of {tank.Capacity:N0}" };
        }

        var units = location.Stations;
        var state = units.Max(unit => unit.State.InPicture());
        var contents = units.Sum(unit => unit.Contents);
        var capacity = units.Sum(unit => (long)unit.Capacity);
        return node with
        {
            State = state,
            Detail =
                $"{(state == WorkState.Occupied ? "holds" : Wording.Spaced(state) + ",")} "
                + $"{contents:N0}{(capacity < Station.Endless ? $" of {capacity:N0}" : "")}",
        };
    }
}
