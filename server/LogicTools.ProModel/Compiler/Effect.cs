using LogicTools.ProModel.Engine;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Compiler;

/// <summary>What a statement does with the values of its places.</summary>
internal delegate void Effect(Actor actor, ReadOnlySpan<Value> a);

/// <summary>What a function gives for the values of its parameters.</summary>
internal delegate double Query(Actor who, ReadOnlySpan<Value> a);

internal static class Natives
{
    public static NativeFunction AsNative(this Effect effect) =>
        (fiber, arguments) =>
        {
            effect((Actor)fiber, arguments);
            return default;
        };

    public static NativeFunction AsNative(this Query query) =>
        (fiber, arguments) => Value.Of(query(fiber.Who(), arguments));
}
