using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Simulation;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>Finds SCL's variables, and their parts, in any replay of a run.</summary>
internal static class Probes
{
    public static Probe Shared(VariableSymbol variable, FileScope unit) =>
        run =>
        {
            Value[]? cell = null;
            return _ => (cell ??= ((QuestRun)run).Session.Linker.CellFor(variable, unit))[0];
        };

    public static Probe Element(string name) =>
        run => _ => ((QuestRun)run).Session.Model.Elements.Find(name) is { } element ? Value.Of(element) : null;

    public static Probe Part(string name) =>
        _ =>
        {
            Part? found = null;
            return fiber =>
                (found = fiber is Logic { Part: { } part } && part.Name == name ? part : found) is null
                    ? null
                    : Value.Of(found);
        };

    public static Probe? Then(this Probe? whole, Func<Value, Value?> part) =>
        whole is null
            ? null
            : run =>
            {
                var read = whole(run);
                return fiber => read(fiber) is { } value ? part(value) : null;
            };

    public static Probe? Slot(this Probe? whole, int index) =>
        whole.Then(value =>
            (value.Reference as Value[] ?? (value.Reference as HeapBlock)?.Slots) is { } slots && index < slots.Length
                ? slots[index]
                : null
        );
}
