using System.CommandLine;
using System.Runtime.InteropServices;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Reports;
using LogicTools.Reports.Html;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Experiments;
using LogicTools.Runtime.Running;

namespace LogicTools.Cli.Commands;

internal sealed class RunCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string> file = new("FILE") { Description = "The logic or model to run." };
    private readonly Option<bool> trace = new("--trace")
    {
        Description = "Print each statement to standard error as it runs.",
    };
    private readonly Option<string> traceFile = RunOptionSet.Text(
        "--trace-file",
        "FILE",
        "Write the trace there instead; as JSON Lines if the name ends in .jsonl."
    );
    private readonly Option<string[]> traceOnly = new("--trace-only")
    {
        Description = "Trace only this entity, type, element or location. Repeatable.",
        HelpName = "NAME",
    };
    private readonly Option<string> results = RunOptionSet.Text(
        "--results",
        "FILE",
        "Write a model's statistics as one table, in .csv or .xlsx."
    );
    private readonly Option<string> report = RunOptionSet.Text(
        "--report",
        "FILE",
        "Write a model's diagram, timeline and statistics as one HTML page."
    );
    private readonly Option<string> coverage = RunOptionSet.Text(
        "--coverage",
        "FILE",
        "Write which statements ran, as LCOV."
    );
    private readonly Option<int?> jobs = new("--jobs")
    {
        Description = "How many replications run at once; as many as there are cores at first.",
        HelpName = "N",
    };
    private readonly RunOptionSet what;

    public RunCommand(Terminal terminal)
        : base("run", "Run logic or a model on the embedded engine.")
    {
        this.terminal = terminal;
        Add(file);
        what = new(this);
        Array.ForEach<Option>([results, report, coverage, trace, traceFile, traceOnly, jobs], Add);
        SetAction(Execute);
    }

    private int Execute(ParseResult parsed)
    {
        if (what.IsSharded(parsed) && parsed.GetValue(results) is null)
        {
            throw new UsageException("--shard needs --results FILE, for 'logictools merge' to read");
        }

        if (what.KeepsTimeSeries(parsed) && parsed.GetValue(results) is null)
        {
            throw new UsageException("--series needs --results FILE, to write the time series into");
        }

        if (parsed.GetValue(jobs) is < 1 or > 1024)
        {
            throw new UsageException("--jobs takes a number from 1 to 1024");
        }

        // The first Ctrl+C lets the logic's files be finished; a second one ends the process.
        using var stop = new CancellationTokenSource();
        void Interrupt(PosixSignalContext signal)
        {
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
        using var user = new TerminalUser(terminal);
        try
        {
            return Run(
                parsed,
                what.Read(parsed, terminal.FullPath(parsed.GetRequiredValue(file)), terminal),
                user,
                stop.Token
            );
        }
        catch (LaunchException error)
        {
            foreach (var finding in error.Diagnostics)
            {
                user.Report(finding.Describe(terminal.Show(finding.Location.File.Path)));
            }

            terminal.Complain(error.Message);
            return error.IsWrongUsage ? ExitCodes.Usage : ExitCodes.Failure;
        }
    }

    private int Run(ParseResult parsed, RunRequest request, TerminalUser user, CancellationToken stop)
    {
        var experiment = request.Experiment;
        var outputs = new OutputPaths(terminal, experiment.Launch.Program.Path);
        var resultsPath = outputs.AddResults(parsed.GetValue(results));
        var reportPath = outputs.Add(parsed.GetValue(report));
        var coveragePath = outputs.Add(parsed.GetValue(coverage));
        using var traced = outputs.Add(parsed.GetValue(traceFile)) is { } path
            ? new TraceFile(path, terminal.Show)
            : null;
        var only = parsed.GetValue(traceOnly) ?? [];
        var traces = parsed.GetValue(trace) || traced is not null || only.Length > 0;
        var counts = coveragePath is null ? null : new Coverage();
        var runner = new ExperimentRunner(experiment, user, stop)
        {
            Threads = traces || counts is not null ? 1 : parsed.GetValue(jobs) ?? Environment.ProcessorCount,
            Services = (host, cancellation, place) =>
            {
                var tracer = new Trace(
                    traced is null ? line => host.Warn(line.Describe(terminal.Show)) : traced.Write,
                    only
                )
                {
                    IsOn = traces,
                };
                return new(
                    new(counts?.Before(tracer) ?? tracer, cancellation),
                    host,
                    tracer,
                    traces || counts is not null
                )
                {
                    Coverage = counts,
                    History = reportPath is not null && place == 0 ? new() : null,
                };
            },
        };
        user.Status = () => runner.Progress;
        var done = runner.Run();
        user.Status = null;
        var failed = done.Find(each => each.Failure is not null);
        if (failed is not null)
        {
            ReportFailure(failed, user);
        }

        // Part of a replication would spoil the means of the whole ones.
        done.RemoveAll(each => each.Failure is not null && (!each.Trial.IsAlone || what.IsSharded(parsed)));
        var rows = done.SelectMany(ResultsFile.RowsOf).ToList();
        var first = done.Find(each => each.Results is not null);
        var isStudy = first is not null && (!first.Trial.IsAlone || rows.Exists(Study.IsBatch));
        var runsInWarmup = done.Count(each => each.Results is { IsInWarmup: true });
        var remarks = RemarkLines.Of(done);
        var study = isStudy ? new Study(rows, first!.Results!.TimeUnit, runsInWarmup) : null;
        if (first is not null && request.Recorded is null && !what.IsSharded(parsed))
        {
            user.Print(study is null ? Summary.Of(first.Results!) : Summary.Of(study));
            user.Print(Summary.Of(remarks));
        }

        if (resultsPath is not null)
        {
            ResultsFile.Write(resultsPath, what.IsSharded(parsed) ? Shards.RowsOf(experiment, done) : rows);
        }

        if (reportPath is not null)
        {
            AtomicFile.Write(
                reportPath,
                FileEncoding.Utf8.Encode(
                    new SimulationPage(first?.Diagram, first?.Results, first?.History) { Study = study }.Document()
                )
            );
        }

        if (coveragePath is not null)
        {
            AtomicFile.Write(
                coveragePath,
                FileEncoding.Utf8.Encode(counts!.ToLcov(experiment.Launch.Snapshot, experiment.Launch.Program))
            );
        }

        if (request.Recorded is { } recorded && failed is null)
        {
            user.Print(Summary.Of(RecordedFile.Compare(recorded, done)));
        }

        return failed is null ? ExitCodes.Success : ExitCodes.Failure;
    }

    private void ReportFailure(TrialResult failed, TerminalUser user)
    {
        user.Report(
            failed.Failure is LogicException error
                ? error.Describe(path => Wording.Printable(terminal.Show(path)))
                : "logictools: the run was stopped"
        );
        if (!failed.Trial.IsAlone)
        {
            user.Report(
                $"  in replication {failed.Trial.Replication} of {Wording.Quote(failed.Trial.Scenario)}; "
                    + "the runs before it are kept"
            );
        }
    }
}
