using LogicTools.Core.Editing;
using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Debugging;

/// <summary>Shows the frames of one function in the terms of its language.</summary>
public interface IFrameInspector : IDebugInfo
{
    /// <summary>Groups of variables, the frame's own first.</summary>
    IReadOnlyList<DebugValue> Scopes(Frame frame);

    /// <summary>Compiles an expression for use on this function's frames.</summary>
    /// <param name="mayChangeState">Without it, what could alter the run is refused.</param>
    /// <exception cref="LogicException">
    /// The expression is wrong or refused; the result throws it too, when evaluation fails.
    /// </exception>
    Func<Frame, DebugValue> Compile(string expression, bool mayChangeState);

    /// <exception cref="LogicException">Either side is wrong, or they do not fit.</exception>
    Action<Frame> CompileAssignment(string target, string value);

    /// <summary>What an expression can name here.</summary>
    IEnumerable<ISymbol> Symbols { get; }
}

public static class FrameInspection
{
    /// <summary>The inspector of a frame that is <see cref="Frame.IsVisible"/>.</summary>
    public static IFrameInspector Inspector(this Frame frame) => (IFrameInspector)frame.Body.DebugInfo!;
}

public sealed record DebugValue(string Name, string Text, string? Type = null)
{
    /// <summary>How the value counts as a condition; null when it is not one.</summary>
    public bool? Truth { get; init; }

    /// <summary>An expression that gives this value, for adding it as a watch.</summary>
    public string? Expression { get; init; }

    /// <summary>For a data breakpoint; null when it is no single variable.</summary>
    public Probe? Probe { get; init; }

    public int ChildCount { get; init; }

    /// <summary>The children are numbered, and may be too many to fetch at once.</summary>
    public bool IsIndexed { get; init; }

    public Func<int, DebugValue>? ChildAt { get; init; }

    /// <summary>Finds a register of one call.</summary>
    public static Probe LocalProbe(Fiber owner, Frame frame, int register)
    {
        var id = owner.Id;
        var serial = frame.Serial;
        return _ =>
            fiber =>
                fiber.Id == id
                && fiber.Frames.FirstOrDefault(each => each.Serial <= serial) is { } found
                && found.Serial == serial
                    ? found.Registers[register]
                    : null;
    }

    public DebugValue WithChildren<T>(IReadOnlyList<T> items, Func<T, DebugValue> describe) =>
        this with
        {
            ChildCount = items.Count,
            ChildAt = index => describe(items[index]),
        };
}
