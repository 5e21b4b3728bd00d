using LogicTools.Core.Workspaces;
using LogicTools.DebugAdapter.Protocol;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;

namespace LogicTools.DebugAdapter;

/// <summary>Answers requests on the reading thread, which never waits for the logic: it must always hear a pause or a stop.</summary>
internal sealed class DebugSession(DapConnection connection, WorkspaceSnapshot snapshot, Permissions permissions) : IDisposable
{
    private readonly BreakpointTable breakpoints = new(snapshot);
    private ClientConventions client = new(new());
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
                connection.Respond(
                    request,
                    new
                    {
                        supportsConfigurationDoneRequest = true,
                        supportsConditionalBreakpoints = true,
                        supportsEvaluateForHovers = true,
                        supportsExceptionInfoRequest = true,
                        supportsDelayedStackTraceLoading = true,
                        supportsTerminateRequest = true,
                    }
                );
                connection.Send("initialized");
                break;
            case "launch":
                Launch(request);
                break;
            case "configurationDone":
                connection.Respond(request);
                isConfigured = true;
                debuggee?.Start();
                break;
            case "setBreakpoints":
                connection.Respond(request, new { breakpoints = breakpoints.Set(request.Read<SetBreakpointsArguments>(), client) });
                break;
            case "setExceptionBreakpoints":
                connection.Respond(request);
                break;
            case "threads":
                connection.Respond(
                    request,
                    new { threads = debuggee?.Threads.Select(thread => new { id = thread.Id, name = thread.Name }) ?? [] }
                );
                break;
            case "pause":
                var paused = Launched;
                connection.Respond(request);
                paused.Pause();
                break;
            case "continue" or "next" or "stepIn" or "stepOut":
                Launched.Resume(
                    request,
                    request.Command switch
                    {
                        "next" => Resume.StepOver,
                        "stepIn" => Resume.StepIn,
                        "stepOut" => Resume.StepOut,
                        _ => Resume.Continue,
                    }
                );
                break;
            case "logictools/answer":
                Answer(request, request.Read<AnswerArguments>().Answer, null);
                break;
            case "evaluate" when Launched.Console.IsAsking && request.Read<EvaluateArguments>() is { Context: "repl" } typed:
                Answer(request, typed.Expression, new { result = "", variablesReference = 0 });
                break;
            case "stackTrace" or "scopes" or "variables" or "evaluate" or "exceptionInfo":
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

    private void Launch(Request request)
    {
        if (debuggee is not null)
        {
            throw new RequestException("a program has been launched already");
        }

        var launch = request.Read<LaunchArguments>();
        var folder = string.IsNullOrEmpty(launch.Cwd) ? null : ClientConventions.FullPath(launch.Cwd);
        var program = ClientConventions.FullPath(
            launch.Program ?? throw new RequestException("the launch has no 'program': the file to run"),
            folder
        );
        var options = new RunOptions
        {
            Entry = string.IsNullOrEmpty(launch.Entry) ? null : launch.Entry,
            Inputs = [.. launch.Inputs?.Select(input => input.ToString()) ?? []],
            WorkingFolder = folder,
            Seed = launch.Seed,
            RunLength = launch.RunLength,
            Warmup = launch.Warmup,
            Permissions = permissions,
        };
        var created = new Debuggee(connection, client, launch, Path.GetDirectoryName(program)!);
        try
        {
            created.Prepare(snapshot, program, options);
        }
        catch (LaunchException error)
        {
            created.Dispose();
            throw new RequestException(
                string.Join(
                    '\n',
                    error.Diagnostics.Take(10).Select(finding => finding.Describe(finding.Location.File.Name)).Prepend(error.Message)
                )
            );
        }

        debuggee = created;
        connection.Respond(request);
        foreach (var breakpoint in breakpoints.Attach(debuggee))
        {
            connection.Send("breakpoint", new { reason = "changed", breakpoint });
        }

        if (isConfigured)
        {
            debuggee.Start();
        }
    }
}
