using System.CommandLine;
using LogicTools.DebugAdapter;

namespace LogicTools.Cli.Commands;

internal sealed class DapCommand : Command
{
    public DapCommand(Terminal terminal)
        : base("dap", "Start the debug adapter, on standard input and output.")
    {
        Add(LspCommand.StdioOption());
        var encoding = new EncodingOption();
        Add(encoding);
        var permissions = new PermissionOptions(this);
        SetAction(parsed =>
        {
            try
            {
                DebugAdapterHost.Run(
                    App.NewSnapshot(encoding.Read(parsed)),
                    permissions.Read(parsed, terminal),
                    Console.OpenStandardInput(),
                    Console.OpenStandardOutput()
                );
            }
            catch (InvalidDataException error)
            {
                throw new UsageException($"the input is not the Debug Adapter Protocol: {error.Message}");
            }
        });
    }
}
