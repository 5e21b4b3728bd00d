using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Debugging;

/// <param name="Line">The line on which the statement starts, counted from 0.</param>
public sealed record Breakpoint(int Id, int Line, string? Condition)
{
    private readonly Dictionary<IFrameInspector, Func<Frame, DebugValue>> compiled = [];

    /// <exception cref="LogicException">The condition cannot be evaluated.</exception>
    internal bool ShouldStop(Frame frame)
    {
        if (string.IsNullOrWhiteSpace(Condition) || frame.Body.Inspector is not { } inspector)
        {
            return true;
        }

        if (!compiled.TryGetValue(inspector, out var condition))
        {
            condition = compiled[inspector] = inspector.Compile(Condition, mayChangeState: false);
        }

        return condition(frame).Truth ?? throw new LogicException("it is neither true nor false");
    }
}
