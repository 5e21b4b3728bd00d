using LogicTools.Core.Text;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Engine;

/// <summary>Says who waits for what, when entities can never move again.</summary>
internal static class Standstill
{
    /// <summary>How many of those that wait the summary's one line names.</summary>
    private const int MostNamed = 3;

    /// <param name="isQuiet">Nothing is due that could free anything, so all are stuck.</param>
    public static List<Entity> Find(Plant plant, bool isQuiet)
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
        return isQuiet ? entities : Deadlock.Among(entities);
    }

    /// <summary>Warns of each that is stuck, and returns the line for the summary. Null when none is.</summary>
    public static Remark? Report(Plant plant, bool isQuiet)
    {
        var stuck = Find(plant, isQuiet);
        if (stuck.Count == 0)
        {
            return null;
        }

        var count = $"{stuck.Count:N0} {(stuck.Count == 1 ? "entity" : "entities")}";
        var waiters = stuck.ConvertAll(Describe);
        new WaitForReport(plant.Now, count, isQuiet, waiters).WriteTo(plant.Host);

        var kinds = waiters.DistinctBy(waiter => waiter with { Name = "" }).ToList();
        var named = string.Join("; ", kinds.Take(MostNamed).Select(waiter => $"{waiter.Name} waits {waiter.Reason}"));
        var more = kinds.Count > MostNamed ? "; and so on" : "";
        return new("standstill", $"{count} can never go on: {named}{more}.");
    }

    private static Waiter Describe(Entity entity)
    {
        var (place, reason) = ReasonOf(entity);
        return new(entity.Name, place, reason) { Station = entity.Station?.Name };
    }

    private static (SourceLocation Place, string Reason) ReasonOf(Entity entity)
    {
        var departure = entity.Departure;
        if (departure.IsSeeking)
        {
            var isBehind = entity.Activity == Activity.Waiting;
            return (departure.Requests[0].Line.Head, isBehind ? "behind another" : $"for {departure.DescribeWait()}");
        }

        var loneWait = entity is { IsWorking: true, Top: null } ? entity.Process?.LoneWait : null;
        var place = loneWait?.Source ?? entity.Visible?.Site.Statement ?? entity.Origin!.Value;
        if (entity.Owed is { AreDeferred: false, All: [_, ..] loans })
        {
            var owed = loans.Select(loan => loan.Unit).ToList();
            return (place, $"to get {Wording.OneOf(owed.Select(unit => unit.Name))} back{HeldBy(owed)}");
        }

        if (Deadlock.WantedBy(entity) is [_, ..] wanted)
        {
            var units = wanted.SelectMany(resource => resource.Units);
            return (place, $"for {Wording.OneOf(wanted.Select(resource => resource.Name))}{HeldBy(units)}");
        }

        var isInLogic = loneWait is not null || entity.Top is not null;
        return (place, isInLogic ? $"in {Wording.Quote(place.Text)}" : "to be moved on");
    }

    private static string HeldBy(IEnumerable<ResourceUnit> units)
    {
        var owners = units.Select(unit => unit.Owner?.Name).OfType<string>().Distinct().Take(MostNamed).ToList();
        return owners.Count > 0 ? $", held by {string.Join(", ", owners)}" : "";
    }
}
