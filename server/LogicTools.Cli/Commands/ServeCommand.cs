using System.CommandLine;
using LogicTools.Automation;

namespace LogicTools.Cli.Commands;

internal sealed class ServeCommand : Command
{
    public ServeCommand(Terminal terminal)
        : base("serve", "Start the automation server: JSON-RPC on standard input and output.")
    {
        Add(LspCommand.StdioOption());
        var permissions = new PermissionOptions(this);
        SetAction(
            async (parsed, _) =>
            {
                try
                {
                    await AutomationHost.RunAsync(
                        App.Languages,
                        permissions.Read(parsed, terminal),
                        Console.OpenStandardInput(),
                        Console.OpenStandardOutput()
                    );
                }
                catch (InvalidDataException error)
                {
                    throw new UsageException($"the input is not JSON-RPC with Content-Length headers: {error.Message}");
                }
            }
        );
    }
}
