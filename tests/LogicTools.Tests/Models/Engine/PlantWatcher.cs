using LogicTools.ProModel.Engine;
using LogicTools.Runtime.Execution;

namespace LogicTools.Tests.Models.Engine;

/// <summary>Looks at a model after each event, for what must hold at all times.</summary>
internal sealed class PlantWatcher : IStatementObserver
{
    /// <summary>When it asks who is deadlocked, in ticks. The run goes on for long after.</summary>
    private const long MiddleOfRun = 150_000;

    private long lookedAt;
    private int entitiesThen;
    private List<(Entity Entity, string Where)>? deadlocked;

    public Plant? Plant { get; private set; }

    /// <summary>The entities in the model, times the minutes for which they were there.</summary>
    public double EntityMinutes { get; private set; }

    public void BeforeStatement(Fiber fiber) { }

    public void BetweenEvents(Fiber waiting)
    {
        var plant = Plant = waiting.Plant();
        EntityMinutes += entitiesThen * plant.Time.InUnits(plant.Calendar.Now - lookedAt);
        entitiesThen = plant.EntityTypes.Sum(type => type.Current);
        lookedAt = plant.Calendar.Now;
        if (entitiesThen == 0 && plant.Arrivals.AreOver)
        {
            return;
        }

        AssertNoCapacityIsExceeded(plant);
        AssertEachUnitHasOneHolder(plant);
        if (deadlocked is null && lookedAt >= MiddleOfRun)
        {
            deadlocked = Standstill.Find(plant, isQuiet: false).ConvertAll(entity => (entity, WhereIs(entity)));
        }
    }

    public void AssertDeadlockWasReal() =>
        Assert.All(deadlocked ?? [], then => Assert.Equal(then.Where, WhereIs(then.Entity)));

    private static string WhereIs(Entity entity) =>
        $"{entity.Number} {entity.Name} {entity.HasEnded} {entity.Top?.Serial} {entity.Visible?.Site.Statement.Span}";

    private static void AssertNoCapacityIsExceeded(Plant plant)
    {
        foreach (var station in plant.Locations.SelectMany(location => location.Stations))
        {
            Assert.InRange(station.Claimed, 0, station.Capacity - station.Contents);
            Assert.Equal(station.Contents, station.Occupants.Sum(entity => entity.Size));
            Assert.InRange(station.Conveyor?.Load ?? 0, 0, 1.000001 + (station.Contents / (double)station.Capacity));
        }

        Assert.All(plant.Networks[0].Nodes, node => Assert.InRange(node.Occupants, 0, node.Capacity));
    }

    // A unit that was taken from an actor stays on its list, as owed.
    private static void AssertEachUnitHasOneHolder(Plant plant)
    {
        var held = 0;
        foreach (var actor in plant.Population.Actors.Where(actor => actor.Held is not null))
        {
            var owed = actor.Owed?.All.Select(loan => loan.Unit) ?? [];
            var own = actor.Holdings.Except(owed).ToList();
            Assert.Equal(actor.Holdings.Count, own.Count + owed.Count());
            Assert.All(own, unit => Assert.True(unit.Owner == actor && !unit.IsDown));
            held += own.Count;
        }

        Assert.Equal(plant.Resources.Sum(resource => resource.Units.Count(unit => unit.Owner is not null)), held);
    }
}
