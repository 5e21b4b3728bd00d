using System.CommandLine;
using System.Runtime.InteropServices;
using LogicTools.Cli.Results;
using LogicTools.Core.Text;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;

namespace LogicTools.Cli.Commands;

internal sealed class RunCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string> file = new("FILE") { Description = "The logic to run." };
    private readonly Option<string> entry = new("--entry") { Description = "The subroutine to start in.", HelpName = "NAME" };
    private readonly Option<string[]> input = new("--input")
    {
        Description = "The answer to the next prompt. Repeatable.",
        HelpName = "TEXT",
    };
    private readonly Option<bool> trace = new("--trace") { Description = "Print each statement to standard error as it runs." };
    private readonly Option<long?> seed = new("--seed") { Description = "Draw other random numbers.", HelpName = "N" };
    private readonly Option<string> results = new("--results")
    {
        Description = "Write a model's statistics as a CSV table.",
        HelpName = "FILE",
    };
    private readonly Option<string> runLength = new("--run-length")
    {
        Description = "How long a model runs after its warm-up, as in \"8 hr\".",
        HelpName = "TIME",
    };
    private readonly Option<string> warmup = new("--warmup")
    {
        Description = "How long it runs before statistics are kept.",
        HelpName = "TIME",
    };
    private readonly PermissionOptions permissions;

    public RunCommand(Terminal terminal)
        : base("run", "Run logic on the embedded engine.")
    {
        this.terminal = terminal;
        Add(file);
        Add(entry);
        Add(input);
        Add(trace);
        Add(seed);
        Add(runLength);
        Add(warmup);
        Add(results);
        permissions = new(this);
        SetAction(Execute);
    }

    private int Execute(ParseResult parsed)
    {
        var options = new RunOptions
        {
            Entry = parsed.GetValue(entry),
            Inputs = parsed.GetValue(input) ?? [],
            Seed = parsed.GetValue(seed),
            RunLength = parsed.GetValue(runLength),
            Warmup = parsed.GetValue(warmup),
            Permissions = permissions.Read(parsed, terminal),
        };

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
        var tracer = new Trace(line => user.Report(line.Describe(terminal.Show))) { IsOn = parsed.GetValue(trace) };
        try
        {
            var run = Launcher.Prepare(
                App.NewSnapshot(),
                terminal.FullPath(parsed.GetRequiredValue(file)),
                options,
                user,
                tracer,
                null,
                stop.Token
            );
            user.Status = () =>
                run.Clock is ( > 0 and var seconds, var end)
                    ? (seconds / end, FormattableString.Invariant($"{seconds / 3600:N1} hours simulated"))
                    : null;
            var hasRun = Attempt(run.Execute, user);
            user.Status = null;
            var statistics = run.Results;
            hasRun &= Attempt(run.Dispose, user);
            if (statistics is not null)
            {
                user.Print(Summary.Of(statistics));
            }

            if (parsed.GetValue(results) is { } path)
            {
                ResultsFile.Write(terminal.FullPath(path), statistics);
            }

            return hasRun ? ExitCodes.Success : ExitCodes.Failure;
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

    private bool Attempt(Action step, TerminalUser user)
    {
        try
        {
            step();
            return true;
        }
        catch (LogicException error)
        {
            user.Report(error.Describe(path => Wording.Printable(terminal.Show(path))));
        }
        catch (OperationCanceledException)
        {
            user.Report("logictools: the run was stopped");
        }

        return false;
    }
}
