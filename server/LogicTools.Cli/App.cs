using System.CommandLine;
using LogicTools.Cli.Commands;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.ProModel;
using LogicTools.Quest;

namespace LogicTools.Cli;

/// <summary>The one place where the languages meet the hosts.</summary>
public static class App
{
    private static readonly CommandMaker[] Commands =
    [
        new("check", terminal => new CheckCommand(terminal)),
        new("format", terminal => new FormatCommand(terminal)),
        new("run", terminal => new RunCommand(terminal)),
        new("merge", terminal => new MergeCommand(terminal)),
        new("externs", terminal => new ExternsCommand(terminal)),
        new("convert", terminal => new ConvertCommand(terminal)),
        new("explain", terminal => new ExplainCommand(terminal)),
        new("init", terminal => new InitCommand(terminal)),
        new("lsp", _ => new LspCommand()),
        new("dap", terminal => new DapCommand(terminal)),
        new("serve", terminal => new ServeCommand(terminal)),
    ];

    public static LanguageSet Languages { get; } = new(new SclLanguage(), new BclLanguage(), new ProModelLanguage());

    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Checks, runs and debugs the logic of factory simulations.");

        // Building a command takes time, so the others are left out when the first argument names one.
        var named = Array.FindAll(Commands, command => command.Name == arguments.FirstOrDefault());
        foreach (var command in named.Length > 0 ? named : Commands)
        {
            root.Add(command.Create(terminal));
        }

        // A file named @something is a file, not a list of more arguments.
        var parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0 && arguments.Length > 0)
        {
            parsed.Errors.ToList().ForEach(error => terminal.Complain(error.Message.ReplaceLineEndings(" ")));
            terminal.Error.WriteLine(
                "See 'logictools "
                    + $"{(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ")}--help'."
            );
            return ExitCodes.Usage;
        }

        try
        {
            var help = arguments.Length == 0 ? terminal.Error : terminal.Output;
            var exitCode = parsed.Invoke(
                new()
                {
                    Output = help,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
            terminal.Output.Flush();
            return arguments.Length == 0 ? ExitCodes.Usage : exitCode;
        }
        catch (UsageException error)
        {
            terminal.Complain(error.Message);
            return ExitCodes.Usage;
        }
        catch (Exception error) when (Environment.GetEnvironmentVariable("LOGICTOOLS_STACK_TRACES") is null)
        {
            terminal.Complain(
                error is IOException or UnauthorizedAccessException or InvalidDataException
                    ? error.Message
                    : $"internal error: {error.GetBaseException().Message} (set LOGICTOOLS_STACK_TRACES=1 to see where)"
            );
            return ExitCodes.Failure;
        }
    }

    internal static WorkspaceSnapshot NewSnapshot(FileEncoding? encoding = null) =>
        new(Languages, PhysicalFileSystem.Instance, encoding);

    private sealed record CommandMaker(string Name, Func<Terminal, Command> Create);
}
