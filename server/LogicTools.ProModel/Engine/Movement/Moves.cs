namespace LogicTools.ProModel.Engine;

/// <summary><c>Move For</c> and <c>Move On</c>. A <c>Move With</c> is a <see cref="Carriage"/>.</summary>
internal static class Moves
{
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
}
