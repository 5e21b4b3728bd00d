using System.Runtime.Loader;

namespace LogicTools.Cli;

/// <summary>
/// Has a second core compile, ahead of need, what the last start of the same kind needed. The runtime writes its
/// profile in place, and two programs may start at once, so each works on a copy of its own.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    private const string Name = "profile";
    private static readonly TimeSpan LongestStart = TimeSpan.FromSeconds(3);

    private readonly string shared;
    private readonly Timer? timer;
    private string? recordingIn;

    private StartupProfile(string shared)
    {
        this.shared = shared;
        var own = Directory.CreateDirectory($"{shared}.{Environment.ProcessId}").FullName;
        var isKnown =
            File.GetLastWriteTimeUtc(shared) > File.GetLastWriteTimeUtc(typeof(StartupProfile).Assembly.Location);
        if (isKnown)
        {
            File.WriteAllBytes(Path.Join(own, Name), File.ReadAllBytes(shared));
        }

        AssemblyLoadContext.Default.SetProfileOptimizationRoot(own);
        AssemblyLoadContext.Default.StartProfileOptimization(Name);
        if (isKnown)
        {
            Directory.Delete(own, recursive: true);
        }
        else
        {
            recordingIn = own;
            timer = new(_ => Dispose(), null, LongestStart, Timeout.InfiniteTimeSpan);
        }
    }

    /// <summary>Null when there is no use for one, or no place.</summary>
    public static StartupProfile? Begin(string[] arguments)
    {
        if (
            arguments is not [("check" or "run" or "lsp" or "dap") and var command, ..]
            || Environment.ProcessorCount < 2
            || UserCache.Folder("startup") is not { } folder
        )
        {
            return null;
        }

        try
        {
            var kind =
                arguments.Length > 1 && Path.GetExtension(arguments[1]) is { Length: > 1 and < 10 } extension
                    ? extension
                    : "";
            return new(Path.Join(folder, command + kind));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        if (Interlocked.Exchange(ref recordingIn, null) is not { } own)
        {
            return;
        }

        timer?.Dispose();
        AssemblyLoadContext.Default.StartProfileOptimization(null);
        try
        {
            File.Move(Path.Join(own, Name), shared, overwrite: true);
            Directory.Delete(own);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next start is only slower.
        }
    }
}
