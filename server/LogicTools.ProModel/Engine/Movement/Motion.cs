using LogicTools.Core.Text;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>How the units of a dynamic resource get about, and where they look for work.</summary>
internal sealed class Motion
{
    private readonly PathNode home;
    private readonly bool returnsHome;
    private readonly MotionPlan plan;
    private readonly (Location[] Locations, bool IsExclusive)[] work;
    private readonly PathNode[][] parking;

    /// <summary>Null unless the network is a crane's.</summary>
    private Crane? crane;

    public Motion(Plant plant, MotionPlan plan, SourceLocation source)
    {
        Network = plant.Networks[plan.Network];
        if (Network.Nodes.Length == 0)
        {
            throw new LogicException($"the network '{Network.Name}' has no node").At(source);
        }

        home = Network.Nodes[plan.HomeNode];
        returnsHome = plan.ReturnsHome;
        OffShiftNode = Network.NodeAt(plan.OffShiftNode);
        BreakNode = Network.NodeAt(plan.BreakNode);
        this.plan = plan;
        EntryLogic = [.. plan.AtNodes.Select(visit => visit.EntryLogic)];
        ExitLogic = [.. plan.AtNodes.Select(visit => visit.ExitLogic)];
        parking = [.. plan.AtNodes.Select(visit => visit.ParkNodes.Select(node => Network.Nodes[node]).ToArray())];
        Location[] LocationsOf(NodeVisitPlan visit) =>
            [.. visit.WorkLocations.Select(location => plant.Locations[location])];
        work = [.. plan.AtNodes.Select(visit => (LocationsOf(visit), visit.IsWorkExclusive))];
    }

    public Network Network { get; }
    public PathNode? OffShiftNode { get; }
    public PathNode? BreakNode { get; }
    public Function?[] EntryLogic { get; }
    public Function?[] ExitLogic { get; }

    public void Place(ResourceUnit unit)
    {
        unit.Runner.Journey.StandAt(Network, home);
        if (Network.Bay is null)
        {
            return;
        }

        if (crane is not null)
        {
            throw new LogicException("a crane has one unit; make each bridge a resource").At(unit.Resource.Plan.Source);
        }

        crane = new(unit, Network, plan);
    }

    public bool SearchesForWork => Array.Exists(work, search => search.Locations.Length > 0);

    public Location[] WorkAt(ResourceUnit unit) => work[unit.Runner.Journey.Heading!.Index].Locations;

    public bool Serves(ResourceUnit unit, Actor asker) =>
        work[unit.Runner.Journey.Heading!.Index] is not (var locations, true)
        || asker.Station is null
        || Array.IndexOf(locations, asker.Station.Location) >= 0;

    public double DistanceTo(ResourceUnit unit, Location? location) =>
        unit.Runner.Journey.Heading is { } from && location is not null && Network.NodeOf(location, from) is { } to
            ? Math.Min(Network.Length(from, to), 1e20)
            : 0;

    /// <summary>Sends the unit to where an actor is. False when it is there already.</summary>
    public bool Fetch(ResourceUnit unit, Actor owner, Action<Actor> then)
    {
        var journey = unit.Runner.Journey;
        var goal =
            owner.Station is { } station ? Network.RequireNodeOf(station.Location, journey.Heading, owner)
            : owner.Unit is { Resource.Motion: { } other } served && other.Network == Network
                ? served.Runner.Journey.Heading!
            : journey.Heading!;
        if (goal == journey.At && !journey.IsUnderWay && crane?.StandsAt(goal) != false)
        {
            return false;
        }

        unit.Enter(UnitState.TravelToUse);
        Go(unit, goal, then);
        return true;
    }

    public void Go(ResourceUnit unit, PathNode goal, Action<Actor> then, Entity? carried = null)
    {
        if (crane is not null)
        {
            crane.Go(goal, then, carried);
            return;
        }

        var drive = plan.Drive;
        unit.Runner.Journey.Start(
            goal,
            carried is null ? drive.SpeedEmpty.Of(unit.Runner) : drive.SpeedFull.Of(carried),
            then,
            drive.Acceleration.Of(unit.Runner),
            drive.Deceleration.Of(unit.Runner)
        );
    }

    public void Park(ResourceUnit unit)
    {
        // A crane that has come free may be pushed aside.
        Network.Bay?.Plan();
        var at = unit.Runner.Journey.Heading!;
        var goal = returnsHome ? home : null;
        foreach (var node in parking[at.Index])
        {
            if (node == at || !node.IsFull)
            {
                goal = node;
                break;
            }
        }

        if (goal is null || goal == at || unit.States.Current == UnitState.TravelToPark)
        {
            return;
        }

        unit.TimesParked++;
        unit.Enter(UnitState.TravelToPark);
        Go(
            unit,
            goal,
            static runner =>
            {
                if (runner.Unit is { States.Current: UnitState.TravelToPark } parked)
                {
                    parked.Enter(UnitState.Idle);
                    if (parked.Resource.Waiting.First is not null)
                    {
                        parked.Resource.Serve(parked, 0);
                    }
                }
            }
        );
    }
}
