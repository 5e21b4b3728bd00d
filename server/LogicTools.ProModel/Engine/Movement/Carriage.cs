namespace LogicTools.ProModel.Engine;

/// <summary>An entity's <c>Move With</c>: the carrier comes, picks it up, carries it and puts it down.</summary>
internal sealed class Carriage(Entity entity)
{
    private static readonly Action<Actor> PickUp = static actor => Of(actor).BeginPickUp();
    private static readonly Action<Actor> Carry = static actor => Of(actor).BeginCarrying();
    private static readonly Action<Actor> Deposit = static actor => Of(actor).BeginDeposit();
    private static readonly Action<Actor> Finish = static actor => Of(actor).End();

    private ResourceUnit? carrier;

    /// <summary>How long the move takes with a static resource.</summary>
    private long ticks;
    private bool frees;

    /// <summary>The entity's request lists the carriers. One that it holds is used; otherwise it gets one.</summary>
    public void Begin(ulong[] alternatives, long time, bool thenFree)
    {
        ticks = time;
        frees = thenFree;
        carrier = FindHeldCarrier();
        if (carrier is null)
        {
            entity.Request.Submit(alternatives, jointly: false, PickUp);
            return;
        }

        var motion = carrier.Resource.Motion;
        var isAway = motion?.Fetch(carrier, entity, static runner => runner.Unit!.Owner!.Wake(PickUp)) == true;
        entity.Park(isAway ? null : PickUp);
    }

    private static Carriage Of(Actor actor) => ((Entity)actor).Carriage;

    private ResourceUnit? FindHeldCarrier()
    {
        foreach (var need in entity.Request.Needs)
        {
            foreach (var unit in entity.Holdings)
            {
                if (unit.Resource == need.Resource && unit.Owner == entity)
                {
                    return unit;
                }
            }
        }

        return null;
    }

    private void BeginPickUp()
    {
        if (entity.Holdings.Count == 0)
        {
            throw entity.Error("there is no resource to move with");
        }

        carrier ??= entity.Holdings[^1];
        carrier.Enter(UnitState.InUse);
        After(carrier.Resource.Pickup.Ticks(entity), Carry);
    }

    private void BeginCarrying()
    {
        Routing.Leave(entity);
        if (carrier!.Resource.Motion is not { } motion)
        {
            entity.Sleep(ticks, Deposit);
        }
        else if (entity.Departure.Taken!.Destination is { } destination)
        {
            var goal = motion.Network.RequireNodeOf(destination, carrier.Runner.Journey.Heading, entity);
            motion.Go(carrier, goal, static runner => runner.Unit!.Owner!.Wake(Deposit), entity);
        }
        else
        {
            // Exit has no node to go to.
            entity.Wake(Deposit);
        }
    }

    private void BeginDeposit() => After(carrier!.Resource.Deposit.Ticks(entity), Finish);

    private void End()
    {
        if (frees)
        {
            carrier!.Free();
        }

        entity.Next = Actor.ContinueLogic;
    }

    private void After(long time, Action<Actor> step)
    {
        if (time > 0)
        {
            entity.Sleep(time, step);
        }
        else
        {
            entity.Next = step;
        }
    }
}
