using System.Runtime.CompilerServices;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>The order in which blocked entities may leave a station. Only the first of a line looks for room.</summary>
internal sealed class OutputQueue(Location location)
{
    private readonly WaitList<Entity>? onlyLine = location.Queuing == QueuingRule.ByType ? null : new();
    private readonly List<WaitList<Entity>> linesByType = [];
    private readonly Queue<WaitList<Entity>> moved = [];
    private bool isAdvancing;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasOthersBefore(Entity newcomer) => LineOf(newcomer).First is not null;

    /// <summary>Puts a newcomer in line when others wait. True when it is not the first.</summary>
    public bool Hold(Departure departure)
    {
        var line = LineOf(departure.Entity);
        if (line.First is not { Holder: var first })
        {
            return false;
        }

        Join(departure);
        var behind = line.First.Holder == first ? departure : first.Departure;
        behind.Withdraw();
        behind.Entity.Do(Activity.Waiting);
        return behind == departure;
    }

    public void Join(Departure departure)
    {
        if (departure.IsInLine)
        {
            return;
        }

        var entity = departure.Entity;
        var rank = location.Queuing switch
        {
            QueuingRule.Lifo => departure.Serial,
            QueuingRule.MaxAttribute => entity.Plant.AttributeOf(entity, location.QueuingAttribute),
            QueuingRule.MinAttribute => -entity.Plant.AttributeOf(entity, location.QueuingAttribute),
            _ => 0,
        };
        departure.IsInLine = true;
        LineOf(entity).Add(departure.Turn, rank, departure.Serial);
    }

    public void Leave(Departure departure)
    {
        var line = departure.Turn.List!;
        departure.Turn.Withdraw();
        departure.IsInLine = false;

        // When the next can go too it comes back here, so this is a loop and no recursion.
        if (isAdvancing)
        {
            moved.Enqueue(line);
            return;
        }

        isAdvancing = true;
        do
        {
            if (line.First?.Holder is { Activity: not Activity.Blocked } next)
            {
                next.Departure.GoOrWait();
            }
        } while (moved.Count > 0 && moved.TryDequeue(out line));

        isAdvancing = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private WaitList<Entity> LineOf(Entity entity) => onlyLine ?? LineOf(entity.Type);

    private WaitList<Entity> LineOf(EntityType type)
    {
        while (linesByType.Count <= type.Index)
        {
            linesByType.Add(new());
        }

        return linesByType[type.Index];
    }
}
