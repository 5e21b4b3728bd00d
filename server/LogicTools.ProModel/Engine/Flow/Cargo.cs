using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Engine;

/// <summary>The entities that one carries: the members of its group, and its load.</summary>
internal sealed class Cargo(Entity host)
{
    private readonly Demand demand = new(host);
    private bool keepsForGood;
    private double costWhenLoaded;

    public List<Entity> Members { get; } = [];
    public List<Entity> Load { get; } = [];
    public bool IsEmpty => Members.Count + Load.Count == 0;

    /// <summary>The uppermost level alone.</summary>
    public List<Entity> Contents => Load.Count > 0 ? Load : Members;

    /// <summary>Carries out a <c>Join</c>, which names a type, or a <c>Load</c>.</summary>
    public void Ask(
        int quantity,
        EntityType? type,
        int priority,
        bool isForGood,
        Formula? condition = null,
        long? patience = null
    )
    {
        if (quantity == 0)
        {
            return;
        }

        demand.Wanted = quantity;
        demand.Coming = 0;
        demand.Condition = condition;
        keepsForGood = isForGood;
        host.Park();
        host.BeginWaiting();
        host.Station!.Location.Demands.Ask(
            type is null ? RouteRule.Load : RouteRule.Join,
            type,
            demand,
            priority,
            host.Plant.NextSerial()
        );
        if (patience is { } ticks && demand.Wanted > 0)
        {
            host.Sleep(ticks, static actor => ((Entity)actor).Cargo.GiveUp());
        }
    }

    public void Receive(Entity entity)
    {
        if (entity.Plant.Trace.IsOn)
        {
            entity.Note($"is {(keepsForGood ? "joined to" : "loaded on")} {host.Title}");
        }

        entity.IsInMoveLogic = false;
        if (keepsForGood)
        {
            Absorb(entity);
        }
        else
        {
            Attach(entity, Load);
            costWhenLoaded = host.Cost;
        }

        if (--demand.Coming + demand.Wanted == 0)
        {
            host.Wake(Actor.ContinueLogic);
        }
    }

    /// <summary>Takes over an entity's cost and resources, and counts it as an exit.</summary>
    public void Absorb(Entity entity)
    {
        entity.GiveTo(host);
        host.Cost += entity.Cost;
        entity.Cost = 0;
        Processing.Retire(entity);
    }

    /// <summary>
    /// From now on the entity's time is the host's: that so far is taken off here, and all of it is added when they
    /// part.
    /// </summary>
    public void Attach(Entity entity, List<Entity> among)
    {
        entity.Do(Activity.Waiting);
        entity.AddTimesOf(host, -1);
        among.Add(entity);
    }

    /// <summary>The host's clock is about to start afresh, so those that it carries take their share now.</summary>
    public void KeepTimes()
    {
        if (!IsEmpty)
        {
            Members.ForEach(Detach);
            Load.ForEach(Detach);
        }
    }

    public void Unload(int quantity, Formula? condition)
    {
        var share = Tally.Ratio(host.Cost - costWhenLoaded, Load.Count);
        var kept = 0;
        for (var index = 0; index < Load.Count; index++)
        {
            var entity = Load[index];
            entity.Station = host.Station;
            if (quantity > 0 && (condition is null || condition.Of(entity, host.Top) != 0))
            {
                quantity--;
                entity.Cost += share;
                host.Cost -= share;
                PutDown(entity, Processing.Start);
            }
            else
            {
                Load[kept++] = entity;
            }
        }

        Load.RemoveRange(kept, Load.Count - kept);
        host.Yield();
    }

    public void Ungroup(bool isLastFirst)
    {
        if (Members.Count == 0)
        {
            return;
        }

        if (isLastFirst)
        {
            Members.Reverse();
        }

        var station = host.Station!;
        var process = host.Process!;
        host.GiveTo(Members[0]);
        var hasOwnPlaces = host.Size == Members.Count;
        station.Resize(host, hasOwnPlaces ? 0 : host.Size);
        foreach (var member in Members)
        {
            member.Cost += host.Cost / Members.Count;

            // To run the same logic again would group them again, without end.
            PutDown(
                member,
                process.Groups && station.Location.FindProcess(member.Type, process) == process
                    ? Processing.Finish
                    : Processing.Start,
                hasOwnPlaces
            );
        }

        Members.Clear();
        host.Cost = 0;
        host.Abandon(null);
        station.Remove(host);
        Processing.Retire(host);
    }

    public void RetireAll()
    {
        foreach (var entity in Members.Concat(Load))
        {
            // Only one that has been put down again reports its cost.
            Detach(entity);
            entity.Cost = 0;
            Processing.Retire(entity);
        }

        if (!host.IsCounted && Members.Count > 0)
        {
            Members[0].Type.AddCost(host.Cost);
        }

        Members.Clear();
        Load.Clear();
    }

    private void GiveUp()
    {
        demand.Ticket.Withdraw();
        demand.Wanted = 0;
        host.Next = demand.Coming == 0 ? Actor.ContinueLogic : null;
    }

    private void Detach(Entity entity)
    {
        entity.SkipTime();
        entity.AddTimesOf(host);
    }

    private void PutDown(Entity entity, Action<Actor> step, bool hasOwnPlace = false)
    {
        Detach(entity);
        entity.Process = host.Process;
        entity.Priority = host.Priority;
        entity.HasRidden = host.HasRidden;
        entity.WasFormedHere = true;
        host.Station!.Add(entity, hasOwnPlace ? 1 : 0);
        if (!hasOwnPlace)
        {
            host.ShareRoomWith(entity);
        }

        entity.Wake(step);
    }
}
