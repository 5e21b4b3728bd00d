using System.Collections.Concurrent;
using LogicTools.Core;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.DebugAdapter.Protocol;
using LogicTools.Reports;
using LogicTools.Reports.Html;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Experiments;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;

namespace LogicTools.DebugAdapter;

/// <summary>
/// The run, driven from a thread of its own. While it is stopped, that thread answers the requests that look at it.
/// </summary>
internal sealed class Debuggee : IDisposable
{
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(2);

    private readonly DapConnection connection;
    private readonly ClientConventions client;
    private readonly LaunchArguments arguments;
    private readonly BreakpointTable breakpoints;
    private readonly string folder;
    private readonly CancellationTokenSource cancellation = new();
    private readonly BlockingCollection<(Request Request, Func<StoppedView, Stop?>? Move)> requests = [];
    private readonly Thread thread;
    private readonly TraceFile? traceFile;
    private readonly EarlierReplications earlier;

    /// <summary>Null for a run that is not debugged.</summary>
    private readonly Debugger? debugger;
    private readonly IRun? plainRun;
    private readonly History? plainHistory;
    private volatile bool isStopped;
    private volatile bool showsSimulation;
    private volatile (int Id, string Name)[] threads = [(1, "main")];

    /// <exception cref="LaunchException">There is nothing that can be run.</exception>
    public Debuggee(
        DapConnection connection,
        ClientConventions client,
        LaunchArguments arguments,
        Launch launch,
        BreakpointTable breakpoints
    )
    {
        this.connection = connection;
        this.client = client;
        this.arguments = arguments;
        this.breakpoints = breakpoints;
        folder = Path.GetDirectoryName(launch.Program.Path)!;
        showsSimulation = arguments.ShowSimulation;
        Console = new(connection, client, cancellation.Token);
        Trace NewTrace() =>
            new(
                line => (traceFile is null ? Console.Trace : (Action<TraceLine>)traceFile.Write)(line),
                arguments.TraceOnly
            )
            {
                IsOn = arguments.Trace || arguments.TraceOnly is [_, ..] || !string.IsNullOrEmpty(arguments.TraceFile),
            };

        earlier = new(launch);
        launch = earlier.Launch;
        var host = launch.NewHost(Console, cancellation.Token);
        if (arguments.NoDebug && NewTrace() is var trace)
        {
            plainRun = launch.Prepare(
                launch.Options,
                new(new(trace, cancellation.Token), host, trace, trace.IsOn)
                {
                    History = plainHistory = showsSimulation ? new() : null,
                }
            );
        }
        else
        {
            debugger = new(launch, host, NewTrace, cancellation.Token) { Log = Console.Log };
        }

        try
        {
            traceFile = string.IsNullOrEmpty(arguments.TraceFile)
                ? null
                : new(launch.Sandbox.ForWriting(arguments.TraceFile), ShowPath);
        }
        catch (Exception error) when (error is LogicException or IOException or UnauthorizedAccessException)
        {
            throw new LaunchException($"cannot write the trace: {error.Message}");
        }

        thread = Workers.NewThread(Run);
    }

    public DebugConsole Console { get; }

    /// <summary>As of the last stop, since a running model changes them all the time.</summary>
    public IEnumerable<(int Id, string Name)> Threads => threads;

    private IRun Current => plainRun ?? debugger!.Run;

    public bool MayReach(SourceFile file) => Current.MayReach(file);

    public void StopAt(StopConditions conditions) => debugger?.Conditions = conditions;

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
            debugger?.RequestPause();
        }
    }

    public void Inspect(Request request)
    {
        if (!isStopped)
        {
            throw NotStopped();
        }

        requests.Add((request, null));
    }

    /// <summary>Sends the Simulation view at each stop and at the end from now on, or no more.</summary>
    public void ShowSimulation(Request request)
    {
        showsSimulation = request.Read<SimulationArguments>().Show;
        if (isStopped)
        {
            requests.Add((request, null));
        }
        else
        {
            connection.Respond(request);
        }
    }

    public void Resume(Request request, Resume how)
    {
        var threadId = request.Read<ThreadArguments>().ThreadId;
        Move(
            request,
            view => debugger!.Go(how, view.Fibers.FirstOrDefault(fiber => fiber.Id == threadId) ?? view.Stop.Fiber)
        );
    }

    public void GoToTime(Request request)
    {
        var seconds =
            Durations.ToSeconds(request.Read<TimeArguments>().Time ?? "", Current.TimeUnit)
            ?? throw new RequestException("write the time as in 90, 8 hr or 1:30:00");
        Move(request, _ => debugger!.GoToTime(seconds));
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
        if (thread.ThreadState.HasFlag(ThreadState.Unstarted))
        {
            traceFile?.Dispose();
        }

        if (!thread.IsAlive)
        {
            Console.Dispose();
            requests.Dispose();
        }
    }

    private static RequestException NotStopped() => new("the logic is not stopped");

    private void Move(Request request, Func<StoppedView, Stop?> move)
    {
        if (!isStopped)
        {
            throw NotStopped();
        }

        isStopped = false;
        requests.Add((request, move));
    }

    private string ShowPath(string path) => Paths.Display(path, folder);

    private void Run()
    {
        var succeeds =
            Attempt(() => earlier.Run(Console, cancellation.Token))
            && Attempt(plainRun is null ? Debug : plainRun.Execute);
        succeeds &= Attempt(() =>
        {
            using (traceFile)
            using (plainRun)
            using (debugger)
            {
                if (cancellation.IsCancellationRequested)
                {
                    return;
                }

                if (Current.Results is { } results)
                {
                    Console.Print(Summary.Of(results) + Summary.Of([.. results.Remarks.Select(each => each.Text)]));
                }

                SendSimulation();
            }
        });
        if (!cancellation.IsCancellationRequested)
        {
            Console.Flush();
            connection.Send("exited", new { exitCode = succeeds ? 0 : 1 });
            connection.Send("terminated");
        }
    }

    private bool Attempt(Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (Exception error)
        {
            Report(error);
            return false;
        }
    }

    private void Report(Exception error)
    {
        if (error is LogicException fault)
        {
            Console.Report(fault.Describe(ShowPath), fault.Location);
        }
        else if (error is not OperationCanceledException)
        {
            Console.Report(
                $"{(error is IOException ? "error" : "internal error in LogicTools")}: {error.Message}",
                null
            );
        }
    }

    private void Debug()
    {
        Exception? reported = null;
        for (var stop = debugger!.Start(arguments.StopOnEntry); stop is not null; stop = WaitAt(stop))
        {
            if (debugger.Failure is { } failure && failure != reported)
            {
                Report(reported = failure);
            }
            else if (stop is { Reason: StopReason.DataBreakpoint, Message: { } change })
            {
                Console.Log(change, stop.Fiber.Visible?.Site.Statement);
            }
            else if (stop.Message is { } problem)
            {
                Console.Report(problem, stop.Fiber.Visible?.Site.Statement);
            }
        }

        if (debugger.Failure is { } last)
        {
            throw last == reported ? new OperationCanceledException() : last;
        }
    }

    private Stop? WaitAt(Stop stop)
    {
        var view = new StoppedView(stop, debugger!, breakpoints, client);
        threads = [.. view.Fibers.Select(fiber => (fiber.Id, fiber.Name))];
        Console.Flush();
        isStopped = true;
        connection.Send(
            "stopped",
            new
            {
                reason = stop.Reason == StopReason.Error ? "exception" : Wording.Spaced(stop.Reason),
                threadId = stop.Fiber.Id,
                allThreadsStopped = true,
                text = stop.Message,
                hitBreakpointIds = stop.BreakpointId is { } id ? new[] { id } : null,
            }
        );
        SendSimulation();
        while (true)
        {
            var (request, move) = requests.Take(cancellation.Token);
            if (move is not null)
            {
                connection.Respond(request, new { allThreadsContinued = true });
                if (request.Command == "logictools/goToTime")
                {
                    connection.Send("continued", new { threadId = stop.Fiber.Id, allThreadsContinued = true });
                }

                return move(view);
            }

            Answer(request, view);
        }
    }

    private void Answer(Request request, StoppedView view)
    {
        try
        {
            var body = request.Command == "logictools/simulation" ? null : view.Answer(request);
            Console.Flush();
            connection.Respond(request, body);
            if (request.Command is "logictools/simulation" or "setVariable" or "setExpression")
            {
                SendSimulation();
            }
        }
        catch (Exception error) when (error is RequestException or LogicException)
        {
            connection.Refuse(request, error.Message);
        }
    }

    private void SendSimulation()
    {
        if (showsSimulation)
        {
            connection.Send(
                "logictools/simulation",
                new
                {
                    html = new SimulationPage(Current.Diagram, Current.Results, plainHistory ?? debugger?.History)
                    {
                        HasLinks = true,
                    }.Body(),
                }
            );
        }
    }
}
