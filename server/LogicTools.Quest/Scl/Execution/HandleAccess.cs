using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>Reaches the fields and user attributes of the thing behind a handle.</summary>
internal static class HandleAccess
{
    /// <summary>For a debugger, which has no fiber of its own to read a field on.</summary>
    public static Value Read(HandleField field, ModelObject thing, QuestSession session) =>
        session.Builtins.Find(field, new(session, [], field.Type))(new(0, field.Name), [Value.Of(thing)]);

    /// <summary>Gives the one slot that holds the attribute of the thing in its argument.</summary>
    public static NativeFunction Attribute(QuestSession session, VariableSymbol attribute)
    {
        Value Zero() =>
            Linker.ShapeOf(attribute.Type) is { } shape ? Value.Of(session.Services.Machine.Create(shape)) : default;
        Func<Value> zero = Zero;
        return (_, a) =>
            Value.Of(((ModelObject)a[0].Reference!).Attributes.CellFor(attribute.Name, attribute.Type, zero));
    }
}
