using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

/// <summary>Follows each resource that is got through the routings, to see if it is held at the end.</summary>
internal sealed class ResourceNotFreedRule : IModelCheck
{
    public static readonly Rule Rule = new(
        "resource-not-freed",
        Severity.Warning,
        "A resource that is still held on some path to Exit, to a `Split`, or to the end of a downtime."
    )
    {
        Why = Stops,
        Example = $"resource Fitter\n{InOperation("Get Fitter")}",
        Remedy = "Add a `Free`, or `Then Free`.",
    };

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var visit in flow.CertainVisits)
        {
            var logics = visit
                .Process.Routes.Select(route => model.FieldOf(route, "logic"))
                .Prepend(visit.Process.Operation)
                .OfType<BoundField>();
            foreach (var (command, item) in logics.SelectMany(logic => Gets(model, logic)))
            {
                if (new Search(model, flow, command, item).From(visit) is { } end)
                {
                    Report(findings, command, item, end);
                }
            }
        }

        foreach (
            var logic in model.Fields.Where(field =>
                field.Parameter.Kind == ParameterKind.Logic && (field.LogicKind & ~LogicKind.Downtime) == 0
            )
        )
        {
            foreach (var (command, item) in Gets(model, logic))
            {
                if (new Search(model, flow, command, item).Through(logic, [0]).Any(held => held > 0))
                {
                    Report(findings, command, item, "this downtime ends");
                }
            }
        }
    }

    private static IEnumerable<(Command Command, ResourceItem Item)> Gets(BoundModel model, BoundField logic) =>
        from command in model.CommandsRunBy(logic)
        where command.Form.Name is "Get" or "Jointly Get" || (command.Form.Name == "Move With" && !command.Has("Free"))
        from item in command.Resources
        where item.Resource is NameUse { Denotes: NameKind.Resource } && item.Quantity?.Constant != 0
        select (command, item);

    private static void Report(Findings findings, Command command, ResourceItem item, string end) =>
        findings.Add(Rule, command, $"'{item.Resource.First.Text}' can still be held when {end}");

    /// <summary>The state of a path is how many of the units that one statement got are still held.</summary>
    private sealed class Search(BoundModel model, EntityFlow flow, Command get, ResourceItem item)
    {
        private readonly Queue<(Visit Visit, int Held)> pending = [];
        private readonly HashSet<(Visit, int)> seen = [];
        private readonly List<(Expression Block, int Held)> routed = [];
        private bool isConditional;
        private string? end;

        /// <summary>How it comes to be held too long, or null.</summary>
        public string? From(Visit start)
        {
            Queue(start, 0);
            while (end is null && pending.TryDequeue(out var next))
            {
                var visit = next.Visit;
                var process = visit.Process;
                routed.Clear();
                var ends = Through(process.Operation, [next.Held]);
                var main = process.Blocks.Where(block => !block.Is("new_entity"));
                var taken = process.RoutesItself
                    ? routed
                        .SelectMany(each =>
                            main.Where(block =>
                                    each.Block.Constant is not { } number
                                    || block == process.Blocks.ElementAtOrDefault((int)number - 1)
                                )
                                .Select(block => (block, each.Held))
                        )
                        .ToList()
                    : [.. ends.SelectMany(held => main.Select(block => (block, held)))];
                foreach (var held in ends.Where(held => process.Blocks.Count == 0 && held > 0))
                {
                    Queue(flow.Next(visit.Entity, visit.Location, process), held);
                }

                foreach (
                    var (route, before) in taken.SelectMany(each =>
                        each.block.Children.Where(route => route.Word("rule") != "dep")
                            .Select(route => (route, each.Item2))
                    )
                )
                {
                    foreach (var held in Through(model.FieldOf(route, "logic"), [before]).Where(held => held > 0))
                    {
                        end ??=
                            model[route, "destination"] is Keyword
                                ? $"the entity goes to Exit on line {route.Head.LineNumber}"
                                : null;
                        Queue(flow.Along(visit, route), held);
                    }
                }
            }

            return end;
        }

        public HashSet<int> Through(BoundField? logic, int[] held)
        {
            if (logic is null)
            {
                return [.. held];
            }

            var nodes = model.Reach(logic.Node).ToList();

            // A Get under one If and a Free under another are taken to go together.
            isConditional |= nodes
                .OfType<Conditional>()
                .Any(choice =>
                    choice.Descendants().Contains(get) && !choice.Descendants().OfType<Command>().Any(Frees)
                );
            var walker = new PathWalker<int>(model, Step)
            {
                AlwaysEnters = choice =>
                    choice.Then.Descendants().OfType<Command>().Any(Frees)
                    && (
                        isConditional
                        || get.Resources.Count > 1
                        || choice
                            .Condition.Descendants()
                            .Any(node => node is Call { Symbol: BuiltinFunction { Name: "ResQty" or "OwnedResource" } })
                    ),
            };
            var ends = walker.Walk(logic.Node, held);
            return walker.IsUnsure ? [] : ends;
        }

        private void Queue(Visit? visit, int held)
        {
            if (visit is not null && seen.Add((visit, held)))
            {
                pending.Enqueue((visit, held));
            }
        }

        private bool Frees(Command command) =>
            (command.Form.Name is "Free" or "Create" || command.Has("Free"))
            && (command["resources"] is Keyword || command.Resources.Any(Names));

        private bool Names(ResourceItem other) =>
            other.Resource is not NameUse { Denotes: not null } || other.Resource.Symbol == item.Resource.Symbol;

        private int? Step(Command command, int held)
        {
            if (command == get)
            {
                return (int)Math.Clamp(item.Quantity?.Constant ?? 1, 1, 999);
            }

            if (Frees(command))
            {
                var freed =
                    command["resources"] is Keyword
                        ? held
                        : command
                            .Resources.Where(Names)
                            .Sum(other => other.Quantity is null ? 1 : other.Quantity.Constant ?? held);
                return (int)Math.Max(held - freed, 0);
            }

            if (command.Form.Name == "Route")
            {
                routed.Add((command["block"]!, held));
            }

            end ??=
                command.Form.Name == "Split" && held > 0
                    ? $"the entity is split on line {command.Site.LineNumber}"
                    : null;
            return EntityFlow.LeavesLogic(command) || command.Form.Name is "Ungroup" or "Group" ? null : held;
        }
    }
}
