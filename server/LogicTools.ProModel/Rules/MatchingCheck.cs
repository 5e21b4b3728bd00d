using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>Join, Load and Send each need a statement at one end and a routing rule at the other.</summary>
internal sealed class MatchingCheck : IModelCheck
{
    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        if (flow.IsPartial)
        {
            return;
        }

        static Symbol? Named(Expression? name) => name?.Bare is NameUse { Denotes: not null } use ? use.Symbol as Symbol : null;
        var inProcesses = model.Processes.SelectMany(process =>
            process.Commands.Where(command => command.Form.Name is "Join" or "Load").Select(command => (Command: command, process.Location))
        );
        var sends = model
            .Fields.SelectMany(field => field.Commands)
            .Where(command => command.Form.Name == "Send")
            .Select(command => (Command: command, Location: Named(command["location"])));
        var asks = inProcesses
            .Concat(sends)
            .Select(ask =>
                (ask.Command, End: new End(ask.Command.Form.Name.ToLowerInvariant(), Named(ask.Command["entity"]), ask.Location))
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
        var unanswered = asks.FindAll(ask => ask.Command["quantity"]?.Constant != 0 && !offers.Exists(offer => offer.End.Meets(ask.End)));
        foreach (var (command, end) in unanswered)
        {
            findings.Add(ProModelRules.UnmatchedRouting, command, $"no routing brings {end.Describe()} by the '{end.Rule}' rule");
        }

        foreach (
            var (route, end) in offers.Where(offer =>
                !asks.Exists(ask => ask.End.Meets(offer.End)) && !unanswered.Exists(ask => ask.End.Rule == offer.End.Rule)
            )
        )
        {
            findings.Add(
                ProModelRules.UnmatchedRouting,
                route.Head,
                $"no '{char.ToUpperInvariant(end.Rule[0])}{end.Rule[1..]}' asks for {end.Describe()}"
            );
        }
    }

    /// <summary>A null entity or location may be any.</summary>
    private sealed record End(string Rule, Symbol? Entity, Symbol? Location)
    {
        public bool Meets(End other) =>
            Rule == other.Rule
            && (Entity ?? other.Entity) == (other.Entity ?? Entity)
            && (Location ?? other.Location) == (other.Location ?? Location);

        public string Describe() =>
            (Entity is null ? "an entity" : $"'{Entity.Name}'") + (Location is null ? "" : $" to '{Location.Name}'");
    }
}
