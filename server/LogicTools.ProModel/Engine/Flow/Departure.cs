using System.Runtime.CompilerServices;
using LogicTools.Core.Text;
using LogicTools.ProModel.Plan;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// An entity's search for its next place: one request for each line that it may take, of which one is granted. Each
/// entity has one departure, and uses it again at every location.
/// </summary>
internal sealed class Departure
{
    private readonly Entity entity;

    /// <summary>The same as the first of the array. Most routings have one line, and need no more.</summary>
    private readonly RouteRequest first;
    private RouteRequest[] requests;
    private int count;

    /// <summary>Since when it has blocked its location, waiting for a Join, a Load or a Send.</summary>
    private long? awaitsDemandSince;

    /// <summary>The entity is taking its steps now, so a grant need not wake it.</summary>
    private bool isRunning;

    public Departure(Entity entity)
    {
        this.entity = entity;
        first = new(this, 0);
        requests = [first];
    }

    public Entity Entity => entity;
    public ReadOnlySpan<RouteRequest> Requests => requests.AsSpan(0, count);

    /// <summary>Null unless it stands in its station's output queue.</summary>
    public OutputLine? OutputLine { get; set; }

    /// <summary>Orders those that wait by how long they have waited.</summary>
    public long Serial { get; private set; }

    /// <summary>The request that was granted. Null while it waits.</summary>
    public RouteRequest? Taken { get; private set; }

    /// <summary>The station at which it has claimed a place.</summary>
    public Station? Target { get; set; }

    /// <summary>The entity that it is to be joined to, or loaded on.</summary>
    public Entity? Host { get; private set; }

    /// <summary>The one whose logic goes on when this one has begun to move.</summary>
    public Entity? Parent { get; private set; }

    /// <summary>As a parent: how many of its entities have not begun to move.</summary>
    public int ChildrenLeft { get; set; }

    /// <summary>As a parent: the routing block that it has come to.</summary>
    public int BlockIndex { get; set; }
    public bool IsSeeking => count > 0 && Taken is null;

    public void Seek(RoutingBlock block, Entity? parent, bool isRunning = false) =>
        Seek(block.Choose(entity), parent, isRunning);

    /// <summary>Starts the search, unless an output queue makes the entity wait for its turn.</summary>
    /// <param name="isRunning">The entity is taking its steps now, and so needs no waking if there is room.</param>
    public void Seek(RouteLine[] lines, Entity? parent, bool isRunning)
    {
        if (requests.Length < lines.Length)
        {
            AddRequests(lines.Length);
        }

        Begin(lines.Length, parent, entity.Plant.NextSerial());
        foreach (var request in Requests)
        {
            lines[request.Index].FillIn(request, entity);
        }

        this.isRunning = isRunning;
        var isBehindOthers = entity.Station!.OutputQueue?.Hold(this) == true;
        if (!isBehindOthers)
        {
            GoOrWait();
        }

        this.isRunning = false;
    }

    /// <summary>Puts one that has waited in a <see cref="FeedQueue"/> where it would otherwise have been.</summary>
    public void TakeUpWait(RouteLine line, long serial)
    {
        Begin(1, null, serial);
        line.FillIn(first, entity);
        entity.Station!.OutputQueue?.Join(this);
        if (entity.Activity == Activity.Blocked)
        {
            first.Wait(serial);
        }
    }

    /// <summary>Goes, if some line has room; otherwise waits on all of them.</summary>
    public void GoOrWait()
    {
        // A Join, a Load or a Send that waits for the entity goes before an alternate line.
        if ((count > 1 || first.AwaitsDemand) && Demands.Answer(Requests))
        {
            return;
        }

        if (RouteSelection.Choose(Requests) is not { } chosen)
        {
            Wait();
            return;
        }

        var staysHere = chosen.Line.Rule == RouteRule.Cont;
        Grant(chosen, staysHere ? null : chosen.Destination?.Claim(chosen.Footprint, chosen.Priority));
    }

    /// <summary>Takes all its requests out of the lists in which they wait.</summary>
    public void Withdraw()
    {
        if (awaitsDemandSince is { } since)
        {
            entity.Recount(entity.Plant.Calendar.Now - since, Activity.Blocked, Activity.Waiting);
            awaitsDemandSince = null;
        }

        first.Ticket.Withdraw();
        for (var index = 1; index < count; index++)
        {
            requests[index].Ticket.Withdraw();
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
        GoOrWait();
    }

    /// <summary>Ends the search. The entity's next step is its move.</summary>
    public void Grant(RouteRequest request, Station? target, Entity? host = null)
    {
        Taken = request;
        Target = target;
        Host = host;
        request.Line.Block.Remember(request, isOneOfSeveral: count > 1);
        if (isRunning)
        {
            entity.Next = Routing.BeginMove;
        }
        else
        {
            Withdraw();
            entity.WakeFirst(Routing.BeginMove);
        }

        if (request.Line.Dependents.Length > 0)
        {
            SendDependents(request.Line);
        }

        if (OutputLine is not null)
        {
            entity.Station!.OutputQueue!.Leave(this);
        }
    }

    /// <summary>Whether every destination before a line is down, so that a backup may be taken.</summary>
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

    /// <summary>A destination has gone down, which may open a backup line.</summary>
    public void ReviewBackups()
    {
        foreach (var request in Requests)
        {
            if (request.Line.Rule == RouteRule.Backup)
            {
                entity.Plant.Soon(GoIfOpen);
            }
        }
    }

    public string DescribeWait() => Wording.OneOf(requests.Take(count).Select(each => each.Describe()).Distinct());

    private void Wait()
    {
        Block();
        awaitsDemandSince = first.AwaitsDemand ? entity.Plant.Calendar.Now : null;
        foreach (var request in Requests)
        {
            request.Wait(Serial);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Block()
    {
        entity.Do(Activity.Blocked);
        if (OutputLine is null)
        {
            entity.Station!.OutputQueue?.Join(this);
        }

        if (entity.Plant.Trace.IsOn)
        {
            NoteWait();
        }
    }

    private void NoteWait() => entity.Note("waits for " + DescribeWait(), first.Line.Head);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Begin(int lines, Entity? parent, long serial)
    {
        count = lines;
        Taken = null;
        Parent = parent;
        Serial = serial;
    }

    private void GoIfOpen()
    {
        var isBlocked = IsSeeking && requests[0].Ticket.List is not null;
        if (isBlocked && requests.Take(count).Any(request => request.CanGoNow()))
        {
            Withdraw();
            GoOrWait();
        }
    }

    private void AddRequests(int total)
    {
        var had = requests.Length;
        Array.Resize(ref requests, total);
        for (var index = had; index < total; index++)
        {
            requests[index] = new(this, index);
        }
    }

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

            child.Departure.Seek(dependent.Alone, Parent, isRunning: false);
        }
    }
}
