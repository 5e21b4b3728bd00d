using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// Every actor that is alive. Entities that have left are used again, unless a debugger may still be following one.
/// </summary>
internal sealed class Population(Plant plant, bool reusesEntities)
{
    public const int MostEntities = 500_000;

    private readonly List<Actor> living = [];
    private readonly Stack<Entity> spare = [];
    private long objects;
    private long threads;

    public IReadOnlyList<Actor> Actors => living;
    public int Entities { get; private set; }
    public int Subroutines { get; private set; }

    /// <summary>Is told when the last entity has left.</summary>
    public Action? Emptied { get; set; }

    public long NewObjectId() => ++objects;

    public Entity Add(EntityType type, bool isCounted = true)
    {
        if (++Entities > MostEntities)
        {
            throw TooManyEntities();
        }

        var entity = spare.TryPop(out var used) ? used : new(plant);
        entity.Reset(type, isCounted);
        entity.ObjectId = isCounted ? ++objects : 0;
        entity.Attributes.AsSpan().Clear();
        Enlist(entity);
        return entity;
    }

    public void Remove(Entity entity)
    {
        entity.Become(entity.Type, isCounted: false);
        if (--Entities == 0)
        {
            Emptied?.Invoke();
        }

        Dismiss(entity);
        if (reusesEntities)
        {
            spare.Push(entity);
        }
    }

    /// <summary>Starts a subroutine that runs by itself, once the logic that asks for it waits or ends.</summary>
    public void Activate(Function subroutine, ReadOnlySpan<Value> arguments)
    {
        if (++Subroutines > MostEntities)
        {
            throw new LogicException($"more than {MostEntities:N0} subroutines are active");
        }

        var actor = Enlist(new Actor(plant, subroutine.Name));
        actor.Run(
            subroutine,
            static ended =>
            {
                ended.RequireNoHoldings("at the end of the subroutine");
                ended.Plant.Population.Subroutines--;
                ended.Plant.Population.Dismiss(ended);
            },
            arguments
        );
        actor.Wake(Actor.ContinueLogic);
    }

    public Actor Enlist(Actor actor)
    {
        actor.IndexAmongLiving = living.Count;
        actor.Number = ++threads;
        living.Add(actor);
        return actor;
    }

    public void Dismiss(Actor actor)
    {
        // The last one fills the gap, so that no other has to move.
        var last = living[^1];
        last.IndexAmongLiving = actor.IndexAmongLiving;
        living[last.IndexAmongLiving] = last;
        living.RemoveAt(living.Count - 1);
        actor.IndexAmongLiving = -1;
    }

    private LogicException TooManyEntities()
    {
        var fullest = living.OfType<Entity>().CountBy(each => each.Station!.Location).MaxBy(pair => pair.Value);
        return new LogicException(
            $"the model holds more than {MostEntities:N0} entities at {plant.Now}; "
                + $"{fullest.Value:N0} have piled up at '{fullest.Key.Name}'"
        ).At(fullest.Key.Plan.Source);
    }
}
