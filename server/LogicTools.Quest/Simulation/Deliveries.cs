using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;

namespace LogicTools.Quest.Simulation;

/// <summary>
/// The parts that labors and AGVs are bringing, and whether one more may set out. One that stands at a full machine
/// with a part cannot take that machine's last part away, or work for it. So a class with several duties keeps enough
/// of its members off such trips to do the others.
/// </summary>
internal sealed class Deliveries(QuestModel model)
{
    private readonly List<Command> underWay = [];
    private readonly Dictionary<ElementClass, int> reserves = [];

    public void FollowModel() => reserves.Clear();

    public void Add(Command request)
    {
        ForgetFinished();
        underWay.Add(request);
    }

    /// <summary>The labors and AGVs that are bringing a part to the station.</summary>
    public IEnumerable<Station> CarriersTo(Station destination) =>
        underWay
            .Where(request => request.Destination == destination && !IsFinished(request))
            .Select(request => request.AssignedTo!);

    public bool MayStart(Command request)
    {
        if (request is not { Destination: { } destination, Part: { IsDestroyed: false } part })
        {
            return true;
        }

        ForgetFinished();
        var leftFree = request.Crew.Elements.Count - underWay.Count(other => other.Crew == request.Crew) - 1;
        return leftFree >= ReserveOf(request.Crew) || WillTake(destination, part);
    }

    private static bool IsFinished(Command request) =>
        request.Part!.IsDestroyed
        || (request.Part.Holder is { } holder && holder != request.Place && holder != request.AssignedTo);

    private void ForgetFinished() => underWay.RemoveAll(IsFinished);

    /// <summary>How many of the class must stay clear of a trip that may end in a wait.</summary>
    private int ReserveOf(ElementClass crew)
    {
        if (!reserves.TryGetValue(crew, out var reserve))
        {
            var largestCrew = model.Processes.Select(each => each.Crew.GetValueOrDefault(crew)).DefaultIfEmpty().Max();
            var pickUps = model.Elements.Count(element => element[ElementProperties.Transport] == crew);
            reserve = reserves[crew] = Math.Max(largestCrew, pickUps > 1 ? 1 : 0);
        }

        return reserve;
    }

    /// <summary>Whether the destination can take the part, after those on their way, with no further help.</summary>
    private bool WillTake(Station destination, Part part)
    {
        var element = destination.Element;
        var coming = underWay.Where(other => other.Destination == destination).Select(other => other.Part!).ToList();
        if (element.Kind != ElementKind.Machine && element[ElementProperties.ProcessLogic] is null)
        {
            return destination.Count + coming.Count < (element.Number(ElementProperties.Capacity) ?? int.MaxValue);
        }

        var wait = destination.ProcessLogic?.Wait ?? default;
        return destination.HasRoom
            && wait.Kind switch
            {
                WaitKind.Parts when wait.Cycle is { } cycle => cycle.Lacks(part.Class, coming),
                WaitKind.Parts when wait.Class is { } wanted => part.Class == wanted
                    && !coming.Exists(other => other.Class == wanted),
                WaitKind.None or WaitKind.Crew or WaitKind.Transfer => false,
                _ => coming.Count == 0,
            };
    }
}
