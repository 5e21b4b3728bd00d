using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Simulation;

/// <summary>Holds requests until a labor or an AGV is chosen for them.</summary>
internal sealed class Dispatcher(QuestSimulation simulation)
{
    private readonly Dictionary<ElementClass, RequestQueue> requests = [];
    private bool isHoldingBack;

    public Deliveries Deliveries { get; } = new(simulation.Model);

    public void Request(Command request)
    {
        if (!requests.TryGetValue(request.Crew, out var waiting))
        {
            waiting = requests[request.Crew] = new();
        }

        waiting.Add(request);
        Serve(request.Crew);
    }

    /// <summary>What a controller does by default: the oldest request goes to the nearest that is free.</summary>
    public void Serve(ElementClass crew)
    {
        if (!requests.TryGetValue(crew, out var waiting))
        {
            return;
        }

        if (UsersControllerOf(crew) is { } controller)
        {
            controller.Poke();
            return;
        }

        while (waiting.Count > 0 && FreeMembers(crew).Any())
        {
            if (waiting.TakeOldest(Deliveries.MayStart) is not { } request)
            {
                isHoldingBack = true;
                return;
            }

            Assign(request, FreeMembers(crew).MinBy(each => each.Position.DistanceTo(request.Place.Position))!);
        }
    }

    /// <summary>Call after each event, since almost anything may let a destination take a part.</summary>
    public void ServeHeldBack()
    {
        if (!isHoldingBack)
        {
            return;
        }

        isHoldingBack = false;
        foreach (var crew in requests.Keys.Where(crew => UsersControllerOf(crew) is null))
        {
            Serve(crew);
        }
    }

    /// <summary>The class's controller, if that has a logic of the user's.</summary>
    public Station? UsersControllerOf(ElementClass crew) =>
        ControllerOf(crew) is { } controller && controller[ElementProperties.ProcessLogic] is not null
            ? simulation.StationOf(controller)
            : null;

    /// <summary>For a controller's own logic.</summary>
    public Command? TakeRequest(Element controller) =>
        requests
            .FirstOrDefault(queue => ControllerOf(queue.Key) == controller && queue.Value.Count > 0)
            .Value?.TakeOldest(_ => true);

    public void Assign(Command request, Station chosen)
    {
        if (!chosen.Element.Class.IsCrew)
        {
            throw new LogicException($"'{chosen.Element}' is not a labor or an AGV");
        }

        if (request.AssignedTo is { } earlier)
        {
            throw new LogicException($"this has been assigned already, to '{earlier.Element}'");
        }

        request.AssignedTo = chosen;
        if (request is { Part: not null, Destination: not null })
        {
            Deliveries.Add(request);
        }

        Command At(CommandType type, Station place) =>
            new(type, request.Crew, place)
            {
                Part = request.Part,
                Destination = request.Destination,
                AssignedTo = chosen,
            };
        Command[] delivery = request.Destination is { } end
            ? [At(CommandType.Move, end), At(CommandType.Unload, end)]
            : [];
        chosen.Worker.Accept([At(CommandType.Move, request.Place), request, .. delivery]);
    }

    private static Element? ControllerOf(ElementClass crew) =>
        (Element?)crew.Properties.GetValueOrDefault(ElementProperties.Controller);

    private IEnumerable<Station> FreeMembers(ElementClass crew) =>
        crew.Elements.Select(simulation.StationOf).Where(each => each.Worker.IsFree);
}
