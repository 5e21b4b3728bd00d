using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Simulation;

/// <summary>
/// An <c>Agv_Cmd</c>. A request for a part to be carried is a Load, and one for help with a process is a Work; a
/// controller turns it into the commands of one labor or AGV.
/// </summary>
internal sealed class Command(CommandType type, ElementClass crew, Station place)
    : ModelObject($"{Values.ConstantName(type)} at {place.Element}")
{
    public CommandType Type => type;

    public ElementClass Crew => crew;

    public Station Place => place;

    public Part? Part { get; init; }

    public Station? Destination { get; init; }

    public Station? AssignedTo { get; set; }

    /// <summary>For a Work: the labor has come, and the process has not let it go.</summary>
    public bool IsAttended { get; set; }
}

/// <summary>Holds requests until a labor or an AGV is chosen for them.</summary>
internal sealed class Dispatcher(QuestSimulation simulation)
{
    private readonly Dictionary<ElementClass, Queue<Command>> requests = [];

    public void Request(Command request)
    {
        requests.TryAdd(request.Crew, []);
        requests[request.Crew].Enqueue(request);
        Serve(request.Crew);
    }

    /// <summary>What a controller does by default: the oldest request goes to the nearest that is free.</summary>
    public void Serve(ElementClass crew)
    {
        if (!requests.TryGetValue(crew, out var waiting))
        {
            return;
        }

        if (ControllerOf(crew) is { } controller && controller[ElementProperties.ProcessLogic] is not null)
        {
            simulation.StationOf(controller).Poke();
            return;
        }

        while (waiting.TryPeek(out var request) && NearestFree(request) is { } chosen)
        {
            Assign(waiting.Dequeue(), chosen);
        }
    }

    /// <summary>For a controller's own logic.</summary>
    public Command? TakeRequest(Element controller) =>
        requests
            .FirstOrDefault(queue => ControllerOf(queue.Key) == controller && queue.Value.Count > 0)
            .Value?.Dequeue();

    public static void Assign(Command request, Station chosen)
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

    private Station? NearestFree(Command request) =>
        request
            .Crew.Elements.Select(simulation.StationOf)
            .Where(each => each.Worker.IsFree)
            .MinBy(each => each.Position.DistanceTo(request.Place.Position));
}
