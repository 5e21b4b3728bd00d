using System.Diagnostics;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// Where the <c>Join</c>, <c>Load</c> and <c>Send</c> statements about a location meet the entities that are routed
/// there by those rules.
/// </summary>
internal sealed class Demands(Location location)
{
    private readonly Dictionary<
        (RouteRule, EntityType?),
        (WaitList<RouteRequest> Offers, WaitList<Demand> Waiting)
    > lists = [];
    private readonly Stack<Demand> spareDemands = [];

    public WaitList<RouteRequest> Offers(RouteRequest request) => ListsFor(request.Line.Rule, request.Output).Offers;

    /// <summary>
    /// Gives an entity to the demand with the highest priority, and then the oldest, at any of its destinations. False
    /// when none waits for it.
    /// </summary>
    public static bool Answer(ReadOnlySpan<RouteRequest> requests)
    {
        RouteRequest? answer = null;
        Demand? best = null;
        foreach (var request in requests)
        {
            var demand = request.AwaitsDemand ? request.Destination!.Demands.FindDemand(request) : null;
            if (demand is not null && (best is null || demand.Ticket.GoesBefore(best.Ticket)))
            {
                answer = request;
                best = demand;
            }
        }

        answer?.Destination!.Demands.Match(best!, answer);
        return answer is not null;
    }

    public void Ask(RouteRule rule, EntityType? type, Demand demand, int priority, long serial)
    {
        var (offers, demands) = ListsFor(rule, type);
        demands.Add(demand.Ticket, priority, serial);

        // Each match may bring the next in an output queue forward, so the search starts anew.
        for (var ticket = offers.First; ticket is not null && demand.Ticket.List == demands;)
        {
            if (demand.Accepts(ticket.Holder))
            {
                Match(demand, ticket.Holder);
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
        var demand = spareDemands.TryPop(out var used) ? used : new(null);
        demand.Wanted = quantity;
        if (quantity > 0)
        {
            Ask(RouteRule.Send, type, demand, priority, serial);
        }
    }

    private Demand? FindDemand(RouteRequest request)
    {
        for (
            var ticket = ListsFor(request.Line.Rule, request.Output).Waiting.First;
            ticket is not null;
            ticket = ticket.Next
        )
        {
            if (ticket.Holder.Accepts(request))
            {
                return ticket.Holder;
            }
        }

        return null;
    }

    private void Match(Demand demand, RouteRequest request)
    {
        Debug.Assert(request.Destination == location);
        if (--demand.Wanted == 0)
        {
            demand.Ticket.Withdraw();
            if (demand.Host is null)
            {
                spareDemands.Push(demand);
            }
        }

        demand.Coming++;
        if (demand.Host is null)
        {
            request.Departure.Release(request);
        }
        else
        {
            request.Departure.Grant(request, null, demand.Host);
        }
    }

    private (WaitList<RouteRequest> Offers, WaitList<Demand> Waiting) ListsFor(RouteRule rule, EntityType? type)
    {
        var key = (rule, rule == RouteRule.Load ? null : type);
        return lists.TryGetValue(key, out var found) ? found : lists[key] = (new(), new());
    }
}

/// <summary>A request for entities.</summary>
internal sealed class Demand
{
    public Demand(Entity? host)
    {
        Host = host;
        Ticket = new(this);
    }

    /// <summary>Null for a <c>Send</c>.</summary>
    public Entity? Host { get; }
    public Ticket<Demand> Ticket { get; }
    public int Wanted { get; set; }

    /// <summary>How many are on their way.</summary>
    public int Coming { get; set; }
    public Formula? Condition { get; set; }

    public bool Accepts(RouteRequest request) =>
        Condition is null || Condition.Of(request.Departure.Entity, Host!.Top) != 0;
}
