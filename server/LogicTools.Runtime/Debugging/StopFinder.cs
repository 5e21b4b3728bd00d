using System.Runtime.InteropServices;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Debugging;

/// <summary>Decides at which moments one stretch of a run stops.</summary>
/// <param name="hits">The moments at which each breakpoint with a hit count has been met.</param>
/// <param name="log">Null when log points are to be silent.</param>
internal sealed class StopFinder(
    Playback playback,
    Func<StopConditions> current,
    Dictionary<int, List<long>> hits,
    Action<string, SourceLocation?>? log
)
{
    private readonly Dictionary<SourceFile, Dictionary<int, Breakpoint[]>> byFile = [];
    private readonly Dictionary<(IFrameInspector, string), Func<Frame, DebugValue>> compiled = [];
    private StopConditions? conditions;
    private (SourceFile? File, Dictionary<int, Breakpoint[]> Places) latest;
    private Breakpoint[] onFunctions = [];
    private DataWatch[] onData = [];

    /// <summary>The fiber to follow; the newest of its frames in which to stop; and the logic that it is in.</summary>
    public (Fiber Fiber, long NewestFrame, long OutermostFrame)? Step { get; init; }

    /// <summary>The simulated time at which to stop, in seconds.</summary>
    public double? Time { get; init; }
    public bool StopsAtOnce { get; init; }

    /// <summary>
    /// When set, it stops nowhere, and is told of each stop that it would make, with the moment of its cause.
    /// </summary>
    public Action<Stop, long>? Sighted { get; init; }

    public static long Outermost(Fiber fiber) => fiber.Frames.LastOrDefault(frame => frame.IsVisible)?.Serial ?? 0;

    /// <summary>Takes the values that later ones are compared with.</summary>
    public void Prepare(Fiber? next)
    {
        if (!ReferenceEquals(conditions, current()))
        {
            Refresh();
        }

        foreach (var watch in next is null ? [] : onData)
        {
            watch.Last = watch.Read(next!) ?? watch.Last;
        }
    }

    public Stop? Check(Fiber fiber, MomentKind kind, string? message)
    {
        var found = onData.Length > 0 ? FindChange(fiber) : null;
        if (found is not null)
        {
            Sighted?.Invoke(found, playback.LastStatement.Moment);
        }

        Prepare(kind == MomentKind.Statement ? fiber : null);
        var own = kind switch
        {
            MomentKind.Statement => AtStatement(fiber),
            MomentKind.Break => new(StopReason.Pause, fiber),
            MomentKind.FailedCommand when conditions!.OnFailedCommand => new(StopReason.Error, fiber, null, message),
            MomentKind.Error when conditions!.OnError => new(StopReason.Error, fiber, null, message),
            _ => null,
        };
        if (own is not null)
        {
            Sighted?.Invoke(own, playback.Moment);
        }

        return Sighted is not null ? null
            : kind == MomentKind.Error ? own
            : found
                ?? own
                ?? (Time is not null && playback.Run.Clock.Seconds >= Time ? new(StopReason.Pause, fiber) : null);
    }

    private void Refresh()
    {
        conditions = current();
        latest = default;
        byFile.Clear();
        onFunctions = [.. conditions.Breakpoints.Where(breakpoint => breakpoint.FunctionName is not null)];
        onData =
        [
            .. conditions
                .Breakpoints.Where(breakpoint => breakpoint.Data is not null)
                .Select(breakpoint => new DataWatch(breakpoint, breakpoint.Data!.Value.Probe(playback.Run))),
        ];
    }

    private Stop? FindChange(Fiber next)
    {
        if (playback.LastStatement is not (_, { } writer, { } site))
        {
            return null;
        }

        Stop? found = null;
        foreach (var watch in onData)
        {
            var before = watch.Last;
            var now = watch.Last = watch.Read(writer) ?? watch.Last;
            if (
                before is { } old
                && now is { } value
                && (old.Bits != value.Bits || !Equals(old.Reference, value.Reference))
            )
            {
                var shown = writer.Visible is not null ? writer : next;
                var message =
                    $"{watch.Breakpoint.Data!.Value.Name} is changed on line {site.Statement.LineNumber} of "
                    + $"{site.Statement.File.Name}";
                found ??= Meet(watch.Breakpoint, shown, StopReason.DataBreakpoint) is { } stop
                    ? stop with
                    {
                        Message = stop.Message ?? message,
                    }
                    : null;
            }
        }

        return found;
    }

    private Stop? AtStatement(Fiber fiber)
    {
        var frame = fiber.Top!;
        var statement = frame.Site.Statement;
        if (statement.File != latest.File)
        {
            latest = (statement.File, PlacesIn(statement.File));
        }

        Stop? found = null;
        foreach (
            var breakpoint in latest.Places.Count > 0 && latest.Places.TryGetValue(statement.Span.Start, out var here)
                ? here
                : []
        )
        {
            found = Meet(breakpoint, fiber, StopReason.Breakpoint) ?? found;
        }

        foreach (var breakpoint in frame.LastMoment == 0 ? onFunctions : [])
        {
            if (frame.Function.Name.Equals(breakpoint.FunctionName, StringComparison.OrdinalIgnoreCase))
            {
                found ??= Meet(breakpoint, fiber, StopReason.FunctionBreakpoint);
            }
        }

        // A step off the end of a logic goes on in the fiber's next one.
        return StopsAtOnce
            ? new(StopReason.Entry, fiber)
            : found
                ?? (
                    Step is var (stepping, newest, outermost)
                    && (
                        stepping.HasEnded
                        || (stepping == fiber && (frame.Serial <= newest || Outermost(fiber) != outermost))
                    )
                        ? new(StopReason.Step, fiber)
                        : null
                );
    }

    private Dictionary<int, Breakpoint[]> PlacesIn(SourceFile file)
    {
        if (byFile.TryGetValue(file, out var known))
        {
            return known;
        }

        var path = file.Folder is null ? file.Path : PhysicalFileSystem.Instance.RealPath(file.Path);
        return byFile[file] = conditions!
            .Breakpoints.Where(each => Paths.Comparer.Equals(each.Place?.Path, path))
            .GroupBy(each => each.Place!.Value.Offset)
            .ToDictionary(same => same.Key, same => same.ToArray());
    }

    private Stop? Meet(Breakpoint breakpoint, Fiber fiber, StopReason reason)
    {
        try
        {
            if (
                !string.IsNullOrWhiteSpace(breakpoint.Condition)
                && !(
                    Evaluate(breakpoint.Condition, fiber).Truth
                    ?? throw new LogicException("it is neither true nor false")
                )
            )
            {
                return null;
            }
        }
        catch (LogicException error)
        {
            return new(
                reason,
                fiber,
                breakpoint.Id,
                $"cannot evaluate the breakpoint's condition {Wording.Quote(breakpoint.Condition!)}: {error.Message}"
            );
        }

        if (breakpoint.HitTest is { } test)
        {
            var moments = CollectionsMarshal.GetValueRefOrAddDefault(hits, breakpoint.Id, out _) ??= [];
            moments.Add(playback.Moment);
            if (!test(moments.Count))
            {
                return null;
            }
        }

        if (string.IsNullOrEmpty(breakpoint.LogMessage))
        {
            return new(reason, fiber, breakpoint.Id);
        }

        log?.Invoke(breakpoint.Expand(expression => Show(expression, fiber)), fiber.Visible!.Site.Statement);
        return null;
    }

    private string Show(string expression, Fiber fiber)
    {
        try
        {
            return Evaluate(expression, fiber).Text;
        }
        catch (LogicException error)
        {
            return $"({error.Message})";
        }
    }

    private DebugValue Evaluate(string expression, Fiber fiber)
    {
        var frame = fiber.Visible ?? throw new LogicException("no logic of yours is running");
        var inspector = frame.Inspector();
        return (
            compiled.TryGetValue((inspector, expression), out var known)
                ? known
                : compiled[(inspector, expression)] = inspector.Compile(expression, mayChangeState: false)
        )(frame);
    }

    private sealed record DataWatch(Breakpoint Breakpoint, Func<Fiber, Value?> Read)
    {
        public Value? Last { get; set; }
    }
}
