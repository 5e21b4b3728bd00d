using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Semantics;

/// <summary>A row of the Processing table.</summary>
public sealed class BoundProcess(BoundModel model, Record record, int index)
{
    public Record Record => record;

    public int Index => index;

    /// <summary>Null for <c>All</c>, and for a name that is wrong.</summary>
    public Symbol? Entity { get; } = model.Named(record, "entity");

    public Symbol? Location { get; } = model.Named(record, "location");

    /// <summary>Its entity and its location are both understood.</summary>
    public bool IsSound =>
        (Entity is not null || model[record, "entity"] is Keyword)
        && (Location is not null || model[record, "location"] is Keyword);

    public bool IsPreemption { get; } = record.Is("preemption");

    public BoundField? Operation { get; } = model.FieldOf(record, "operation");

    public IReadOnlyList<Record> Blocks { get; } = [.. record.All("routing")];

    public IEnumerable<Record> Routes => Blocks.SelectMany(block => block.Children);

    /// <summary>Those of its operation and of the subroutines that that calls.</summary>
    public List<Command> Commands => field ??= Operation is null ? [] : model.CommandsRunBy(Operation);

    /// <summary>It has a <c>Route</c>, so no block runs by itself.</summary>
    public bool RoutesItself => Commands.Exists(command => command.Form.Name == "Route");

    public bool Takes(Symbol entity, Symbol location) =>
        IsSound && (Entity ?? entity) == entity && (Location ?? location) == location;
}
