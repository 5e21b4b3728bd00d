using System.Runtime.CompilerServices;
using LogicTools.Core.Text;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>An entity's claim along one line of a routing.</summary>
internal sealed class RouteRequest
{
    public RouteRequest(Departure departure, int index)
    {
        Departure = departure;
        Index = index;
        Ticket = new(this);
    }

    public Departure Departure { get; }
    public int Index { get; }
    public Ticket<RouteRequest> Ticket { get; }
    public RouteLine Line { get; set; } = null!;
    public EntityType Output { get; set; } = null!;

    /// <summary>Null for Exit.</summary>
    public Location? Destination { get; set; }
    public int Priority { get; set; }

    /// <summary>It waits for a <c>Join</c>, a <c>Load</c> or a <c>Send</c>, and not for room.</summary>
    public bool AwaitsDemand { get; set; }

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
    private RouteRequest[] requests = [];
    private int count;
    private bool isRunning;

    public Entity Entity => entity;
    public ReadOnlySpan<RouteRequest> Requests => requests.AsSpan(0, count);

    /// <summary>Its place in its station's output queue.</summary>
    public Ticket<Entity> Turn { get; } = new(entity);
    public bool IsInLine { get; set; }

    /// <summary>Orders those that wait by how long they have.</summary>
    public long Serial { get; private set; }

    /// <summary>Null while it waits.</summary>
    public RouteRequest? Taken { get; private set; }
    public Station? Target { get; private set; }

    /// <summary>The entity that it is to be joined to, or loaded on.</summary>
    public Entity? Host { get; private set; }

    /// <summary>The one whose logic goes on when this one has begun to move.</summary>
    public Entity? Parent { get; private set; }
    public int ChildrenLeft { get; set; }
    public int BlockIndex { get; set; }
    public bool IsSeeking => count > 0 && Taken is null;

    /// <param name="isRunning">The entity is taking its steps now, and so needs no waking if there is room.</param>
    public void Seek(RoutingBlock block, Entity? parent, bool isRunning = false) =>
        Seek(block.Choose(entity), parent, isRunning);

    /// <summary>Goes, if some line has room; otherwise waits on all of them.</summary>
    public void Offer()
    {
        if (
            count == 1
            && requests[0] is { Line.Rule: RouteRule.First, Destination: { Stations: [var only] } place } plain
        )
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
            Grant(
                chosen,
                chosen.Line.Rule == RouteRule.Cont ? null : chosen.Destination?.Claim(chosen.Output, chosen.Priority)
            );
        }
        else
        {
            Wait();
        }
    }

    private void Wait()
    {
        foreach (var request in Requests)
        {
            if (request.AwaitsDemand && request.Destination!.Demands.Answer(request))
            {
                return;
            }
        }

        entity.Do(Activity.Blocked);
        entity.Station!.OutputQueue?.Join(this);
        if (entity.Plant.Trace.IsOn)
        {
            entity.Note("waits for " + DescribeWait(), requests[0].Line.Head);
        }

        foreach (var request in Requests)
        {
            (request.AwaitsDemand ? request.Destination!.Demands.Offers(request) : request.Destination?.Waiting)?.Add(
                request.Ticket,
                request.Priority,
                Serial
            );
            if (
                !request.AwaitsDemand
                && request.Destination is { Stations: [var station, ..] }
                && (request.Priority >= Levels.Step || station.Conveyor is not null)
            )
            {
                ReviewAll(request.Destination);
            }
        }
    }

    public void Withdraw()
    {
        foreach (var request in Requests)
        {
            request.Ticket.Withdraw();
        }
    }

    /// <summary>A <c>Send</c> has called it, so that it now waits only for room there.</summary>
    public void Release(RouteRequest sent)
    {
        Withdraw();
        var only = requests[0];
        only.Line = sent.Line;
        only.Output = sent.Output;
        only.Destination = sent.Destination;
        only.Priority = sent.Priority;
        only.AwaitsDemand = false;
        count = 1;
        Offer();
    }

    public void Grant(RouteRequest request, Station? target, Entity? host = null)
    {
        // One that is still looking stands in no list.
        if (!isRunning)
        {
            Withdraw();
        }

        Taken = request;
        Target = target;
        if (Host != host)
        {
            Host = host;
        }

        if (count > 1 && request.Line.Rule is not (RouteRule.Alt or RouteRule.Backup))
        {
            request.Line.Block.LastTaken = request.Index;
        }

        if (request.Line.Rule == RouteRule.Empty)
        {
            request.Line.Block.Filling = request.Destination?.FreeCapacity > 0 ? request.Destination : null;
        }

        if (isRunning)
        {
            entity.Next = Routing.BeginMove;
        }
        else
        {
            entity.Wake(Routing.BeginMove);
        }

        if (request.Line.Dependents.Length > 0)
        {
            SendDependents(request.Line);
        }

        if (IsInLine)
        {
            entity.Station!.OutputQueue!.Leave(this);
        }
    }

    public bool AreDownBefore(int index)
    {
        foreach (var request in Requests[..index])
        {
            if (request.Destination?.IsDown != true)
            {
                return false;
            }
        }

        return true;
    }

    public void ReviewBackups()
    {
        foreach (var request in Requests)
        {
            if (request.Line.Rule == RouteRule.Backup)
            {
                entity.Plant.Soon(() =>
                {
                    if (IsSeeking && requests[0].Ticket.List is not null && Choose(peeks: true) is not null)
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
            requests[..count]
                .Select(request =>
                    $"{(request.AwaitsDemand ? $"a {request.Line.Rule} {(request.Line.Rule == RouteRule.Send ? "to" : "at")}" : "room at")} {request.Destination?.Name ?? "Exit"}"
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
        if (requests.Length < lines.Length)
        {
            AddRequests(lines.Length);
        }

        count = lines.Length;
        Taken = null;
        Serial = plant.NextSerial();
        if (Parent != parent)
        {
            Parent = parent;
        }

        foreach (var request in Requests)
        {
            var line = request.Line = lines[request.Index];
            if (line.Fixed is { } known)
            {
                request.Destination = known.Destination;
                request.Priority = known.Priority;
                request.AwaitsDemand = known.AwaitsDemand;
                if (request.Output != (known.Output ?? entity.Type))
                {
                    request.Output = known.Output ?? entity.Type;
                }
            }
            else
            {
                line.WorkOut(request, entity);
            }
        }

        isRunning = running;
        if (entity.Station!.OutputQueue?.Hold(this) != true)
        {
            Offer();
        }

        isRunning = false;
    }

    private void AddRequests(int total) =>
        requests = [
            .. requests,
            .. Enumerable
                .Range(requests.Length, total - requests.Length)
                .Select(index => new RouteRequest(this, index)),
        ];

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
    private RouteRequest? Choose(bool peeks = false)
    {
        RouteRequest? best = null;
        var lowest = double.PositiveInfinity;
        foreach (var request in Requests)
        {
            var place = request.Destination;
            var rule = request.Line.Rule;
            if (
                request.AwaitsDemand
                || !request.IsInForce
                || !(
                    place is null
                    || rule == RouteRule.Cont
                    || (!place.IsAdmitting && place.HasRoomFor(request.Output, request.Priority))
                )
            )
            {
                continue;
            }

            if (count == 1 || peeks)
            {
                return request;
            }

            var last = request.Line.Block.LastTaken;
            double rank = rule switch
            {
                RouteRule.Alt or RouteRule.Backup => double.MaxValue,
                RouteRule.Most => -(place?.FreeCapacity ?? long.MaxValue),
                RouteRule.Turn => (request.Index - last - 1 + count) % count,
                RouteRule.Full => (request.Index - Math.Max(last, 0) + count) % count,
                RouteRule.Random => entity.Plant.Streams[1].Next(),
                RouteRule.Lu => place is null ? 0
                : place.IsEmpty ? place.EmptySince
                : 1e15 - place.FreeCapacity,
                _ => 0,
            };
            if (rank < lowest)
            {
                best = request;
                lowest = rank;
            }
        }

        // A request that is waiting goes before an alternative.
        return
            best?.Line.Rule is RouteRule.Alt
            && requests[0] is { AwaitsDemand: true } first
            && first.Destination!.Demands.HasDemandFor(first)
            ? null
            : best;
    }
}
