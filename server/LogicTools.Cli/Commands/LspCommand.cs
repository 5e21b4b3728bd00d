using System.CommandLine;
using LogicTools.LanguageServer;

namespace LogicTools.Cli.Commands;

internal sealed class LspCommand : Command
{
    public LspCommand()
        : base("lsp", "Start the language server, on standard input and output.")
    {
        Add(StdioOption());
        Add(new Option<int>("--clientProcessId") { Hidden = true });
        var encoding = new EncodingOption();
        Add(encoding);
        SetAction(
            (parsed, _) =>
                LanguageServerHost.RunAsync(
                    App.NewSnapshot(encoding.Read(parsed)),
                    Console.OpenStandardInput(),
                    Console.OpenStandardOutput()
                )
        );
    }

    public static Option<bool> StdioOption() =>
        new("--stdio") { Description = "Accepted because editors pass it; there is no other transport." };
}
