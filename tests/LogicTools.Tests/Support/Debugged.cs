using LogicTools.Cli;
using LogicTools.Core.Files;
using LogicTools.Core.Workspaces;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;
using Trace = LogicTools.Runtime.Running.Trace;

namespace LogicTools.Tests.Support;

/// <summary>A run under the debugger, below the protocol.</summary>
public sealed class Debugged : IUser, IDisposable
{
    public Debugged(string path, RunOptions? options = null)
    {
        var launch = Launch.Of(
            new WorkspaceSnapshot(App.Languages, PhysicalFileSystem.Instance),
            path,
            options ?? new()
        );
        Debugger = new(launch, launch.NewHost(this, default), () => new Trace(_ => { }), default);
        Stop = Debugger.Start(stopsAtEntry: true);
    }

    public Debugger Debugger { get; }

    public Stop? Stop { get; private set; }

    public string Printed { get; private set; } = "";

    public int Questions { get; private set; }

    /// <summary>The clock, and every frame and variable of the thread that has stopped.</summary>
    public string State =>
        $"{Debugger.Run.Clock.Seconds} {Stop!.Fiber.Name} "
        + string.Join(
            ' ',
            Stop.Fiber.Frames.Where(frame => frame.IsVisible)
                .SelectMany(frame =>
                    frame.Inspector().Scopes(frame).Select(Describe).Prepend($"@{frame.Site.Statement.Span}")
                )
        );

    public void Go(Resume how) => Stop = Debugger.Go(how, Stop!.Fiber);

    public void GoToTime(double seconds) => Stop = Debugger.GoToTime(seconds);

    public void Print(string text) => Printed += text;

    public void Report(string text) => Printed += text;

    public string? Ask(Prompt prompt, CancellationToken cancellation) => $"{++Questions}";

    public void Dispose() => Debugger.Dispose();

    private static string Describe(DebugValue value)
    {
        var children = Enumerable.Range(0, Math.Min(value.ChildCount, 8)).Select(index => value.ChildAt!(index));
        return $"{value.Name}={value.Text}({string.Join(',', children.Select(child => $"{child.Name}={child.Text}"))})";
    }
}
