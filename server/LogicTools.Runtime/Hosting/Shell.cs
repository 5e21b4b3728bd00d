using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Hosting;

/// <summary>Our own standard streams may be carrying a protocol, so a command never gets them.</summary>
internal static class Shell
{
    /// <summary>Runs the command as written. One that ends in <c>&amp;</c> is started and not waited for.</summary>
    public static int Run(string command, string folder, Action<string> print, CancellationToken cancellation)
    {
        var waits = !command.TrimEnd().EndsWith('&');
        var start = StartOf(waits ? command : command.TrimEnd()[..^1], waits);
        start.WorkingDirectory = folder;
        try
        {
            using var process = Process.Start(start);
            if (start.RedirectStandardInput)
            {
                process!.StandardInput.Close();
            }

            return waits ? Follow(process!, print, cancellation) : 0;
        }
        catch (Win32Exception error)
        {
            throw new LogicException($"cannot start the shell: {error.Message}");
        }
    }

    private static ProcessStartInfo StartOf(string command, bool waits)
    {
        // Nothing is put around a command for cmd. In brackets, as a redirection would need, it would end at its
        // first ')'.
        var start = OperatingSystem.IsWindows()
            ? new ProcessStartInfo("cmd.exe", $"/d /s /c \"{command}\"")
            : new ProcessStartInfo("/bin/sh", ["-c", $"exec {(waits ? "" : ">/dev/null ")}2>&1\n{command}"]);
        if (OperatingSystem.IsWindows() && !waits)
        {
            // This gives it a hidden console of its own, which outlives us.
            start.UseShellExecute = true;
            start.WindowStyle = ProcessWindowStyle.Hidden;
            return start;
        }

        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        start.CreateNoWindow = true;

        // Latin-1 keeps each byte as it is, for Decode.
        start.StandardOutputEncoding = Encoding.Latin1;
        start.StandardErrorEncoding = Encoding.Latin1;
        return start;
    }

    private static int Follow(Process process, Action<string> print, CancellationToken cancellation)
    {
        // On Windows errors come apart from the output. They are printed after it, so that their order is always the
        // same.
        List<string> errors = [];
        process.ErrorDataReceived += (_, line) => errors.AddRange(line.Data is null ? [] : [line.Data]);
        process.BeginErrorReadLine();
        using (cancellation.Register(() => process.Kill(entireProcessTree: true)))
        {
            while (process.StandardOutput.ReadLine() is { } line)
            {
                print(Decode(line) + "\n");
            }

            process.WaitForExit();
        }

        cancellation.ThrowIfCancellationRequested();
        errors.ForEach(line => print(Decode(line) + "\n"));
        return process.ExitCode;
    }

    // cmd and its commands write in the OEM code page, and newer programs in UTF-8.
    private static string Decode(string line)
    {
        var bytes = Encoding.Latin1.GetBytes(line);
        var isOem = OperatingSystem.IsWindows() && !System.Text.Unicode.Utf8.IsValid(bytes);
        var encoding = isOem ? CodePagesEncodingProvider.Instance.GetEncoding(GetOEMCP()) : null;
        return (encoding ?? Encoding.UTF8).GetString(bytes);
    }

    [DllImport("kernel32")]
    private static extern int GetOEMCP();
}
