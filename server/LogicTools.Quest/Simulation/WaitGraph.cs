using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;

namespace LogicTools.Quest.Simulation;

/// <summary>
/// Who waits for whom. A node is a <see cref="Logic"/>, or a <see cref="Station"/>, which stands for the parts that are
/// ready to leave it. A node can move if any node that it waits for can. Where that is in doubt it is taken to move, so
/// what is found to be stuck is certainly stuck.
/// </summary>
internal sealed class WaitGraph
{
    /// <summary>The node for a wait that any logic may end.</summary>
    private static readonly object Anyone = new();

    private readonly QuestSimulation simulation;
    private readonly Dictionary<object, List<object>> awaited = [];
    private readonly HashSet<object> moving = [];

    public WaitGraph(QuestSimulation simulation)
    {
        this.simulation = simulation;
        var hasOutages = simulation.Model.Classes.Any(each => each.Failures.Count + each.Shifts.Count > 0);
        foreach (var logic in simulation.Logics)
        {
            Add(logic, MovesByItself(logic, hasOutages), () => AwaitedBy(logic));
        }

        foreach (var station in simulation.Stations)
        {
            Add(station, station.InParts.Any(part => part.IsDelayed), () => TakersFrom(station));
        }

        IsQuiet = moving.Count == 0;
        Add(Anyone, !IsQuiet, () => []);
        SpreadMovement();
    }

    /// <summary>Nothing at all can move.</summary>
    public bool IsQuiet { get; }

    public bool IsStuck(object node) => !moving.Contains(node);

    /// <summary>The stuck nodes, followed by all that they wait for, directly or not.</summary>
    public List<object> WithCauses(IEnumerable<object> stuck)
    {
        List<object> nodes = [.. stuck];
        HashSet<object> seen = [.. nodes];
        for (var index = 0; index < nodes.Count; index++)
        {
            nodes.AddRange([.. awaited[nodes[index]].Where(seen.Add)]);
        }

        return nodes;
    }

    private void Add(object node, bool movesByItself, Func<IEnumerable<object>> findAwaited)
    {
        if (movesByItself)
        {
            moving.Add(node);
        }
        else
        {
            awaited[node] = [.. findAwaited().Distinct()];
        }
    }

    private void SpreadMovement()
    {
        var waitersOf = awaited
            .SelectMany(waiter => waiter.Value, (waiter, cause) => new Edge(waiter.Key, cause))
            .ToLookup(edge => edge.Cause, edge => edge.Waiter);
        Queue<object> pending = new(moving);
        while (pending.TryDequeue(out var node))
        {
            foreach (var waiter in waitersOf[node].Where(moving.Add))
            {
                pending.Enqueue(waiter);
            }
        }
    }

    private bool MovesByItself(Logic logic, bool hasOutages) =>
        logic.GoesOnByItself
        || (hasOutages && logic.Wait.FollowsOutages)
        || (logic.IsHeld && logic.Wait.Kind is WaitKind.Command or WaitKind.Condition)
        || simulation.Conditions.AwaitsClock(logic);

    private IEnumerable<object> AwaitedBy(Logic logic)
    {
        var station = logic.Station;
        var wait = logic.Wait;
        return wait.Kind switch
        {
            WaitKind.Parts when station.HasRoom => SuppliersOf(station),
            WaitKind.Parts or WaitKind.Room or WaitKind.PartToRoute => All(station),
            WaitKind.ExactPart => [station, .. All(wait.Part!.Holder ?? station)],
            WaitKind.Transfer => TakersOf(wait.Part!, station),
            WaitKind.Crew => wait.Cycle!.Requests.Where(request => !request.IsAttended).SelectMany(ServersOf),
            WaitKind.ProcessEnd => wait.Place!.Logics,
            WaitKind.Notice or WaitKind.Condition => [Anyone],
            _ => [],
        };
    }

    private static IEnumerable<object> All(Station station) => [station, .. station.Logics];

    private IEnumerable<object> SuppliersOf(Station station) =>
        station
            .Element.Inputs.Select(link => simulation.StationOf(link.From))
            .Concat(simulation.Dispatcher.Deliveries.CarriersTo(station))
            .Concat(station.Flow.Incoming.Select(part => part.Holder!))
            .Distinct()
            .SelectMany(All);

    private IEnumerable<object> TakersFrom(Station station) =>
        station
            .Flow.Ready.DistinctBy(part => new Route(part.Class, part.Destination))
            .SelectMany(part => TakersOf(part, station));

    private IEnumerable<object> TakersOf(Part part, Station holder)
    {
        var element = holder.Element;
        if (part.Destination is { } destination)
        {
            return element[ElementProperties.Transport] is ElementClass crew
                ? MembersOf(crew, destination)
                : destination.Logics;
        }

        if (element[ElementProperties.RouteLogic] is not null)
        {
            return holder.Logics.Where(logic => logic.Role == LogicRole.Route);
        }

        var outputs = element.Outputs.Where(link => link.Admits(part.Class));
        return outputs.SelectMany(link => simulation.StationOf(link.To).Logics);
    }

    private IEnumerable<object> ServersOf(Command request) =>
        request.AssignedTo?.Logics ?? MembersOf(request.Crew, destination: null);

    private IEnumerable<object> MembersOf(ElementClass crew, Station? destination)
    {
        var members = crew.Elements.Select(simulation.StationOf).ToList();
        var logics = members.SelectMany(member => member.Logics);
        if (!members.Exists(member => member.ProcessLogic?.Wait.Kind == WaitKind.Command))
        {
            return logics;
        }

        // One has nothing to do, so the request is with the user's controller, or is held back for its destination.
        var cause = simulation.Dispatcher.UsersControllerOf(crew) ?? destination;
        return cause is null ? logics : logics.Concat(All(cause));
    }

    private readonly record struct Edge(object Waiter, object Cause);

    private readonly record struct Route(PartClass Parts, Station? Destination);
}
