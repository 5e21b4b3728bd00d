using System.Collections.Concurrent;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.DebugAdapter.Protocol;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;

namespace LogicTools.DebugAdapter;

/// <summary>The run, on a thread of its own. While it is stopped, that thread answers the requests that look at it.</summary>
internal sealed class Debuggee : IDisposable
{
    private const int StackBytes = 16 << 20;
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(2);

    private readonly DapConnection connection;
    private readonly ClientConventions client;
    private readonly LaunchArguments launch;
    private readonly string folder;
    private readonly CancellationTokenSource cancellation = new();
    private readonly BlockingCollection<(Request Request, Resume? Resume)> requests = [];
    private readonly Thread thread;
    private readonly Trace trace;
    private IRun run = null!;
    private volatile bool isStopped;
    private volatile (int Id, string Name)[] threads = [(1, "main")];

    public Debuggee(DapConnection connection, ClientConventions client, LaunchArguments launch, string folder)
    {
        this.connection = connection;
        this.client = client;
        this.launch = launch;
        this.folder = folder;
        Console = new(connection, client, cancellation.Token);
        Debugger = new(WaitAt, cancellation.Token)
        {
            StopsAtEntry = launch.StopOnEntry,
            Trace = trace = new(Console.Trace) { IsOn = launch.Trace },
        };
        thread = new(Run, StackBytes) { IsBackground = true, Name = "logic" };
    }

    public DebugConsole Console { get; }

    public Debugger Debugger { get; }

    /// <summary>As of the last stop, since a running model changes them all the time.</summary>
    public IEnumerable<(int Id, string Name)> Threads => threads;

    public void Prepare(WorkspaceSnapshot snapshot, string program, RunOptions options) =>
        run = Launcher.Prepare(snapshot, program, options, Console, trace, launch.NoDebug ? null : Debugger, cancellation.Token);

    public bool MayReach(SourceFile file) => run.MayReach(file);

    public void Start()
    {
        if (thread.ThreadState.HasFlag(ThreadState.Unstarted))
        {
            thread.Start();
        }
    }

    public void Pause()
    {
        if (!isStopped)
        {
            Debugger.RequestPause();
        }
    }

    public void Inspect(Request request) => requests.Add(isStopped ? (request, null) : throw NotStopped());

    public void Resume(Request request, Resume how)
    {
        request.Read<ThreadArguments>();
        isStopped = isStopped ? false : throw NotStopped();
        requests.Add((request, how));
    }

    /// <summary>Ends the run. Nothing more is sent after this returns.</summary>
    public void Stop()
    {
        isStopped = false;
        cancellation.Cancel();
        if (thread.IsAlive)
        {
            thread.Join(TimeToStop);
        }
    }

    public void Dispose()
    {
        Stop();
        if (!thread.IsAlive)
        {
            Console.Dispose();
            requests.Dispose();
            cancellation.Dispose();
        }
    }

    private static RequestException NotStopped() => new("the logic is not stopped");

    private void Run()
    {
        try
        {
            var exitCode = Execute();
            Console.Flush();
            connection.Send("exited", new { exitCode });
            connection.Send("terminated");
        }
        catch (OperationCanceledException)
        {
            // The editor asked for this, and expects nothing more.
        }
    }

    private int Execute()
    {
        var exitCode = 0;
        void Attempt(Action step)
        {
            try
            {
                step();
            }
            catch (LogicException error)
            {
                exitCode = 1;
                Console.Report(error.Describe(path => Paths.Display(path, folder)), error.Location);
                if (!launch.NoDebug && error.Fiber is { Top: not null } fiber)
                {
                    WaitAt(new(StopReason.Error, fiber, [], error.Message));
                }
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                exitCode = 1;
                Console.Report($"internal error in LogicTools: {error.Message}", null);
            }
        }

        try
        {
            Attempt(run.Execute);
        }
        finally
        {
            Attempt(run.Dispose);
        }

        return exitCode;
    }

    private (Resume, Fiber) WaitAt(Stop stop)
    {
        if (stop is { Reason: StopReason.Breakpoint, Message: { } problem })
        {
            Console.Report(problem, stop.Fiber.Top!.Site.Statement);
        }

        var view = new StoppedView(stop, run.Fibers, client);
        threads = [.. view.Fibers.Select(fiber => (fiber.Id, fiber.Name))];
        Console.Flush();
        isStopped = true;
        connection.Send(
            "stopped",
            new
            {
                reason = stop.Reason == StopReason.Error ? "exception" : stop.Reason.ToString().ToLowerInvariant(),
                threadId = stop.Fiber.Id,
                allThreadsStopped = true,
                text = stop.Message,
                hitBreakpointIds = stop.BreakpointIds.Count > 0 ? stop.BreakpointIds : null,
            }
        );
        while (true)
        {
            var (request, resume) = requests.Take(cancellation.Token);
            if (resume is { } how)
            {
                connection.Respond(request, new { allThreadsContinued = true });
                return (how, view.Fibers.FirstOrDefault(fiber => fiber.Id == request.Read<ThreadArguments>().ThreadId) ?? stop.Fiber);
            }

            Answer(request, view);
        }
    }

    private void Answer(Request request, StoppedView view)
    {
        try
        {
            var body = view.Answer(request);
            Console.Flush();
            connection.Respond(request, body);
        }
        catch (Exception error) when (error is RequestException or LogicException)
        {
            connection.Refuse(request, error.Message);
        }
    }
}
