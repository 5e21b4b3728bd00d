using System.Runtime.CompilerServices;
using LogicTools.ProModel.Plan;

namespace LogicTools.ProModel.Engine;

/// <summary>An entity's steps from the end of its operation to its entry into the next location.</summary>
internal static class Routing
{
    public static readonly Action<Actor> BeginMove = static actor => StartMove((Entity)actor);

    /// <summary>Carries out a <c>Route</c>, for the block that the entity's departure names.</summary>
    public static readonly Action<Actor> RouteByStatement = static actor =>
    {
        var entity = (Entity)actor;
        if (Processing.HasRideAhead(entity))
        {
            Processing.Ride(entity, RouteByStatement!);
        }
        else
        {
            RunBlock(entity, entity.Departure.BlockIndex, Actor.ContinueLogic);
        }
    };

    private static readonly Action<Actor> Arrive = static actor => EndMove((Entity)actor);
    private static readonly Action<Actor> NextBlock = static actor =>
        RunBlocks((Entity)actor, ((Entity)actor).Departure.BlockIndex + 1);

    /// <summary>Runs a process's blocks in order, from one on.</summary>
    public static void RunBlocks(Entity entity, int index)
    {
        var blocks = entity.Process!.Blocks;
        if (index == 0)
        {
            entity.Turn = entity.Plant.NextSerial();
        }

        if (index < blocks.Length)
        {
            RunBlock(entity, index, index + 1 < blocks.Length || blocks[index].IsNewEntity ? NextBlock : null);
        }
        else
        {
            if (!entity.IsGhost)
            {
                throw entity.Error("every routing block is for new entities, so the main entity has nowhere to go");
            }

            entity.Next = Processing.Finish;
        }
    }

    /// <param name="then">What follows once all of the block's entities have begun their move logic.</param>
    public static void RunBlock(Entity entity, int index, Action<Actor>? then)
    {
        var block = entity.Process!.Blocks[index];
        var quantity = (int)block.Quantity.Of(entity);
        if (entity.IsGhost && !block.IsNewEntity)
        {
            throw entity.Error(
                "the main entity has been routed already; make this block 'new_entity: yes'",
                block.Head
            );
        }

        var parent =
            block.IsNewEntity ? entity
            : then is null ? null
            : LeaveGhost(entity);
        if (parent is not null)
        {
            parent.Departure.BlockIndex = index;
            parent.Departure.ChildrenLeft = quantity;
            parent.Later = then;
            parent.Do(Activity.Blocked);
            if (quantity == 0)
            {
                parent.Wake(then!);
            }
        }

        if (block.IsNewEntity)
        {
            for (var made = 0; made < quantity; made++)
            {
                entity.Spawn(entity.Type).Departure.Seek(block, parent);
            }
        }
        else if (quantity == 1)
        {
            entity.Departure.Seek(block, parent, isRunning: true);
        }
        else
        {
            Multiply(entity, block, quantity, parent);
        }
    }

    /// <summary>Releases the entity's place, unless that has been done.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Leave(Entity entity)
    {
        if (entity.IsPresent)
        {
            entity.Station!.Remove(entity);
        }
    }

    // The entity itself is the last of the pieces, so that a debugger can follow it.
    private static void Multiply(Entity entity, RoutingBlock block, int quantity, Entity? parent)
    {
        if (quantity == 0)
        {
            Leave(entity);
            Processing.Retire(entity);
            return;
        }

        entity.SettleResourceCosts();
        entity.Cost = entity.Cost / quantity;
        entity.UnbookedCost = entity.UnbookedCost / quantity;
        for (var made = 1; made < quantity; made++)
        {
            var piece = entity.Spawn(entity.Type);
            piece.Cost = entity.Cost;
            piece.UnbookedCost = entity.UnbookedCost;
            piece.AddTimesOf(entity);
            entity.ShareRoomWith(piece);
            piece.Departure.Seek(block, parent);
        }

        entity.Departure.Seek(block, parent);
    }

    /// <summary>Leaves the rest of the logic to a stand-in with the same attributes, which takes no room.</summary>
    private static Entity LeaveGhost(Entity entity)
    {
        var ghost = entity.Plant.Population.Add(entity.Type, isCounted: false);
        entity.Attributes.CopyTo(ghost.Attributes, 0);
        ghost.IsGhost = true;
        ghost.ObjectId = entity.ObjectId;
        ghost.Station = entity.Station;
        ghost.Process = entity.Process;
        ghost.HasRidden = true;
        ghost.Turn = entity.Turn;
        ghost.Footprint = entity.Footprint;
        ghost.AfterLogic = Processing.Finish;
        ghost.TakeCallsOf(entity);
        return ghost;
    }

    private static void StartMove(Entity entity)
    {
        var departure = entity.Departure;
        var request = entity.Departure.Taken!;
        if (departure.Parent is { } parent && --parent.Departure.ChildrenLeft == 0)
        {
            parent.Wake(parent.Later!);
        }

        entity.Plant.Coverage?.Count(request.Line.Head);
        if (request.Output != entity.Type)
        {
            entity.Become(request.Output);
        }

        if (request.Line.Rule == RouteRule.Cont)
        {
            entity.Next = Processing.Start;
            return;
        }

        if (entity.Plant.Trace.IsOn)
        {
            entity.Note("is routed to " + (request.Destination?.Name ?? "Exit"), request.Line.Head);
        }

        entity.SettleResourceCosts();
        entity.IsInMoveLogic = true;
        if (request.Line.MoveLogic is null && departure.Target is not null)
        {
            EndMove(entity);
            return;
        }

        entity.Do(Activity.Moving);
        entity.Run(request.Line.MoveLogic, Arrive);
    }

    private static void EndMove(Entity entity)
    {
        var departure = entity.Departure;
        Leave(entity);
        entity.SettleResourceCosts();
        if (departure.Target is { } station)
        {
            entity.Priority = departure.Taken!.Priority;
            Processing.EnterAndStart(entity, station);
        }
        else if (departure.Host is { } host)
        {
            host.Cargo.Receive(entity);
        }
        else
        {
            if (entity.Plant.Trace.IsOn)
            {
                entity.Note("exits", departure.Taken!.Line.Head);
            }

            Processing.Retire(entity);
        }
    }
}
