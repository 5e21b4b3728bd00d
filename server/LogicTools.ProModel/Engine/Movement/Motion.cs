using LogicTools.Core.Text;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>How the units of a dynamic resource get about, and where they look for work.</summary>
internal sealed class Motion
{
    /// <summary>Stands for the distance to a node to which there is no way.</summary>
    private const double Unreachable = 1e20;

    private readonly PathNode home;
    private readonly MotionPlan plan;
    private readonly (Location[] Locations, bool IsExclusive)[] work;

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
        Parking = new(Network, plan);
        OffShiftNode = Network.NodeAt(plan.OffShiftNode);
        BreakNode = Network.NodeAt(plan.BreakNode);
        this.plan = plan;
        EntryLogic = [.. plan.AtNodes.Select(visit => visit.EntryLogic)];
        ExitLogic = [.. plan.AtNodes.Select(visit => visit.ExitLogic)];
        Location[] LocationsOf(NodeVisitPlan visit) =>
            [.. visit.WorkLocations.Select(location => plant.Locations[location])];
        work = [.. plan.AtNodes.Select(visit => (LocationsOf(visit), visit.IsWorkExclusive))];
        SearchesForWork = Array.Exists(work, search => search.Locations.Length > 0);
    }

    public Network Network { get; }
    public Parking Parking { get; }
    public PathNode? OffShiftNode { get; }
    public PathNode? BreakNode { get; }
    public Function?[] EntryLogic { get; }
    public Function?[] ExitLogic { get; }
    public bool SearchesForWork { get; }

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

    public Location[] WorkAt(ResourceUnit unit) => work[unit.Runner.Journey.Heading!.Index].Locations;

    public bool Serves(ResourceUnit unit, Actor asker) => !SearchesForWork || IsAllowedByWorkSearch(unit, asker);

    public double DistanceTo(ResourceUnit unit, Location? location) =>
        unit.Runner.Journey.Heading is { } from && location is not null && Network.NodeOf(location, from) is { } to
            ? Math.Min(Network.Length(from, to), Unreachable)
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

    /// <summary>An entity that holds a unit takes it along, even when it does not move with it.</summary>
    public void Follow(ResourceUnit unit, Location location)
    {
        var journey = unit.Runner.Journey;
        var node = crane is null && !journey.IsUnderWay ? Network.NodeOf(location, journey.At) : null;
        if (node is { IsFull: false } && node != journey.At)
        {
            journey.JumpTo(node);
        }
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

    private bool IsAllowedByWorkSearch(ResourceUnit unit, Actor asker)
    {
        var (locations, isExclusive) = work[unit.Runner.Journey.Heading!.Index];
        return !isExclusive || asker.Station is null || Array.IndexOf(locations, asker.Station.Location) >= 0;
    }
}
