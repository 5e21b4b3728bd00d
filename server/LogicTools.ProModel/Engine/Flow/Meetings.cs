using System.Diagnostics;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>Where the <c>Join</c>, <c>Load</c> and <c>Send</c> statements about a location meet the entities that are routed there by those rules.</summary>
internal sealed class Meetings(Location location)
{
    private readonly Dictionary<(RouteRule, EntityType?), (WaitList<Bid> Offers, WaitList<Summons> Calls)> lists = [];
    private readonly Stack<Summons> spareNotices = [];

    public WaitList<Bid> Offers(Bid bid) => ListsFor(bid.Line.Rule, bid.Output).Offers;

    public bool HasCallFor(Bid bid) => FindCall(bid) is not null;

    /// <summary>Gives the entity to a request that waits for it. False when there is none.</summary>
    public bool Answer(Bid bid)
    {
        if (FindCall(bid) is not { } call)
        {
            return false;
        }

        Match(call, bid);
        return true;
    }

    public void Ask(RouteRule rule, EntityType? type, Summons call, int priority, long serial)
    {
        var (offers, calls) = ListsFor(rule, type);
        calls.Add(call.Ticket, priority, serial);

        // Each match may bring the next in an output queue forward, so the search starts anew.
        for (var ticket = offers.First; ticket is not null && call.Ticket.List == calls;)
        {
            if (call.Accepts(ticket.Holder))
            {
                Match(call, ticket.Holder);
                ticket = offers.First;
            }
            else
            {
                ticket = ticket.Next;
            }
        }
    }

    public void Send(EntityType type, int quantity, int priority, long serial)
    {
        var notice = spareNotices.TryPop(out var used) ? used : new(null);
        notice.Wanted = quantity;
        if (quantity > 0)
        {
            Ask(RouteRule.Send, type, notice, priority, serial);
        }
    }

    private Summons? FindCall(Bid bid)
    {
        for (var ticket = ListsFor(bid.Line.Rule, bid.Output).Calls.First; ticket is not null; ticket = ticket.Next)
        {
            if (ticket.Holder.Accepts(bid))
            {
                return ticket.Holder;
            }
        }

        return null;
    }

    private void Match(Summons call, Bid bid)
    {
        Debug.Assert(bid.Destination == location);
        if (--call.Wanted == 0)
        {
            call.Ticket.Withdraw();
            if (call.Host is null)
            {
                spareNotices.Push(call);
            }
        }

        call.Coming++;
        if (call.Host is null)
        {
            bid.Departure.Release(bid);
        }
        else
        {
            bid.Departure.Grant(bid, null, call.Host);
        }
    }

    private (WaitList<Bid> Offers, WaitList<Summons> Calls) ListsFor(RouteRule rule, EntityType? type)
    {
        var key = (rule, rule == RouteRule.Load ? null : type);
        return lists.TryGetValue(key, out var found) ? found : lists[key] = (new(), new());
    }
}

/// <summary>A request for entities.</summary>
internal sealed class Summons
{
    public Summons(Entity? host) => (Host, Ticket) = (host, new(this));

    /// <summary>Null for a <c>Send</c>.</summary>
    public Entity? Host { get; }
    public Ticket<Summons> Ticket { get; }
    public int Wanted { get; set; }

    /// <summary>How many are on their way.</summary>
    public int Coming { get; set; }
    public Formula? Condition { get; set; }

    public bool Accepts(Bid bid) => Condition is null || Condition.Of(bid.Departure.Entity, Host!.Top) != 0;
}
