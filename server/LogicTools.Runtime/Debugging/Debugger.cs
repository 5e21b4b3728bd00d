using System.Collections.Concurrent;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Debugging;

public enum StopReason
{
    Entry,
    Breakpoint,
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
}

/// <param name="Message">The run-time error, or why a breakpoint's condition could not be evaluated.</param>
public sealed record Stop(StopReason Reason, Fiber Fiber, IReadOnlyList<int> BreakpointIds, string? Message = null);

/// <summary>Decides where a run stops. It knows no protocol and no language.</summary>
/// <param name="waitAt">Called on the run's thread; the run goes on, with the fiber to follow, when it returns.</param>
public sealed class Debugger(Func<Stop, (Resume How, Fiber Fiber)> waitAt, CancellationToken cancellation) : IStatementObserver
{
    private readonly ConcurrentDictionary<string, ILookup<int, Breakpoint>> breakpoints = new(Paths.Comparer);
    private readonly Dictionary<SourceFile, string> realPaths = [];
    private volatile bool isPauseRequested;
    private (Fiber Fiber, long NewestFrame, long OutermostFrame)? step;

    public bool StopsAtEntry { get; set; }

    /// <summary>Is told of each statement when it runs, which is after any stop at it.</summary>
    public IStatementObserver? Trace { get; set; }

    /// <summary>Safe to call while the run is going.</summary>
    public void SetBreakpoints(string realPath, IEnumerable<Breakpoint> inFile) =>
        breakpoints[realPath] = inFile.ToLookup(breakpoint => breakpoint.Line);

    /// <summary>Safe to call while the run is going.</summary>
    public void RequestPause() => isPauseRequested = true;

    public void BeforeStatement(Fiber fiber)
    {
        cancellation.ThrowIfCancellationRequested();
        if (FindStop(fiber) is { } stop)
        {
            StopAt(stop);
        }

        Trace?.BeforeStatement(fiber);
    }

    public void BetweenEvents(Fiber waiting)
    {
        if (isPauseRequested)
        {
            StopAt(new(StopReason.Pause, waiting, []));
        }
    }

    public void Break(Fiber fiber) => StopAt(new(StopReason.Pause, fiber, []));

    private static long Outermost(Fiber fiber) => fiber.Frames.LastOrDefault(frame => frame.IsVisible)?.Serial ?? 0;

    private void StopAt(Stop stop)
    {
        (isPauseRequested, StopsAtEntry) = (false, false);
        var (how, followed) = waitAt(stop);
        var current = followed.Visible?.Serial ?? long.MaxValue;
        step = how switch
        {
            Resume.StepIn => (followed, long.MaxValue, 0),
            Resume.StepOver => (followed, current, Outermost(followed)),
            Resume.StepOut => (followed, current - 1, Outermost(followed)),
            _ => null,
        };
    }

    private Stop? FindStop(Fiber fiber)
    {
        if (StopsAtEntry)
        {
            return new(StopReason.Entry, fiber, []);
        }

        if (FindBreakpoint(fiber) is { } atBreakpoint)
        {
            return atBreakpoint;
        }

        // A step off the end of a logic goes on in the fiber's next one.
        if (
            step is var (stepping, newest, outermost)
            && (stepping.HasEnded || (stepping == fiber && (fiber.Top!.Serial <= newest || Outermost(fiber) != outermost)))
        )
        {
            return new(StopReason.Step, fiber, []);
        }

        return isPauseRequested ? new(StopReason.Pause, fiber, []) : null;
    }

    private Stop? FindBreakpoint(Fiber fiber)
    {
        var statement = fiber.Top!.Site.Statement;
        if (!realPaths.TryGetValue(statement.File, out var path))
        {
            path = realPaths[statement.File] = PhysicalFileSystem.Instance.RealPath(statement.File.Path);
        }

        if (!breakpoints.TryGetValue(path, out var inFile))
        {
            return null;
        }

        foreach (var breakpoint in inFile[statement.Start.Line])
        {
            try
            {
                if (breakpoint.ShouldStop(fiber.Top))
                {
                    return new(StopReason.Breakpoint, fiber, [breakpoint.Id]);
                }
            }
            catch (LogicException error)
            {
                var message = $"cannot evaluate the breakpoint's condition {Wording.Quote(breakpoint.Condition!)}: {error.Message}";
                return new(StopReason.Breakpoint, fiber, [breakpoint.Id], message);
            }
        }

        return null;
    }
}
