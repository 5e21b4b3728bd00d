using System.ComponentModel;
using System.Diagnostics;
using LogicTools.Core.Files;

namespace LogicTools.Cli;

/// <summary>Has <c>git diff</c> show ProModel's binary models as the text that <c>convert</c> prints.</summary>
internal static class GitSetup
{
    private const string ProgramName = "logictools";
    private const string Driver = "diff=promodel";

    // Git's patterns are case-sensitive on some systems. go.mod is Go's own text file, and no model.
    private const string Attributes = $"*.[mM][oO][dD] {Driver}\ngo.mod !diff\n";

    public static bool IsInRepository(string folder) => Git(folder, "rev-parse", "--show-toplevel") is null;

    /// <exception cref="IOException">Git refused the setting.</exception>
    public static void Apply(string folder)
    {
        var command = $"{ProgramForShell()} convert --for-diff";
        if (Git(folder, "config", "--local", "diff.promodel.textconv", command) is { } complaint)
        {
            throw new IOException($"cannot set up git: {complaint}");
        }

        // The file's other lines may be in any encoding, so they are kept as bytes.
        var path = Path.Join(folder, ".gitattributes");
        var known = File.Exists(path) ? File.ReadAllBytes(path) : [];
        if (known.AsSpan().IndexOf(System.Text.Encoding.ASCII.GetBytes(Driver)) < 0)
        {
            var added = known is [] or [.., (byte)'\n'] ? Attributes : "\n" + Attributes;
            AtomicFile.Write(path, [.. known, .. System.Text.Encoding.ASCII.GetBytes(added)]);
        }
    }

    // Prefer the bare command name, since a full path breaks when the program is upgraded. Git hands the command to a
    // POSIX shell, on Windows too.
    private static string ProgramForShell()
    {
        var own = Environment.ProcessPath;
        var isOnPath = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Any(folder => File.Exists(Path.Join(folder, Path.GetFileName(own))));
        if (isOnPath || Path.GetFileNameWithoutExtension(own) != ProgramName)
        {
            return ProgramName;
        }

        return $"'{own!.Replace(Path.DirectorySeparatorChar, '/').Replace("'", @"'\''")}'";
    }

    /// <summary>Null when it succeeds; else what went wrong.</summary>
    private static string? Git(string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo("git", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using var git = Process.Start(start)!;
            var complaint = git.StandardError.ReadToEnd();
            git.WaitForExit();
            return git.ExitCode == 0 ? null : complaint.Trim();
        }
        catch (Win32Exception)
        {
            return "git is not installed";
        }
    }
}
