using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>The statements that gather, divide or rename entities at a location.</summary>
internal static class Batching
{
    public static void Accumulate(Entity entity, int quantity, BatchPlan statement)
    {
        if (quantity > 1 && Gather(entity, quantity, statement) is { } batch)
        {
            batch.ForEach(static waiting => waiting.Wake(Actor.ContinueLogic));
            entity.Station!.Conveyor?.EndGathering();
            batch.Clear();
            entity.Yield();
        }
    }

    // The last to come becomes the new entity, so that its logic and a debugger go on with it.
    public static void Combine(Entity entity, int quantity, EntityType? type, BatchPlan statement)
    {
        if (quantity == 0 || Gather(entity, quantity, statement) is not { } batch)
        {
            return;
        }

        foreach (var member in batch)
        {
            member.Unwind();
            member.Station!.Remove(member, entity);
            entity.Cargo.Absorb(member);
        }

        if (quantity > 1 || batch.Count > 0)
        {
            entity.CountExit(0);
            entity.RestartClock();
            entity.ObjectId = entity.Plant.Population.NewObjectId();
        }

        batch.Clear();
        entity.WasFormedHere = true;
        entity.Become(type ?? OutputOf(entity) ?? entity.Type);
        if (type is not null)
        {
            entity.Abandon(Processing.Start);
        }
    }

    public static void Group(Entity shell, int quantity, EntityType? type, BatchPlan statement)
    {
        if (quantity == 0 || Gather(shell, quantity, statement) is not { } batch)
        {
            return;
        }

        var last = shell.Spawn(shell.Type);

        // The entity that runs this logic becomes the group, and a new one takes its place among the members.
        (last.ObjectId, shell.ObjectId) = (shell.ObjectId, last.ObjectId);
        last.Cost = shell.Cost;
        shell.Cost = 0;
        last.Become(shell.Type, shell.IsCounted);
        last.AddTimesOf(shell);
        shell.GiveTo(last);
        if (shell.Carried is { IsEmpty: false } cargo)
        {
            last.Cargo.Members.AddRange(cargo.Members);
            last.Cargo.Load.AddRange(cargo.Load);
            cargo.Members.Clear();
            cargo.Load.Clear();
        }

        batch.Add(last);
        shell.RestartClock();
        shell.WasFormedHere = true;
        shell.Become(type ?? shell.Type, isCounted: type is not null);
        if (type is null)
        {
            batch[0].Attributes.CopyTo(shell.Attributes, 0);
        }
        else
        {
            Array.Clear(shell.Attributes);
        }

        foreach (var member in batch)
        {
            member.Unwind();
            member.Station!.Remove(member, shell);
            shell.Cargo.Attach(member, shell.Cargo.Members);
        }

        batch.Clear();
        if (type is not null)
        {
            shell.Abandon(Processing.Start);
        }
    }

    public static void Split(Entity entity, int quantity, EntityType type)
    {
        entity.RequireNoHoldings("at a 'Split'");
        entity.Abandon(null);
        for (var made = 0; made < quantity; made++)
        {
            var piece = entity.Spawn(type);
            piece.Cost = entity.Cost / quantity;
            entity.ShareRoomWith(piece);
            piece.Wake(Processing.Start);
        }

        entity.Cost = quantity > 0 ? 0 : entity.Cost;
        entity.Station!.Remove(entity);
        Processing.Retire(entity);
    }

    /// <summary>Returns the first that it makes, or null.</summary>
    public static Entity? Create(Entity entity, int quantity, EntityType type)
    {
        Entity? first = null;
        for (var made = 0; made < quantity; made++)
        {
            var child = entity.Spawn(type);
            child.Cost = type.InitialCost;
            child.HasRidden = true;
            child.Wake(Processing.Start);
            first ??= child;
        }

        return first;
    }

    public static void Rename(Entity entity, EntityType type)
    {
        entity.CountExit(0);
        entity.Become(type);
        entity.Abandon(Processing.Start);
    }

    public static void Match(Entity entity, int attribute)
    {
        var key = new AttributeValue(attribute, entity.Plant.AttributeOf(entity, attribute));
        entity.Park();
        if (entity.Plant.Unmatched.Remove(key, out var other))
        {
            other.Wake(Actor.ContinueLogic);
            entity.Wake(Actor.ContinueLogic);
        }
        else
        {
            entity.BeginWaiting();
            entity.Plant.Unmatched.Add(key, entity);
        }
    }

    /// <summary>Parks the entity and gives null, or else gives the others of a batch that it completes.</summary>
    private static List<Entity>? Gather(Entity entity, int quantity, BatchPlan statement)
    {
        var station = entity.Station!;
        if (quantity > station.Capacity && entity.Size > 0 && entity.Sibling == entity)
        {
            throw new LogicException(
                $"a batch of {quantity:N0} cannot gather at '{station.Name}', which holds {station.Capacity:N0}"
            );
        }

        var batch = station.WaitingFor(entity.Process!, statement);
        if (batch.Count + 1 >= quantity)
        {
            return batch;
        }

        batch.Add(entity);
        entity.Park();
        entity.BeginWaiting();
        station.Conveyor?.Gather(entity);
        if (station.Pending.Count > 0)
        {
            station.ReviewSoon();
        }

        return null;
    }

    private static EntityType? OutputOf(Entity entity) =>
        entity.Process!.Blocks is [{ IsNewEntity: false, Choices: [[{ Output.Constant: { } number }]] }]
            ? entity.Plant.EntityTypes[(int)number - 1]
            : null;
}
