using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Rules;

/// <summary>What the rules about movement need to know.</summary>
internal static class MoveLogic
{
    /// <summary>The commands of a route's move logic, and of the subroutines that it calls.</summary>
    public static List<Command> CommandsOf(BoundModel model, Record route) =>
        model.FieldOf(route, "logic") is { } logic ? model.CommandsRunBy(logic) : [];

    /// <summary>The network that is named, or that the named resource moves on.</summary>
    public static Record? NetworkOf(BoundModel model, Expression name) =>
        name is NameUse { Denotes: not null, Symbol: Symbol { Record: { } record } } ? model.NetworkOf(record) : null;
}
