using System.Collections;
using System.Runtime.CompilerServices;

namespace LogicTools.ProModel.Engine;

/// <summary>The entities at a station, oldest first. They hold the links themselves, so it allocates nothing.</summary>
internal sealed class Occupants : IEnumerable<Entity>
{
    private Entity? last;

    public Entity? First { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Entity entity)
    {
        if (last is null)
        {
            First = entity;
        }
        else
        {
            last.NextOccupant = entity;
            entity.PreviousOccupant = last;
        }

        last = entity;
        entity.IsPresent = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(Entity entity)
    {
        var before = entity.PreviousOccupant;
        var after = entity.NextOccupant;
        if (before is null)
        {
            First = after;
        }
        else
        {
            before.NextOccupant = after;
            entity.PreviousOccupant = null;
        }

        if (after is null)
        {
            last = before;
        }
        else
        {
            after.PreviousOccupant = before;
            entity.NextOccupant = null;
        }

        entity.IsPresent = false;
    }

    public IEnumerator<Entity> GetEnumerator()
    {
        for (var entity = First; entity is not null; entity = entity.NextOccupant)
        {
            yield return entity;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
