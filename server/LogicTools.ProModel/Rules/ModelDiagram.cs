using LogicTools.Core.Editing;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Rules;

/// <summary>A model's flow, as its arrivals and routings give it.</summary>
internal static class ModelDiagram
{
    // No location can have these names: one has a space, and the other is reserved.
    private const string Arrivals = "New arrivals";
    private const string Exit = "Exit";

    public static Diagram Of(BoundModel model)
    {
        var arrivals = model
            .Root.Enabled("arrival")
            .Select(arrival =>
                (
                    From: Arrivals,
                    To: model.Named(arrival, "location")?.Name,
                    Label: model.Named(arrival, "entity")?.Name ?? ""
                )
            );
        var routes =
            from step in new EntityFlow(model)
                .Visits.Select(visit => (visit.Process, Location: (Symbol?)visit.Location))
                .Union(model.Processes.Select(process => (Process: process, process.Location)))
            where step.Location is not null
            from route in step.Process.Routes
            where route.Word("rule") != "cont"
            select (
                From: step.Location.Name,
                To: model[route, "destination"] is Keyword ? Exit : model.Named(route, "destination")?.Name,
                Label: LabelOf(model, route)
            );
        List<DiagramEdge> edges =
        [
            .. arrivals
                .Concat(routes)
                .Where(edge => edge.To is not null)
                .GroupBy(edge => (edge.From, edge.To), edge => edge.Label)
                .Select(same => new DiagramEdge(
                    same.Key.From,
                    same.Key.To!,
                    string.Join(", ", same.Where(label => label != "").Distinct().Take(3))
                )),
        ];
        var ends = ((string[])[Arrivals, Exit])
            .Where(name => edges.Exists(edge => edge.From == name || edge.To == name))
            .Select(name => new DiagramNode(name, NodeShape.Terminal));
        return new(
            model.Text.Options.Text("title") ?? model.Text.File.Name,
            [.. model.Names[NameKind.Location].DistinctBy(location => location.Name).Select(NodeOf), .. ends],
            edges
        );
    }

    private static string LabelOf(BoundModel model, Record route) =>
        route.Word("rule") switch
        {
            "first" => "",
            "probability" when model[route, "argument"]?.Constant is { } chance => FormattableString.Invariant(
                $"{chance * 100:G4}%"
            ),
            "condition" => "if",
            var rule => rule,
        };

    private static DiagramNode NodeOf(Symbol location)
    {
        var capacity = location.Record!.Text("capacity") ?? (location.Record.Single("conveyor") is null ? "1" : "inf");
        var units = location.Record.Text("units") ?? "1";
        string[] details =
        [
            units == "1" ? "" : $"{units} units",
            capacity == "1"
                ? ""
                : $"holds {(capacity.StartsWith("inf", StringComparison.OrdinalIgnoreCase) ? "any number" : capacity)}",
        ];
        return new(
            location.Name,
            capacity == "1" ? NodeShape.Station : NodeShape.Queue,
            string.Join(", ", details.Where(detail => detail != "")),
            location.Definition
        );
    }
}
