using LogicTools.ProModel.Plan;

namespace LogicTools.ProModel.Engine;

/// <summary>Where the units of a dynamic resource go when they have no work.</summary>
internal sealed class Parking(Network network, MotionPlan plan)
{
    private static readonly Action<Actor> Stand = static _ => { };

    private static readonly Action<Actor> Arrive = static runner =>
    {
        var unit = runner.Unit!;
        if (unit is { IsFree: true, States.Current: UnitState.TravelToPark })
        {
            unit.Enter(UnitState.Idle);

            // From here an exclusive work search may let it serve others.
            if (unit.Resource.Waiting.First is not null)
            {
                unit.Resource.Serve(unit, 0);
            }
        }
    };

    private readonly PathNode? home = plan.ReturnsHome ? network.Nodes[plan.HomeNode] : null;

    /// <summary>The park search of each node.</summary>
    private readonly PathNode[][] searches =
    [
        .. plan.AtNodes.Select(visit => visit.ParkNodes.Select(node => network.Nodes[node]).ToArray()),
    ];

    /// <summary>The unit has come to its berth, or has other things to do.</summary>
    public static void GiveUpBerth(ResourceUnit unit)
    {
        var node = unit.Berth!;
        unit.Berth = null;
        node.Expected.Remove(unit);
        node.OfferRoom();
    }

    /// <summary>Sends a free unit to park. With nowhere to go, it stops at the next node.</summary>
    public void Send(ResourceUnit unit)
    {
        // A crane that has come free may be pushed aside.
        network.Bay?.Plan();
        if (unit.States.Current == UnitState.TravelToPark)
        {
            return;
        }

        var journey = unit.Runner.Journey;
        var at = journey.Heading!;
        var search = searches[at.Index];
        var goal = search.Length == 0 ? home : FindRoom(search, unit, at);
        if (goal is not null && goal != at)
        {
            unit.TimesParked++;
            unit.Enter(UnitState.TravelToPark);
            unit.Resource.Motion!.Go(unit, goal, Arrive);
            if (goal.HasLimit)
            {
                unit.Berth = goal;
                goal.Expected.Add(unit);
            }
        }
        else if (journey.IsUnderWay)
        {
            unit.Resource.Motion!.Go(unit, at, Stand);
        }
    }

    /// <summary>The first node with room. When there is none, the unit is told as soon as one has some.</summary>
    private static PathNode? FindRoom(PathNode[] search, ResourceUnit unit, PathNode at)
    {
        foreach (var node in search)
        {
            if (node == at || node.HasRoomToPark)
            {
                return node;
            }
        }

        foreach (var node in search)
        {
            if (!node.WaitingToPark.Contains(unit))
            {
                node.WaitingToPark.Add(unit);
            }
        }

        return null;
    }
}
