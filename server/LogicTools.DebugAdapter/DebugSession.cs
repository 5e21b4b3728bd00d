using LogicTools.Core.Workspaces;
using LogicTools.DebugAdapter.Protocol;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;

namespace LogicTools.DebugAdapter;

/// <summary>
/// Answers requests on the reading thread, which never waits for the logic: it must always hear a pause or a stop.
/// </summary>
internal sealed class DebugSession(DapConnection connection, WorkspaceSnapshot snapshot, Permissions permissions)
    : IDisposable
{
    private static readonly Dictionary<string, Resume> Moves = new()
    {
        ["continue"] = Resume.Continue,
        ["next"] = Resume.StepOver,
        ["stepIn"] = Resume.StepIn,
        ["stepOut"] = Resume.StepOut,
        ["stepBack"] = Resume.StepBack,
        ["reverseContinue"] = Resume.ReverseContinue,
    };

    private static readonly object Capabilities = new
    {
        supportsConfigurationDoneRequest = true,
        supportsConditionalBreakpoints = true,
        supportsHitConditionalBreakpoints = true,
        supportsLogPoints = true,
        supportsFunctionBreakpoints = true,
        supportsDataBreakpoints = true,
        supportsEvaluateForHovers = true,
        supportsExceptionInfoRequest = true,
        supportsDelayedStackTraceLoading = true,
        supportsTerminateRequest = true,
        supportsStepBack = true,
        supportsSetVariable = true,
        supportsSetExpression = true,
        supportsRestartRequest = true,
        supportsCompletionsRequest = true,
        completionTriggerCharacters = (string[])[".", ">"],
        exceptionBreakpointFilters = new[]
        {
            new
            {
                filter = "error",
                label = "Run-time errors",
                @default = true,
            },
            new
            {
                filter = "bcl",
                label = "Failed BCL commands",
                @default = false,
            },
        },
    };

    private readonly BreakpointTable breakpoints = new() { Snapshot = snapshot };
    private ClientConventions client = new(new());
    private LaunchArguments? launched;
    private Debuggee? debuggee;
    private bool isConfigured;

    private Debuggee Launched => debuggee ?? throw new RequestException("nothing has been launched");

    public void Handle(Request request)
    {
        try
        {
            Dispatch(request);
        }
        catch (RequestException error)
        {
            connection.Refuse(request, error.Message);
        }
    }

    public void Stop() => debuggee?.Stop();

    public void Dispose() => debuggee?.Dispose();

    private void Dispatch(Request request)
    {
        switch (request.Command)
        {
            case "initialize":
                client = new(request.Read<InitializeArguments>());
                connection.Respond(request, Capabilities);
                connection.Send("initialized");
                break;
            case "launch" when debuggee is not null:
                throw new RequestException("a program has been launched already");
            case "launch":
                Start(request, request.Read<LaunchArguments>());
                break;
            case "restart":
                var again = request.Read<RestartArguments>().Arguments ?? launched!;
                Launched.Dispose();
                breakpoints.Snapshot = breakpoints.Snapshot.WithDiskReread();
                Start(request, again);
                break;
            case "configurationDone":
                connection.Respond(request);
                isConfigured = true;
                debuggee?.Start();
                break;
            case "setBreakpoints" or "setFunctionBreakpoints" or "setDataBreakpoints":
                var wanted = request.Read<SetBreakpointsArguments>();
                connection.Respond(
                    request,
                    new
                    {
                        breakpoints = request.Command == "setBreakpoints" ? breakpoints.Set(wanted, client)
                        : request.Command == "setDataBreakpoints" ? breakpoints.SetOnData(wanted)
                        : breakpoints.SetOnFunctions(wanted),
                    }
                );
                break;
            case "setExceptionBreakpoints":
                breakpoints.SetOnFaults(request.Read<FaultArguments>().Filters ?? []);
                connection.Respond(request);
                break;
            case "source":
                var source = request.Read<SourceArguments>();
                var content = client.TextOf(source.Source?.SourceReference ?? source.SourceReference);
                connection.Respond(
                    request,
                    new { content = content ?? throw new RequestException("there is no such source") }
                );
                break;
            case "threads":
                connection.Respond(
                    request,
                    new
                    {
                        threads = debuggee?.Threads.Select(thread => new { id = thread.Id, name = thread.Name }) ?? [],
                    }
                );
                break;
            case "pause":
                var paused = Launched;
                connection.Respond(request);
                paused.Pause();
                break;
            case var command when Moves.TryGetValue(command!, out var how):
                Launched.Resume(request, how);
                break;
            case "logictools/goToTime":
                Launched.GoToTime(request);
                break;
            case "logictools/simulation":
                Launched.ShowSimulation(request);
                break;
            case "logictools/answer":
                Answer(request, request.Read<AnswerArguments>().Answer, null);
                break;
            case "evaluate"
                when Launched.Console.IsAsking && request.Read<EvaluateArguments>() is { Context: "repl" } typed:
                Answer(request, typed.Expression, new { result = "", variablesReference = 0 });
                break;
            case "stackTrace"
            or "scopes"
            or "variables"
            or "evaluate"
            or "exceptionInfo"
            or "setVariable"
            or "setExpression"
            or "dataBreakpointInfo"
            or "completions":
                Launched.Inspect(request);
                break;
            case "terminate":
                Stop();
                connection.Respond(request);
                connection.Send("terminated");
                break;
            default:
                throw new RequestException($"'{request.Command}' is not supported");
        }
    }

    private void Answer(Request request, string? answer, object? body)
    {
        var deliver = Launched.Console.Accept(answer);
        connection.Respond(request, body);
        deliver();
    }

    private void Start(Request request, LaunchArguments arguments)
    {
        client.OpensModelAddresses = arguments.ModelAddresses;
        var folder = string.IsNullOrEmpty(arguments.Cwd) ? null : ClientConventions.FullPath(arguments.Cwd);
        var program = ClientConventions.FullPath(
            arguments.Program ?? throw new RequestException("the launch has no 'program': the file to run"),
            folder
        );
        var options = new RunOptions
        {
            Entry = string.IsNullOrEmpty(arguments.Entry) ? null : arguments.Entry,
            Inputs = [.. arguments.Inputs?.Select(input => input.ToString()) ?? []],
            WorkingFolder = folder,
            Seed = arguments.Seed,
            RunLength = arguments.RunLength,
            Warmup = arguments.Warmup,
            Permissions = permissions,
        };
        try
        {
            var launch = Launch.Of(breakpoints.Snapshot, program, options);
            var scenario = string.IsNullOrEmpty(arguments.Scenario)
                ? Scenario.Baseline
                : launch.Engine.DesignOf(launch).Find(arguments.Scenario);
            launch = launch with
            {
                Options = scenario.Apply(options, new(scenario.Name, Math.Max(arguments.Replication ?? 1, 1))),
            };
            debuggee = new(connection, client, arguments, launch, breakpoints);
            launched = arguments;
        }
        catch (LaunchException error)
        {
            if (debuggee is not null)
            {
                connection.Send("terminated");
            }

            throw new RequestException(
                string.Join(
                    '\n',
                    error
                        .Diagnostics.Take(10)
                        .Select(finding => finding.Describe(finding.Location.File.Name))
                        .Prepend(error.Message)
                )
            );
        }

        connection.Respond(request);
        foreach (var breakpoint in breakpoints.Attach(debuggee, client))
        {
            connection.Send("breakpoint", new { reason = "changed", breakpoint });
        }

        if (isConfigured)
        {
            debuggee.Start();
        }
    }
}
