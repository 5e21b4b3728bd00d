namespace LogicTools.Cli;

internal static class ExitCodes
{
    public const int Success = 0;

    /// <summary>Errors were found, or the run failed.</summary>
    public const int Failure = 1;

    /// <summary>Wrong usage, bad settings, or nothing to check.</summary>
    public const int Usage = 2;
}

/// <summary>Ends a command with its message and <see cref="ExitCodes.Usage"/>.</summary>
internal sealed class UsageException(string message) : Exception(message);
