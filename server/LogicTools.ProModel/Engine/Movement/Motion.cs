using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>How the units of a dynamic resource get about, and where they look for work.</summary>
internal sealed class Motion
{
    private readonly PathNode home;
    private readonly bool returnsHome;
    private readonly Formula empty;
    private readonly Formula full;
    private readonly Formula acceleration;
    private readonly Formula deceleration;
    private readonly (Record[] Locations, bool IsExclusive)[] work;
    private readonly PathNode[]?[] parking;

    public Motion(Plant plant, Record record, Network network)
    {
        var model = plant.Model;
        Network = network;
        home = network.NodeIn(model, record, "home")
            ?? network.Nodes.FirstOrDefault()
            ?? throw new LogicException($"the network '{network.Name}' has no node").At(record.Head);
        (OffShiftNode, BreakNode, returnsHome) = (
            network.NodeIn(model, record, "off_shift_node"),
            network.NodeIn(model, record, "break_node"),
            record.Is("return_home")
        );
        (empty, full) = (plant.Formula(record, "speed_empty", plant.DefaultSpeed), plant.Formula(record, "speed_full", plant.DefaultSpeed));
        (acceleration, deceleration) = (plant.Formula(record, "acceleration", 0), plant.Formula(record, "deceleration", 0));
        T?[] ByNode<T>(string table, Func<Record, T?> read) =>
            Array.ConvertAll(network.Nodes, node =>
                record.All(table).FirstOrDefault(row => network.NodeIn(model, row, "node") == node) is { } row ? read(row) : default
            );
        EntryLogic = ByNode("node_logic", row => plant.Compiler.LogicOf(row, "entry"));
        ExitLogic = ByNode("node_logic", row => plant.Compiler.LogicOf(row, "exit"));
        parking = ByNode("park_search", row => network.NodesIn(model, row, "nodes").ToArray());
        work = ByNode("work_search", row =>
            (
                model[row, "locations"]!.Descendants().OfType<NameUse>().Select(name => ((Symbol)name.Symbol!).Record!).ToArray(),
                row.Is("exclusive")
            )
        );
    }

    public Network Network { get; }
    public PathNode? OffShiftNode { get; }
    public PathNode? BreakNode { get; }
    public Function?[] EntryLogic { get; }
    public Function?[] ExitLogic { get; }

    public void Place(ResourceUnit unit) => unit.Runner.Journey.StandAt(Network, home);

    public Record[] WorkAt(ResourceUnit unit) => work[unit.Runner.Journey.Heading!.Index].Locations ?? [];

    public bool Serves(ResourceUnit unit, Actor asker) =>
        work[unit.Runner.Journey.Heading!.Index] is not (var locations, true)
        || asker.Station is null
        || Array.IndexOf(locations, asker.Station.Location.Record) >= 0;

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
            : owner.Unit is { Resource.Motion: { } other } served && other.Network == Network ? served.Runner.Journey.Heading!
            : journey.Heading!;
        if (goal == journey.At && !journey.IsUnderWay)
        {
            return false;
        }

        unit.Enter(UnitState.TravelToUse);
        Go(unit, goal, then);
        return true;
    }

    public void Go(ResourceUnit unit, PathNode goal, Action<Actor> then, Entity? carried = null) =>
        unit.Runner.Journey.Start(
            goal,
            carried is null ? empty.Of(unit.Runner) : full.Of(carried),
            then,
            acceleration.Of(unit.Runner),
            deceleration.Of(unit.Runner)
        );

    public void Park(ResourceUnit unit)
    {
        var at = unit.Runner.Journey.Heading!;
        var goal = returnsHome ? home : null;
        foreach (var node in parking[at.Index] ?? [])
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
        Go(unit, goal, static runner =>
        {
            if (runner.Unit is { States.Current: UnitState.TravelToPark } parked)
            {
                parked.Enter(UnitState.Idle);
                if (parked.Resource.Waiting.First is not null)
                {
                    parked.Resource.Serve(parked, 0);
                }
            }
        });
    }
}
