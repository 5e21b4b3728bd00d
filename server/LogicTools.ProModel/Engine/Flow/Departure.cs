using System.Runtime.CompilerServices;
using LogicTools.Core.Text;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>An entity's claim along one line of a routing.</summary>
internal sealed class Bid
{
    public Bid(Departure departure, int index) => (Departure, Index, Ticket) = (departure, index, new(this));

    public Departure Departure { get; }
    public int Index { get; }
    public Ticket<Bid> Ticket { get; }
    public RouteLine Line { get; set; } = null!;
    public EntityType Output { get; set; } = null!;

    /// <summary>Null for Exit.</summary>
    public Location? Destination { get; set; }
    public int Priority { get; set; }

    /// <summary>It waits for a <c>Join</c>, a <c>Load</c> or a <c>Send</c>, and not for room.</summary>
    public bool AwaitsCall { get; set; }

    /// <summary>Whether its rule lets it be taken now, if there is room.</summary>
    public bool IsInForce
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            Line.Rule switch
            {
                RouteRule.Backup => Departure.AreDownBefore(Index),
                RouteRule.Empty => Destination is null
                    || Destination == Line.Block.Filling
                    || (Destination.IsEmpty && !(Line.Block.Filling?.FreeCapacity > 0)),
                _ => true,
            };
    }
}

/// <summary>An entity's search for its next place. Each entity has one, and uses it again at every location.</summary>
internal sealed class Departure(Entity entity)
{
    private Bid[] bids = [];
    private int count;
    private bool isRunning;

    public Entity Entity => entity;
    public ReadOnlySpan<Bid> Bids => bids.AsSpan(0, count);

    /// <summary>Its place in its station's output queue.</summary>
    public Ticket<Entity> Turn { get; } = new(entity);
    public bool IsInLine { get; set; }

    /// <summary>Orders those that wait by how long they have.</summary>
    public long Serial { get; private set; }

    /// <summary>Null while it waits.</summary>
    public Bid? Taken { get; private set; }
    public Station? Target { get; private set; }

    /// <summary>The entity that it is to be joined to, or loaded on.</summary>
    public Entity? Host { get; private set; }

    /// <summary>The one whose logic goes on when this one has begun to move.</summary>
    public Entity? Parent { get; private set; }
    public int ChildrenLeft { get; set; }
    public int BlockIndex { get; set; }
    public bool IsSeeking => count > 0 && Taken is null;

    /// <param name="isRunning">The entity is taking its steps now, and so needs no waking if there is room.</param>
    public void Seek(RoutingBlock block, Entity? parent, bool isRunning = false) => Seek(block.Choose(entity), parent, isRunning);

    /// <summary>Goes, if some line has room; otherwise waits on all of them.</summary>
    public void Offer()
    {
        if (count == 1 && bids[0] is { Line.Rule: RouteRule.First, Destination: { Stations: [var only] } place } plain)
        {
            // By far the commonest case, with nothing to choose.
            if (place.IsAdmitting || !only.HasRoomFor(plain.Output, plain.Priority))
            {
                Wait();
                return;
            }

            Grant(plain, place.Claim(plain.Output, plain.Priority));
        }
        else if (Choose() is { } chosen)
        {
            Grant(chosen, chosen.Line.Rule == RouteRule.Cont ? null : chosen.Destination?.Claim(chosen.Output, chosen.Priority));
        }
        else
        {
            Wait();
        }
    }

    private void Wait()
    {
        foreach (var bid in Bids)
        {
            if (bid.AwaitsCall && bid.Destination!.Meetings.Answer(bid))
            {
                return;
            }
        }

        entity.Do(Activity.Blocked);
        entity.Station!.Exit?.Join(this);
        if (entity.Plant.Trace.IsOn)
        {
            entity.Note("waits for " + DescribeWait(), bids[0].Line.Head);
        }

        foreach (var bid in Bids)
        {
            (bid.AwaitsCall ? bid.Destination!.Meetings.Offers(bid) : bid.Destination?.Claimants)?.Add(bid.Ticket, bid.Priority, Serial);
            if (
                !bid.AwaitsCall
                && bid.Destination is { Stations: [var station, ..] }
                && (bid.Priority >= Levels.Step || station.Conveyor is not null)
            )
            {
                ReviewAll(bid.Destination);
            }
        }
    }

    public void Withdraw()
    {
        foreach (var bid in Bids)
        {
            bid.Ticket.Withdraw();
        }
    }

    /// <summary>A <c>Send</c> has called it, so that it now waits only for room there.</summary>
    public void Release(Bid sent)
    {
        Withdraw();
        var only = bids[0];
        (only.Line, only.Output, only.Destination, only.Priority, only.AwaitsCall, count) = (
            sent.Line,
            sent.Output,
            sent.Destination,
            sent.Priority,
            false,
            1
        );
        Offer();
    }

    public void Grant(Bid bid, Station? target, Entity? host = null)
    {
        // One that is still looking stands in no list.
        if (!isRunning)
        {
            Withdraw();
        }

        (Taken, Target) = (bid, target);
        if (Host != host)
        {
            Host = host;
        }

        if (count > 1 && bid.Line.Rule is not (RouteRule.Alt or RouteRule.Backup))
        {
            bid.Line.Block.LastTaken = bid.Index;
        }

        if (bid.Line.Rule == RouteRule.Empty)
        {
            bid.Line.Block.Filling = bid.Destination?.FreeCapacity > 0 ? bid.Destination : null;
        }

        if (isRunning)
        {
            entity.Next = Routing.BeginMove;
        }
        else
        {
            entity.Wake(Routing.BeginMove);
        }

        if (bid.Line.Dependents.Length > 0)
        {
            SendDependents(bid.Line);
        }

        if (IsInLine)
        {
            entity.Station!.Exit!.Leave(this);
        }
    }

    public bool AreDownBefore(int index)
    {
        foreach (var bid in Bids[..index])
        {
            if (bid.Destination?.IsDown != true)
            {
                return false;
            }
        }

        return true;
    }

    public void ReviewBackups()
    {
        foreach (var bid in Bids)
        {
            if (bid.Line.Rule == RouteRule.Backup)
            {
                entity.Plant.Soon(() =>
                {
                    if (IsSeeking && bids[0].Ticket.List is not null && Choose(peeks: true) is not null)
                    {
                        Withdraw();
                        Offer();
                    }
                });
            }
        }
    }

    public string DescribeWait() =>
        Wording.OneOf(
            bids[..count]
                .Select(bid =>
                    $"{(bid.AwaitsCall ? $"a {bid.Line.Rule} {(bid.Line.Rule == RouteRule.Send ? "to" : "at")}" : "room at")} {bid.Destination?.Name ?? "Exit"}"
                )
                .Distinct()
        );

    private static void ReviewAll(Location location)
    {
        foreach (var station in location.Stations)
        {
            station.Conveyor?.Advance();
            station.Conveyor?.Plan();
            station.ReviewSoon();
        }
    }

    public void Seek(RouteLine[] lines, Entity? parent, bool running)
    {
        var plant = entity.Plant;
        if (bids.Length < lines.Length)
        {
            AddBids(lines.Length);
        }

        (count, Taken, Serial) = (lines.Length, null, plant.NextSerial());
        if (Parent != parent)
        {
            Parent = parent;
        }

        foreach (var bid in Bids)
        {
            var line = bid.Line = lines[bid.Index];
            if (line.Fixed is { } known)
            {
                (bid.Destination, bid.Priority, bid.AwaitsCall) = (known.Destination, known.Priority, known.AwaitsCall);
                if (bid.Output != (known.Output ?? entity.Type))
                {
                    bid.Output = known.Output ?? entity.Type;
                }
            }
            else
            {
                line.WorkOut(bid, entity);
            }
        }

        isRunning = running;
        if (entity.Station!.Exit?.Hold(this) != true)
        {
            Offer();
        }

        isRunning = false;
    }

    private void AddBids(int total) =>
        bids = [.. bids, .. Enumerable.Range(bids.Length, total - bids.Length).Select(index => new Bid(this, index))];

    private void SendDependents(RouteLine line)
    {
        foreach (var dependent in line.Dependents)
        {
            var child = entity.Spawn(entity.Type);
            entity.ShareRoomWith(child);
            if (Parent is not null)
            {
                Parent.Departure.ChildrenLeft++;
            }

            child.Departure.Seek(dependent.Alone, Parent, running: false);
        }
    }

    /// <param name="peeks">Draw no random number.</param>
    private Bid? Choose(bool peeks = false)
    {
        var (best, lowest) = ((Bid?)null, double.PositiveInfinity);
        foreach (var bid in Bids)
        {
            var (place, rule) = (bid.Destination, bid.Line.Rule);
            if (
                bid.AwaitsCall
                || !bid.IsInForce
                || !(place is null || rule == RouteRule.Cont || (!place.IsAdmitting && place.HasRoomFor(bid.Output, bid.Priority)))
            )
            {
                continue;
            }

            if (count == 1 || peeks)
            {
                return bid;
            }

            var last = bid.Line.Block.LastTaken;
            double rank = rule switch
            {
                RouteRule.Alt or RouteRule.Backup => double.MaxValue,
                RouteRule.Most => -(place?.FreeCapacity ?? long.MaxValue),
                RouteRule.Turn => (bid.Index - last - 1 + count) % count,
                RouteRule.Full => (bid.Index - Math.Max(last, 0) + count) % count,
                RouteRule.Random => entity.Plant.Streams[1].Next(),
                RouteRule.Lu => place is null ? 0
                : place.IsEmpty ? place.EmptySince
                : 1e15 - place.FreeCapacity,
                _ => 0,
            };
            if (rank < lowest)
            {
                (best, lowest) = (bid, rank);
            }
        }

        // A request that is waiting goes before an alternative.
        return best?.Line.Rule is RouteRule.Alt && bids[0] is { AwaitsCall: true } first && first.Destination!.Meetings.HasCallFor(first)
            ? null
            : best;
    }
}
