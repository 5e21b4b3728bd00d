namespace LogicTools.ProModel.Engine;

/// <summary>The three move statements of move logic.</summary>
internal static class Moves
{
    public static void For(Entity entity, long ticks)
    {
        entity.Park();
        if (!entity.IsInMoveLogic)
        {
            Processing.Ride(entity, Actor.ContinueLogic, ticks);
            return;
        }

        Routing.Leave(entity);
        entity.Wait(ticks, Actor.ContinueLogic);
    }

    public static void On(Entity entity, Network network)
    {
        if (network.Bay is not null)
        {
            throw entity.Error($"only cranes move on '{network.Name}'; use 'Move With'");
        }

        var start = network.RequireNodeOf(entity.Station!.Location, null, entity);
        var goal = entity.Departure.Taken!.Destination is { } destination
            ? network.RequireNodeOf(destination, start, entity)
            : start;
        entity.Park();
        entity.Journey.Board(network, start, goal, SetOut);
    }

    /// <summary>The entity's request lists the carriers. One that it holds is used; otherwise it gets one.</summary>
    public static void With(Entity entity, ulong[] alternatives, long ticks, bool frees)
    {
        entity.Carriage = (null, ticks, frees);
        foreach (var need in entity.Request.Needs)
        {
            foreach (var unit in entity.Holdings)
            {
                if (unit.Resource == need.Resource && unit.Owner == entity)
                {
                    entity.Carriage = (unit, ticks, frees);
                    var isAway =
                        unit.Resource.Motion?.Fetch(unit, entity, static runner => runner.Unit!.Owner!.Wake(PickUp))
                        == true;
                    entity.Park(isAway ? null : PickUp);
                    return;
                }
            }
        }

        entity.Request.Submit(alternatives, jointly: false, PickUp);
    }

    private static readonly Action<Actor> SetOut = static actor =>
    {
        var entity = (Entity)actor;
        Routing.Leave(entity);
        entity.Journey.Start(
            entity.Journey.Goal!,
            entity.Type.Speed.Of(entity),
            static arrived =>
            {
                arrived.Journey.StepOff();
                arrived.Next = Actor.ContinueLogic;
            }
        );
    };

    private static readonly Action<Actor> PickUp = static actor =>
    {
        var entity = (Entity)actor;
        var unit = entity.Carriage.Unit ?? entity.Holdings.LastOrDefault();
        if (unit is null)
        {
            throw entity.Error("there is no resource to move with");
        }

        entity.Carriage.Unit = unit;
        unit.Enter(UnitState.InUse);
        After(entity, unit.Resource.Pickup.Ticks(entity), Carry!);
    };

    private static readonly Action<Actor> Carry = static actor =>
    {
        var entity = (Entity)actor;
        var unit = entity.Carriage.Unit!;
        Routing.Leave(entity);
        if (unit.Resource.Motion is { } motion && entity.Departure.Taken!.Destination is { } destination)
        {
            motion.Go(
                unit,
                motion.Network.RequireNodeOf(destination, unit.Runner.Journey.Heading, entity),
                static runner => runner.Unit!.Owner!.Wake(Deposit!),
                entity
            );
        }
        else
        {
            entity.Sleep(unit.Resource.Motion is null ? entity.Carriage.Ticks : 0, Deposit!);
        }
    };

    private static readonly Action<Actor> Deposit = static actor =>
        After(
            actor,
            ((Entity)actor).Carriage.Unit!.Resource.Deposit.Ticks(actor),
            static arrived =>
            {
                if (((Entity)arrived).Carriage is (var unit, _, true))
                {
                    unit!.Free();
                }

                arrived.Next = Actor.ContinueLogic;
            }
        );

    private static void After(Actor actor, long ticks, Action<Actor> step)
    {
        if (ticks > 0)
        {
            actor.Sleep(ticks, step);
        }
        else
        {
            actor.Next = step;
        }
    }
}
