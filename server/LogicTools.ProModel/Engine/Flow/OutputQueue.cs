using System.Runtime.CompilerServices;
using LogicTools.ProModel.Plan;

namespace LogicTools.ProModel.Engine;

/// <summary>The order in which blocked entities may leave a station. Only the first of a line looks for room.</summary>
internal sealed class OutputQueue(Location location)
{
    private readonly QueuingRule rule = location.Queuing;
    private readonly OutputLine? onlyLine = location.Queuing == QueuingRule.ByType ? null : new();
    private readonly List<OutputLine> linesByType = [];
    private readonly Queue<OutputLine> moved = [];
    private bool isAdvancing;
    private bool? keepsTurns;

    private bool KeepsTurns => keepsTurns ??= Array.Exists(location.Processes, process => process.RunsSeveralBlocks);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasOthersBefore(Entity newcomer) => LineOf(newcomer).First is not null;

    /// <summary>Puts a newcomer in line when others wait. True when it is not the first.</summary>
    public bool Hold(Departure departure)
    {
        var line = LineOf(departure.Entity);
        if (line.First is not { } first)
        {
            return false;
        }

        Join(departure);
        var behind = line.First == first ? departure.Entity : first;
        behind.Departure.Withdraw();
        behind.Do(Activity.Waiting);
        return behind != first;
    }

    public void Join(Departure departure)
    {
        departure.OutputLine = LineOf(departure.Entity);
        departure.OutputLine.Add(departure.Entity, RankOf(departure));
    }

    /// <summary>The first of a line has found room, so the next may look for some.</summary>
    public void Leave(Departure departure)
    {
        var line = departure.OutputLine!;
        line.Remove(departure.Entity);
        departure.OutputLine = null;

        // When the next can go too it comes back here, so this is a loop and no recursion.
        if (isAdvancing)
        {
            moved.Enqueue(line);
            return;
        }

        isAdvancing = true;
        do
        {
            if (line.First is { Activity: not Activity.Blocked } next)
            {
                next.Departure.GoOrWait();
            }
        } while (moved.Count > 0 && moved.TryDequeue(out line));

        isAdvancing = false;
    }

    /// <summary>The highest goes first. Null when they go in the order in which they came.</summary>
    private double? RankOf(Departure departure) =>
        rule switch
        {
            QueuingRule.Lifo => departure.Serial,
            QueuingRule.MaxAttribute => AttributeOf(departure.Entity),
            QueuingRule.MinAttribute => -AttributeOf(departure.Entity),
            _ => KeepsTurns ? -TurnOf(departure) : null,
        };

    // What an entity's later blocks give goes before those who finished their operation after it.
    private static long TurnOf(Departure departure) =>
        departure.Entity.Process!.RunsSeveralBlocks ? departure.Entity.Turn : departure.Serial;

    private double AttributeOf(Entity entity) => entity.Plant.AttributeOf(entity, location.QueuingAttribute);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private OutputLine LineOf(Entity entity) => onlyLine ?? LineOf(entity.Type);

    private OutputLine LineOf(EntityType type)
    {
        while (linesByType.Count <= type.Index)
        {
            linesByType.Add(new());
        }

        return linesByType[type.Index];
    }
}
