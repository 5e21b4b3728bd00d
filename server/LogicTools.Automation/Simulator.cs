using LogicTools.Reports;
using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Experiments;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;

namespace LogicTools.Automation;

/// <summary>Runs the loaded model, or commands on it, and keeps the results.</summary>
internal sealed class Simulator(Client client, Permissions permissions) : IDisposable
{
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(2);

    /// <summary>A QUEST model stays alive after its run, for commands.</summary>
    private ICommandRun? live;
    private List<ResultRow> finished = [];

    public RunControl Control { get; } = new(client);

    public List<ResultRow> Results
    {
        get
        {
            Control.RequireIdle();
            if ((live is null ? finished : [.. ResultsFile.RowsOf(new(0, new(), live.Results))]) is not [_, ..] rows)
            {
                throw new AutomationException(ResultCode.MethodNotApplicable, "no model has run yet");
            }

            return rows;
        }
    }

    public void Simulate(LoadedModel model, bool withScenarios)
    {
        Reset();
        var launch = model.ToLaunch(permissions);
        client.Raise(ProModelEvent.Started, ProModelEvent.Translating);
        client.Status = Status.Translating;
        Control.Start(
            () =>
                Attempt(() =>
                {
                    if (model.HasTables)
                    {
                        RunReplications(launch, withScenarios);
                    }
                    else
                    {
                        StartSession(launch);
                    }
                }),
            failure =>
            {
                client.Raise(
                    failure is not null ? ProModelEvent.Failed
                        : Control.IsEnding ? ProModelEvent.EndedByUser
                        : ProModelEvent.Completed,
                    ProModelEvent.Editing
                );
                client.Status = StatusAfter(failure);
            }
        );
    }

    /// <param name="script">Gives what to start with, when no QUEST model is alive.</param>
    public Task<Answer> CommandAsync(string command, Func<LoadedModel> script)
    {
        static Answer AnswerOf(CommandReply reply) => new(reply.Status, reply.Value, reply.Message);
        var answer = new TaskCompletionSource<Answer>(TaskCreationOptions.RunContinuationsAsynchronously);
        var begun = Answer.After(() =>
        {
            if (
                Control.Visit(() =>
                    Control.IsBusy
                    && live is not null
                    && answer.TrySetResult(AnswerOf(live.Command(command, isAside: true)))
                )
            )
            {
                return;
            }

            var launch = live is null ? script().ToLaunch(permissions) : null;
            var result = new CommandReply(0, "");
            Control.Start(
                () =>
                    Attempt(() =>
                    {
                        if (launch is not null)
                        {
                            StartSession(launch);
                        }

                        client.Status = Status.Simulating;
                        result = live!.Command(command, isAside: false);
                    }),
                failure =>
                {
                    client.Status = StatusAfter(failure);
                    answer.SetResult(failure is null ? AnswerOf(result) : new((int)ResultCode.Other, null, failure));
                }
            );
        });
        return begun.Code == 0 ? answer.Task : Task.FromResult(begun);
    }

    /// <summary>Forgets the last run.</summary>
    public void Reset()
    {
        Control.RequireIdle();
        using var ended = live;
        live = null;
        Control.Run = null;
        finished = [];
    }

    public void Dispose()
    {
        // A run that is blocked, as in a shell command, still holds its lock. Shutting down must not wait for it.
        _ = Task.Run(() => Control.End(endsAll: true));
        Control.WaitForEnd(TimeToStop);
        if (!Control.IsBusy)
        {
            Answer.After(Reset);
        }
    }

    private Status StatusAfter(string? failure) =>
        failure is not null || Control.IsEnding ? Status.EndedEarly : Status.Completed;

    private void Begin(IRun run)
    {
        Control.Run = run;
        if (client.Status == Status.Translating)
        {
            client.Raise(ProModelEvent.Translated);
            client.Status = Status.Simulating;
        }
    }

    private void StartSession(Launch launch)
    {
        var run = launch.Prepare(launch.Options, Control.Services(launch.NewHost(Control, default), default));
        Begin(run);
        if ((live = run as ICommandRun) is not null)
        {
            live.ExecuteAndStay();
            new TrialResult(0, new(), live.Results).Warnings().ForEach(Control.Report);
            return;
        }

        using (run)
        {
            run.Execute();
        }

        finished = [.. ResultsFile.RowsOf(new(0, new(), run.Results))];
    }

    private void RunReplications(Launch launch, bool withScenarios)
    {
        using var stop = new CancellationTokenSource();
        var done = new ExperimentRunner(
            new(launch, withScenarios ? null : _ => [Scenario.Baseline], null),
            Control,
            stop.Token
        )
        {
            Threads = 1,
            Services = (host, cancellation, _) => Control.Services(host, cancellation),
            Starting = run =>
            {
                if (Control.IsEnding && Control.Run is not null)
                {
                    stop.Cancel();
                }
                else
                {
                    Begin(run);
                }
            },
        }.Run();
        finished = [.. done.Where(each => each.Failure is null).SelectMany(ResultsFile.RowsOf)];
        if (done[^1].Failure is LogicException error)
        {
            throw error;
        }
    }

    /// <summary>Reports a failure, and returns what it was.</summary>
    private string? Attempt(Action work)
    {
        try
        {
            work();
            return null;
        }
        catch (LaunchException error)
        {
            foreach (var finding in error.Diagnostics.DefaultIfEmpty())
            {
                client.ReportError(
                    "TranslationError",
                    finding?.Describe(finding.Location.File.Name) ?? error.Message,
                    finding?.Location
                );
            }

            return error.Message;
        }
        catch (Exception error)
        {
            var description = (error as LogicException)?.Describe(Path.GetFileName) ?? error.Message;
            client.ReportError("RunError", description, (error as LogicException)?.Location);
            return description;
        }
    }
}
