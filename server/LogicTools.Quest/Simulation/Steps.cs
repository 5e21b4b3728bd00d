using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Simulation;

/// <summary>
/// The engine's own logics, each as steps that may wait. The first argument of one carries its state.
/// </summary>
internal static class Steps
{
    /// <summary>Gives a way to make the function, since runs on different threads cannot share one.</summary>
    public static Func<Function> Of<T>(string name, params Func<Logic, T, Value>[] steps) =>
        () =>
            Routine.Of(
                name,
                1,
                [.. steps.Select(step => (NativeFunction)((fiber, a) => step((Logic)fiber, (T)a[0].Reference!)))]
            );

    public static Value Call(this Logic logic, Func<Function> steps, object? state) =>
        logic.Call(logic.Simulation.FunctionFor(steps), [Value.Of(state)]);

    /// <summary>Waits until there is something to take, and makes it the result of the call in progress.</summary>
    public static Value WaitFor(this Logic logic, WaitKind kind, Func<object?> take) =>
        logic.Call(Taking, new Taken(kind, take));

    /// <summary>A step that does not wait.</summary>
    public static Value Done(Action action)
    {
        action();
        return default;
    }

    private static Func<Function> Taking { get; } =
        Of<Taken>(
            "wait",
            (logic, taken) => logic.WaitUntil(new(taken.Kind), () => (taken.Thing = taken.Take()) is not null),
            (_, taken) => Value.Of(taken.Thing)
        );

    private sealed record Taken(WaitKind Kind, Func<object?> Take)
    {
        public object? Thing { get; set; }
    }
}
