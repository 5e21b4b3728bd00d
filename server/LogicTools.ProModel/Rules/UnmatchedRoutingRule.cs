using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

/// <summary>Join, Load and Send each need a statement at one end and a routing rule at the other.</summary>
internal sealed class UnmatchedRoutingRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "unmatched-routing",
        Severity.Warning,
        "A `Join`, `Load` or `Send` that no routing answers, or such a routing that no statement asks for."
    )
    {
        Why = "An entity waits there for ever.",
        Example = InOperation("Join 1 Part"),
        Remedy = "Route the entity there with that rule, or add the statement.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        if (flow.IsPartial)
        {
            return;
        }

        static Symbol? Named(Expression? name) =>
            name?.Bare is NameUse { Denotes: not null } use ? use.Symbol as Symbol : null;
        var inProcesses = model.Processes.SelectMany(process =>
            process
                .Commands.Where(command => command.Form.Name is "Join" or "Load")
                .Select(command => (Command: command, process.Location))
        );
        var sends = model
            .Fields.SelectMany(field => field.Commands)
            .Where(command => command.Form.Name == "Send")
            .Select(command => (Command: command, Location: Named(command["location"])));
        var asks = inProcesses
            .Concat(sends)
            .Select(ask =>
                (
                    ask.Command,
                    End: new End(ask.Command.Form.Name.ToLowerInvariant(), Named(ask.Command["entity"]), ask.Location)
                )
            )
            .ToList();
        var offers = (
            from process in model.Processes
            from route in process.Routes
            where route.Word("rule") is "join" or "load" or "send"
            select (
                Route: route,
                End: new End(
                    route.Word("rule"),
                    model[route, "output"] is Keyword ? process.Entity : model.Named(route, "output"),
                    model.Named(route, "destination")
                )
            )
        ).ToList();
        var unanswered = asks.FindAll(ask =>
            ask.Command["quantity"]?.Constant != 0 && !offers.Exists(offer => offer.End.Meets(ask.End))
        );
        foreach (var (command, end) in unanswered)
        {
            findings.Add(Rule, command, $"no routing brings {end.Describe()} by the '{end.RoutingRule}' rule");
        }

        // A routing that misses a statement is the same mistake as the statement that misses it.
        var unasked = offers.Where(offer =>
            !asks.Exists(ask => ask.End.Meets(offer.End))
            && !unanswered.Exists(ask => ask.End.RoutingRule == offer.End.RoutingRule)
        );
        foreach (var (route, end) in unasked)
        {
            findings.Add(
                Rule,
                route.Head,
                $"no '{char.ToUpperInvariant(end.RoutingRule[0])}{end.RoutingRule[1..]}' asks for {end.Describe()}"
            );
        }
    }

    /// <summary>A null entity or location may be any.</summary>
    private sealed record End(string RoutingRule, Symbol? Entity, Symbol? Location)
    {
        public bool Meets(End other) =>
            RoutingRule == other.RoutingRule
            && (Entity ?? other.Entity) == (other.Entity ?? Entity)
            && (Location ?? other.Location) == (other.Location ?? Location);

        public string Describe() =>
            (Entity is null ? "an entity" : $"'{Entity.Name}'") + (Location is null ? "" : $" to '{Location.Name}'");
    }
}
