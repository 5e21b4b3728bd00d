namespace LogicTools.Core.Files;

/// <summary>Paths as users write them, which is the Windows way whatever system we run on.</summary>
public static class Paths
{
    public static readonly StringComparison Comparison = OperatingSystem.IsLinux()
        ? StringComparison.Ordinal
        : StringComparison.OrdinalIgnoreCase;

    public static readonly StringComparer Comparer = StringComparer.FromComparison(Comparison);

    public static bool IsUnder(string path, string folder)
    {
        folder = Path.TrimEndingDirectorySeparator(folder);
        return path.StartsWith(folder, Comparison)
            && (
                path.Length == folder.Length
                || Path.EndsInDirectorySeparator(folder)
                || path[folder.Length] == Path.DirectorySeparatorChar
            );
    }

    /// <summary>The folder, then each of its parents.</summary>
    public static IEnumerable<string> Upwards(string? folder)
    {
        for (; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }
    }

    /// <summary>Whether the path starts with a drive letter or a server name.</summary>
    public static bool IsWindowsRooted(string path) =>
        path is ['\\', '\\', ..] || (path is [var drive, ':', ..] && char.IsAsciiLetter(drive));

    public static string[] Split(string written) => written.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// The full path that <paramref name="written"/> means, with either slash and in any letter case. Parts that do not
    /// exist stay as written. Null when it cannot be a path here, as a drive letter cannot outside Windows.
    /// </summary>
    public static string? Resolve(string folder, string written, Func<string, FolderListing> list)
    {
        if (written.Contains('\0') || (IsWindowsRooted(written) && !OperatingSystem.IsWindows()))
        {
            return null;
        }

        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(written.Replace('\\', '/'), folder));
        var current = Upwards(folder).FirstOrDefault(parent => IsUnder(full, parent)) ?? Path.GetPathRoot(full)!;
        foreach (var part in Split(full[current.Length..]))
        {
            var listing = list(current);
            var names = listing.Folders.Concat(listing.Files);
            var stored = names.Contains(part)
                ? part
                : names.FirstOrDefault(name => name.Equals(part, StringComparison.OrdinalIgnoreCase));
            current = Path.Join(current, stored ?? part);
        }

        return current;
    }

    /// <summary>The path as output shows it: from <paramref name="folder"/> when it is under it.</summary>
    public static string Display(string path, string folder) =>
        IsUnder(path, folder) ? Path.GetRelativePath(folder, path) : path;

    /// <summary>A path of this system as programs are to read it: the same on Windows as elsewhere.</summary>
    public static string WithSlashes(string path) => path.Replace(Path.DirectorySeparatorChar, '/');
}
