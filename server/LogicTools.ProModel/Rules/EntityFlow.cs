using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Rules;

/// <summary>An entity of one type, at one location, in one process.</summary>
internal sealed record Visit(BoundProcess Process, Symbol Entity, Symbol Location);

/// <summary>Where entities can get to, from the arrivals and orders on.</summary>
internal sealed class EntityFlow
{
    private readonly BoundModel model;
    private readonly ILookup<Symbol?, BoundProcess> byLocation;
    private readonly List<BoundProcess> preemptions;
    private readonly HashSet<Visit> visits = [];
    private readonly Queue<Visit> pending = [];

    public EntityFlow(BoundModel model)
    {
        this.model = model;
        byLocation = model
            .Processes.Where(process => process.IsSound && !process.IsPreemption)
            .ToLookup(process => process.Location);
        preemptions = [.. model.Processes.Where(process => process.IsPreemption)];
        IsPartial =
            model.Text.Omissions.Count > 0
            || model.Root.IsBroken
            || model.Root.Descendants.Any(record => record.IsBroken)
            || model.Processes.Any(process => !process.IsSound)
            || model.Root.All("file").Any(file => file.Word("type") == "arrival")
            || model.Fields.Any(field => field.Nodes.Exists(node => node is UnknownStatement or Unreadable));
        foreach (var arrival in model.Root.All("arrival"))
        {
            Enter(model[arrival, "entity"], model[arrival, "location"], null, arrival.Head);
            // A disabled arrival still counts as reaching its processes, but is not reported for lacking one.
            DeadEnds.RemoveAll(end => end.Cause == arrival.Head && arrival.Is("disabled"));
        }

        foreach (
            var order in model.Fields.SelectMany(field => field.Commands).Where(command => command.Form.Name == "Order")
        )
        {
            Enter(order["entity"], order["location"], null, order.Site);
        }

        while (pending.TryDequeue(out var visit))
        {
            Follow(visit);
        }
    }

    /// <summary>Something could not be read or resolved, so entities may get further than we see.</summary>
    public bool IsPartial { get; private set; }

    public IReadOnlySet<Visit> Visits => visits;

    /// <summary>Where an entity is sent to a location that has no process for it.</summary>
    public List<(SourceLocation Cause, Symbol Entity, Symbol Location)> DeadEnds { get; } = [];

    /// <summary>The statements that take the entity out of its logic, and so end it.</summary>
    public static bool LeavesLogic(Command command) =>
        command.Form.Name is "Rename" or "Split" or "Stop"
        || (command.Form.Name is "Combine" or "Group" && command["entity"] is not null);

    /// <summary>The next process for the entity there, searching forward and then from the top.</summary>
    public Visit? Next(Symbol entity, Symbol location, BoundProcess? after)
    {
        int Distance(BoundProcess process) =>
            process.Index <= after?.Index ? process.Index + model.Processes.Count : process.Index;

        BoundProcess? nearest = null;
        foreach (var process in byLocation[location].Concat(byLocation[null]))
        {
            if (process.Takes(entity, location) && (nearest is null || Distance(process) < Distance(nearest)))
            {
                nearest = process;
            }
        }

        return nearest is null ? null : new(nearest, entity, location);
    }

    /// <summary>Where a routing line leads from a visit, as far as its names tell. Null for Exit.</summary>
    public Visit? Along(Visit visit, Record route) =>
        (
            model[route, "output"] is Keyword ? visit.Entity : model.Named(route, "output"),
            route.Word("rule") == "cont" ? visit.Location : model.Named(route, "destination")
        )
            is
            ({ } entity, { } location)
        && route.Word("rule") is not ("join" or "load")
            ? Next(entity, location, visit.Process)
            : null;

    /// <summary>Whether some path gets to the end of the operation.</summary>
    public bool CanFinish(BoundProcess process) =>
        process.Operation is null
        || new PathWalker<bool>(
            model,
            (command, _) => LeavesLogic(command) || command.Form.Name == "Ungroup" ? null : true
        )
            .Walk(process.Operation.Node, true)
            .Count > 0;

    private void Follow(Visit visit)
    {
        var process = visit.Process;
        foreach (var command in process.Commands)
        {
            if (command.Form.Name is "Ungroup" or "Unload")
            {
                Spread(model.Names[NameKind.Entity], [visit.Location], process);
            }
            else if (
                command.Form.Name is "Create" or "Rename" or "Split" or "Combine" or "Group"
                && (command["entity"] is not null || command.Form.Name == "Create")
            )
            {
                Enter(command["entity"], null, visit, command.Site);
            }
        }

        foreach (
            var route in process.Routes.Where(route =>
                model[route, "destination"] is not Keyword && route.Word("rule") is not ("join" or "load")
            )
        )
        {
            Enter(
                model[route, "output"],
                route.Word("rule") == "cont" ? null : model[route, "destination"],
                visit,
                route.Head
            );
        }

        if (process.Blocks.Count == 0 && CanFinish(process))
        {
            Add(Next(visit.Entity, visit.Location, process));
        }

        foreach (var preemption in preemptions.Where(each => each.Takes(visit.Entity, visit.Location)))
        {
            Add(visit with { Process = preemption });
        }
    }

    /// <param name="from">It gives the entity and the location when they are not named.</param>
    private void Enter(Expression? entity, Expression? location, Visit? from, SourceLocation cause)
    {
        Symbol? Known(Expression? name, NameKind kind, Symbol? same) =>
            name is null or Keyword ? same
            : name.Bare is NameUse { Symbol: Symbol symbol } && symbol.Is == kind ? symbol
            : null;
        var type = Known(entity, NameKind.Entity, from?.Entity);
        var place = Known(location, NameKind.Location, from?.Location);
        IsPartial |= (type is null && entity is NameUse) || (place is null && location is NameUse);
        if (type is null || place is null)
        {
            Spread(
                type is null ? model.Names[NameKind.Entity] : [type],
                place is null ? model.Names[NameKind.Location] : [place],
                from?.Process
            );
        }
        else if (Next(type, place, from?.Process) is { } next)
        {
            Add(next);
        }
        else if (from is null || !Guessed.Contains(from))
        {
            DeadEnds.Add((cause, type, place));
        }
    }

    /// <summary>
    /// Visits that rest on a name that is worked out in the run, so that nothing is concluded from them.
    /// </summary>
    public HashSet<Visit> Guessed { get; } = [];

    /// <summary>The visits that rest on no guess; none when part of the model is unknown.</summary>
    public IEnumerable<Visit> CertainVisits => IsPartial ? [] : Visits.Except(Guessed);

    private void Spread(IEnumerable<Symbol> entities, IEnumerable<Symbol> locations, BoundProcess? after)
    {
        foreach (
            var next in locations
                .SelectMany(location => entities.Select(entity => Next(entity, location, after)))
                .OfType<Visit>()
        )
        {
            if (!visits.Contains(next) && next.Process.Entity is null)
            {
                Guessed.Add(next);
            }

            Add(next);
        }
    }

    private void Add(Visit? visit)
    {
        if (visit is not null && visits.Add(visit))
        {
            pending.Enqueue(visit);
        }
    }
}
