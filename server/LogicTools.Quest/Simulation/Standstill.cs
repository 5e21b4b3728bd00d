using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Running;

namespace LogicTools.Quest.Simulation;

/// <summary>Finds the parts that can never move again, and words what holds them up.</summary>
internal static class Standstill
{
    /// <summary>Null when no part is certainly stuck.</summary>
    public static WaitForReport? Find(QuestSimulation simulation)
    {
        var graph = new WaitGraph(simulation);
        var stuck = simulation.Stations.SelectMany(NodesWithParts).Where(graph.IsStuck).ToList();
        bool MayFreeThem(Logic logic) =>
            !graph.IsStuck(logic) && simulation.Traits.ReachesAnywhere(logic.Station.Element);
        if (stuck.Count == 0 || simulation.Logics.Exists(MayFreeThem))
        {
            return null;
        }

        var parts = stuck.OfType<Logic>().Sum(logic => logic.Station.InParts.Count);
        parts += stuck.OfType<Station>().Sum(station => station.OutParts.Count);
        var waiters = graph.WithCauses(stuck).Select(Describe).OfType<Waiter>().ToList();
        return new($"{Constants.Format(simulation.Seconds)} s", Wording.Count(parts, "part"), graph.IsQuiet, waiters);
    }

    private static IEnumerable<object> NodesWithParts(Station station)
    {
        // A buffer with no way out is where its parts are meant to end, for as long as it has room.
        var isStore = station.Element is { Kind: ElementKind.Buffer, Outputs: [] } && station.HasRoom;
        if (station.OutParts.Count > 0 && !isStore)
        {
            yield return station;
        }

        if (station is { InParts.Count: > 0, ProcessLogic: { } logic } && !station.InParts.Any(part => part.IsDelayed))
        {
            yield return logic;
        }
    }

    private static Waiter? Describe(object node) =>
        node switch
        {
            Station { OutParts.First.Value: { } first } station => new(
                station.Element.Name,
                station.Element.Class.Source,
                ReasonToHold(first, station, Wording.Count(station.OutParts.Count, "part"))
            ),
            Logic logic when ReasonToWait(logic) is { } reason => new(
                logic.Name,
                logic.Visible?.Site.Statement ?? logic.Station.Element.Class.Source,
                reason
            ),
            _ => null,
        };

    private static string ReasonToHold(Part first, Station holder, string parts)
    {
        var element = holder.Element;
        if (first.Destination is { } destination)
        {
            return element[ElementProperties.Transport] is ElementClass crew
                ? $"for {crew} to carry {parts} to {destination.Element}"
                : $"for {destination.Element} to take {parts}";
        }

        if (element[ElementProperties.RouteLogic] is not null)
        {
            return $"for its route logic to send {parts}";
        }

        var outputs = element.Outputs.Where(link => link.Admits(first.Class)).Select(link => link.To.Name).ToList();
        return outputs.Count == 0
            ? $"with {parts}, and has no output for {first.Class}"
            : $"for {Wording.OneOf(outputs)} to take {parts}";
    }

    /// <summary>Null for a logic that only waits for work, or for room that another line accounts for.</summary>
    private static string? ReasonToWait(Logic logic)
    {
        var station = logic.Station;
        var wait = logic.Wait;
        return wait.Kind switch
        {
            WaitKind.Parts when station is { InParts.Count: > 0, HasRoom: true } =>
                $"for more parts, and holds {station.InParts.Count:N0}",
            WaitKind.Parts when station.InParts.Count > 0 => "for room, and holds parts that it has not passed",
            WaitKind.Parts when station.HasRoom && (wait.Class ?? wait.Cycle?.FirstLacking) is { } wanted =>
                $"for a part of the class {wanted}",
            WaitKind.ExactPart => $"for {wait.Part}, which is in {wait.Part!.Holder?.Element}",
            WaitKind.Transfer => ReasonToHold(wait.Part!, station, wait.Part!.Name),
            WaitKind.Crew => $"for {wait.Cycle!.Requests.First(request => !request.IsAttended).Crew}",
            WaitKind.ProcessEnd => $"for the process of {wait.Place!.Element}",
            WaitKind.Notice or WaitKind.Condition => $"in {Wording.Quote(logic.Visible!.Site.Statement.Text)}",
            _ => null,
        };
    }
}
