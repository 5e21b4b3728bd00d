using System.ComponentModel;
using System.Diagnostics;
using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Hosting;

internal static class Shell
{
    /// <summary>Runs the command as written. One that ends in <c>&amp;</c> is started and not waited for.</summary>
    public static int Run(string command, string folder, Action<string> print, CancellationToken cancellation)
    {
        var waits = !command.TrimEnd().EndsWith('&');
        command = waits ? command : command.TrimEnd()[..^1];

        // Our own standard streams may be carrying a protocol, so the command never gets them.
        var start = OperatingSystem.IsWindows()
            ? new ProcessStartInfo("cmd.exe", $"/d /s /c \"({command}) {(waits ? "" : ">nul ")}2>&1\"")
            : new ProcessStartInfo("/bin/sh", ["-c", $"exec {(waits ? "" : ">/dev/null ")}2>&1\n{command}"]);
        start.WorkingDirectory = folder;
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = start.CreateNoWindow = true;
        try
        {
            using var process = Process.Start(start)!;
            process.StandardInput.Close();
            if (!waits)
            {
                return 0;
            }

            using (cancellation.Register(() => process.Kill(entireProcessTree: true)))
            {
                while (process.StandardOutput.ReadLine() is { } line)
                {
                    print(line + "\n");
                }

                process.WaitForExit();
            }

            cancellation.ThrowIfCancellationRequested();
            return process.ExitCode;
        }
        catch (Win32Exception error)
        {
            throw new LogicException($"cannot start the shell: {error.Message}");
        }
    }
}
