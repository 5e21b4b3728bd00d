namespace LogicTools.Cli;

/// <summary>Where the program keeps what it can do without.</summary>
internal static class UserCache
{
    /// <summary>The path of a folder there, which may not exist yet. Null when the user has no such place.</summary>
    public static string? Folder(string name)
    {
        var cache = OperatingSystem.IsWindows()
            ? Environment.GetEnvironmentVariable("LOCALAPPDATA")
            : Environment.GetEnvironmentVariable("XDG_CACHE_HOME") ?? UnderHome(".cache");
        return Path.IsPathFullyQualified(cache ?? "") ? Path.Join(cache, "logictools", name) : null;
    }

    private static string? UnderHome(string name) =>
        Environment.GetEnvironmentVariable("HOME") is { } home ? Path.Join(home, name) : null;
}
