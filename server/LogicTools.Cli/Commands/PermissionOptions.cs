using System.CommandLine;
using LogicTools.Core.Files;
using LogicTools.Runtime.Hosting;

namespace LogicTools.Cli.Commands;

/// <summary>The options by which the user, and only the user, lets logic reach outside its workspace.</summary>
internal sealed class PermissionOptions
{
    private readonly Option<bool> allowShell = new("--allow-shell")
    {
        Description = "Let the logic run shell commands.",
    };
    private readonly Option<bool> allowNative = new("--allow-native")
    {
        Description = "Let the logic call native libraries.",
    };
    private readonly Option<string[]> map = new("--map")
    {
        Description =
            "Map a Windows folder to one here, and let the logic read and write there, "
            + @"as in C:\Tmp=/tmp/run. Repeatable.",
        HelpName = "WINDOWS=FOLDER",
    };

    public PermissionOptions(Command command)
    {
        command.Add(allowShell);
        command.Add(allowNative);
        command.Add(map);
    }

    public Permissions Read(ParseResult parsed, Terminal terminal) =>
        new()
        {
            AllowShell = parsed.GetValue(allowShell),
            AllowNative = parsed.GetValue(allowNative),
            Drives = [.. (parsed.GetValue(map) ?? []).Select(mapping => Parse(mapping, terminal))],
        };

    private static DriveMapping Parse(string mapping, Terminal terminal)
    {
        if (mapping.Split('=', 2) is not [var prefix, var folder] || !Paths.IsWindowsRooted(prefix))
        {
            throw new UsageException(
                $@"--map takes a Windows folder, '=' and a folder here, as in C:\Tmp=/tmp/run, not {mapping}"
            );
        }

        if (!Directory.Exists(terminal.FullPath(folder)))
        {
            throw new UsageException($"--map: there is no folder {folder}");
        }

        return new(prefix, terminal.FullPath(folder));
    }
}
