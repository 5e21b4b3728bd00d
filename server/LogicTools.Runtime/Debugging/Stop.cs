using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Debugging;

public enum StopReason
{
    Entry,
    Breakpoint,
    FunctionBreakpoint,
    DataBreakpoint,
    Step,
    Pause,
    Error,
}

public enum Resume
{
    Continue,
    StepIn,
    StepOver,
    StepOut,
    StepBack,
    ReverseContinue,
}

/// <param name="Message">
/// A run-time error, a change of a variable, or why a breakpoint's condition could not be evaluated.
/// </param>
public sealed record Stop(StopReason Reason, Fiber Fiber, int? BreakpointId = null, string? Message = null);

/// <summary>
/// The points of a run at which it can stop. Each has a number, its moment, which is the same in every replay.
/// </summary>
internal enum MomentKind
{
    Statement,
    BetweenEvents,
    Break,
    FailedCommand,
    Error,
}
