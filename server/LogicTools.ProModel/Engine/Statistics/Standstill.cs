using LogicTools.Core.Text;

namespace LogicTools.ProModel.Engine;

/// <summary>Says who waits for what, when entities can never move again.</summary>
internal static class Standstill
{
    private const int MostLines = 20;

    /// <param name="isQuiet">Nothing is due that could free anything, so all are stuck.</param>
    public static void Report(Plant plant, bool isQuiet)
    {
        foreach (var location in plant.Locations)
        {
            location.Feed?.Dissolve();
        }

        var entities = plant
            .Population.Actors.OfType<Entity>()
            .Where(entity => entity.IsPresent || entity.Top is not null)
            .OrderBy(entity => entity.Number)
            .ToList();
        var stuck = isQuiet ? entities : Deadlocked(entities);
        if (stuck.Count == 0)
        {
            return;
        }

        plant.Host.Warn(
            $"{(isQuiet ? "nothing can move" : "deadlock")} at {plant.Now}: {stuck.Count:N0} "
                + $"{(stuck.Count == 1 ? "entity" : "entities")} cannot go on"
        );
        var groups = stuck.GroupBy(entity => (entity.Station, Why: Reason(entity))).ToList();
        foreach (var group in groups.Take(MostLines))
        {
            var first = group.First();
            var (place, why) = group.Key.Why;
            plant.Host.Warn(
                $"{place.File.Name}:{place.LineNumber}: "
                    + $"{first.Name}{(group.Count() > 1 ? $" (and {group.Count() - 1:N0} more)" : "")} waits {why}"
            );
        }

        if (groups.Count > MostLines)
        {
            plant.Host.Warn($"and {groups.Count - MostLines:N0} more");
        }
    }

    /// <summary>The largest set in which each waits only for what others of the set hold.</summary>
    private static List<Entity> Deadlocked(List<Entity> entities)
    {
        HashSet<Actor> stuck =
        [
            .. entities.Where(entity =>
                entity.Timer.Remaining is null
                && (entity.Departure.IsSeeking || entity.LastRequest is { IsWaiting: true })
            ),
        ];
        for (var count = -1; count != stuck.Count;)
        {
            count = stuck.Count;
            Dictionary<Location, bool> jammed = [];
            bool IsJammed(Location location) =>
                jammed.TryGetValue(location, out var known)
                    ? known
                    : jammed[location] = Array.TrueForAll(
                        location.Stations,
                        station => station.Contents >= station.Capacity && station.Occupants.All(stuck.Contains)
                    );
            bool IsHeldUp(Entity entity) =>
                !entity.Departure.IsSeeking
                    ? Wanted(entity).ToList() is [_, ..] wanted
                        && wanted.TrueForAll(resource =>
                            Array.TrueForAll(
                                resource.Units,
                                unit => unit.Owner is not null && stuck.Contains(unit.Owner)
                            )
                        )
                : entity.Activity == Activity.Waiting ? stuck.Contains(entity.Departure.OutputLine!.First!)
                : Array.TrueForAll(
                    entity.Departure.Requests.ToArray(),
                    request => !request.AwaitsDemand && request.Destination is not null && IsJammed(request.Destination)
                );
            stuck.ExceptWith([.. stuck.Cast<Entity>().Where(entity => !IsHeldUp(entity))]);
        }

        return entities.FindAll(stuck.Contains);
    }

    private static IEnumerable<Resource> Wanted(Entity entity) =>
        entity.Request.Needs.ToArray().Where(need => need.Ticket.List is not null).Select(need => need.Resource);

    private static (SourceLocation Place, string Why) Reason(Entity entity)
    {
        if (entity.Departure.IsSeeking)
        {
            return (
                entity.Departure.Requests[0].Line.Head,
                entity.Activity == Activity.Waiting ? "behind another" : $"for {entity.Departure.DescribeWait()}"
            );
        }

        if (entity is { IsWorking: true, Top: null, Process.LoneWait: { } wait })
        {
            return (wait.Source, $"in {Wording.Quote(wait.Source.Text)}");
        }

        var place = entity.Visible?.Site.Statement ?? entity.Origin!.Value;
        var wanted = Wanted(entity).ToList();
        if (wanted.Count == 0)
        {
            return (place, entity.Top is null ? "to be moved on" : $"in {Wording.Quote(place.Text)}");
        }

        var units = wanted.SelectMany(resource => resource.Units);
        var owners = units.Select(unit => unit.Owner?.Name).OfType<string>().Distinct().Take(3).ToList();
        var heldBy = owners.Count > 0 ? $", held by {string.Join(", ", owners)}" : "";
        return (place, $"for {Wording.OneOf(wanted.Select(resource => resource.Name))}{heldBy}");
    }
}
