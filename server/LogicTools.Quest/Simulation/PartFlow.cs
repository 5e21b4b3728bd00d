using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Simulation;

/// <summary>
/// How parts enter and leave one element. Every move is a take: the element downstream requires a part, and gets the
/// one that has been on offer longest.
/// </summary>
internal sealed class PartFlow(Station station)
{
    private readonly List<Part> sentHere = [];

    /// <summary>Parts that a labor or an AGV has been asked to bring.</summary>
    private readonly HashSet<Part> expected = [];

    public Stay Stay => field ??= new(station, MakeReady);

    private QuestSimulation Simulation => station.Simulation;

    private Element Element => station.Element;

    /// <summary>Its ready parts go to whichever output takes them first.</summary>
    private bool IsOpenToAll =>
        Element[ElementProperties.RouteLogic] is null && Element[ElementProperties.Transport] is null;

    /// <summary>The parts that have been sent to it, and are not here yet.</summary>
    public IEnumerable<Part> Incoming => sentHere.Concat(expected);

    public IEnumerable<Part> Ready =>
        Element.Kind == ElementKind.Conveyor ? station.OutParts.Take(1) : station.OutParts;

    /// <summary>The first part that is ready and has not been sent anywhere.</summary>
    public Part? NextToRoute => Ready.FirstOrDefault(part => part.Destination is null);

    /// <summary>The parts of a class, or of any, that it could take: a queue for each way in.</summary>
    public IEnumerable<IEnumerable<Part>> Supplies(PartClass? wanted) =>
        Element
            .Inputs.Select(link => (Link: link, Upstream: Simulation.StationOf(link.From).Flow))
            .Where(input => input.Upstream.IsOpenToAll)
            .Select(input =>
                input.Upstream.Ready.Where(part => part.Destination is null && input.Link.Admits(part.Class))
            )
            .Append(sentHere)
            .Select(parts => parts.Where(part => wanted is null || part.Class == wanted));

    public Part? Oldest(PartClass? wanted) =>
        Supplies(wanted).Select(parts => parts.FirstOrDefault()).OfType<Part>().MinBy(part => part.ReadyAt);

    public bool TryTake(Logic logic, PartClass? wanted) =>
        station.HasRoom && Oldest(wanted) is { } part && TryMove(logic, part);

    public bool TryTakeExact(Logic logic, Part part)
    {
        var holder = part.Holder ?? throw part.Gone();
        part.WantedBy = station;
        if (holder == station)
        {
            logic.Part = part;
            return true;
        }

        var isOnOffer = part.Node.List == holder.OutParts || sentHere.Contains(part);
        return station.HasRoom && isOnOffer && TryMove(logic, part);
    }

    /// <summary>Makes a part ready to leave, after any time that the element keeps it.</summary>
    public void Pass(Part part)
    {
        RequireHere(part);
        if (part.Node.List == station.InParts && !part.IsDelayed)
        {
            Stay.Begin(part);
        }
    }

    /// <summary>Offers a part to one element, or has it carried there.</summary>
    public void Send(Part part, Station destination)
    {
        RequireHere(part);
        part.Destination?.Flow.Withdraw(part);
        part.Destination = destination;
        part.ReadyAt = Simulation.Calendar.Now;
        if (Element[ElementProperties.Transport] is ElementClass crew)
        {
            Shelve(part);
            destination.Flow.expected.Add(part);
            Simulation.Dispatcher.Request(
                new(CommandType.Load, crew, station) { Part = part, Destination = destination }
            );
        }
        else
        {
            destination.Flow.sentHere.Add(part);
            destination.Poke();
        }
    }

    public void Withdraw(Part part)
    {
        sentHere.Remove(part);
        expected.Remove(part);
        part.Destination = null;
    }

    /// <summary>Tells whoever moves its parts on that there may be a new one to move.</summary>
    public void OfferNext()
    {
        if (station.OutParts.Count == 0 || Element[ElementProperties.RouteLogic] is not null)
        {
            return;
        }

        if (IsOpenToAll)
        {
            Element.Outputs.ForEach(link => Simulation.StationOf(link.To).Poke());
        }
        else if (NextToRoute is { } part && LeastLoadedOutput(part) is { } destination)
        {
            Send(part, destination);
        }
    }

    private void RequireHere(Part part)
    {
        var holder = part.Holder ?? throw part.Gone();
        if (holder != station)
        {
            throw new LogicException($"the part '{part}' is in '{holder.Element}', not here");
        }
    }

    private Station? LeastLoadedOutput(Part part) =>
        Element
            .Outputs.Where(link => link.Admits(part.Class))
            .Select(link => Simulation.StationOf(link.To))
            .MinBy(output => output.Count + output.Flow.expected.Count);

    private void Shelve(Part part)
    {
        if (part.Node.List == station.InParts)
        {
            station.InParts.Remove(part.Node);
            station.OutParts.AddLast(part.Node);
        }
    }

    private void MakeReady(Part part)
    {
        // A logic may have destroyed or moved it during its delay.
        if (part.Node.List != station.InParts)
        {
            return;
        }

        Shelve(part);
        part.IsDelayed = false;
        part.ReadyAt = Simulation.Calendar.Now;
        station.Refresh();
        station.Poke();
        part.WantedBy?.Poke();
        OfferNext();
    }

    private bool TryMove(Logic logic, Part part)
    {
        var from = part.Holder!;
        if (part.AnnouncedFor != station && Simulation.Raise(ModelEvent.PartXfer, from, part, station, isBefore: true))
        {
            part.AnnouncedFor = station;
            return false;
        }

        var bound = Element.Class.IsCrew ? part.Destination : null;
        from.Release(part);
        station.Receive(part);
        logic.Part = part;
        part.WantedBy = null;
        part.Destination = bound;
        bound?.Flow.expected.Add(part);
        Simulation.Raise(ModelEvent.PartXfer, from, part, station);
        return true;
    }
}
