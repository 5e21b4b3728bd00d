namespace LogicTools.Core.Files;

public sealed class PhysicalFileSystem : IFileSystem
{
    private const int MostLinks = 40;

    public static PhysicalFileSystem Instance { get; } = new();

    public FileStamp? Stamp(string path) =>
        new FileInfo(RealPath(path)) is { Exists: true } file ? new(file.Length, file.LastWriteTimeUtc) : null;

    public byte[] Read(string path)
    {
        try
        {
            // A pipe or a device has no length, and opening one could wait for ever.
            if (Stamp(path) is { Length: 0 })
            {
                return [];
            }

            // Share everything: on Windows, Excel and QUEST keep their files open.
            using var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 0
            );
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (UnauthorizedAccessException error)
        {
            throw new IOException("access is denied", error);
        }
    }

    public FolderListing List(string folder)
    {
        try
        {
            var entries = new DirectoryInfo(folder).GetFileSystemInfos();
            Array.Sort(entries, (left, right) => string.CompareOrdinal(left.Name, right.Name));
            return new(
                [.. entries.Where(entry => entry is FileInfo).Select(entry => entry.Name)],
                [.. entries.Where(entry => entry is DirectoryInfo).Select(entry => entry.Name)]
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return FolderListing.Empty;
        }
    }

    public string RealPath(string path)
    {
        var linksLeft = MostLinks;
        return Follow(Path.GetFullPath(path), ref linksLeft);
    }

    // One part at a time, as the system does it: ".." in a link's target applies after the links before it.
    private static string Follow(string path, ref int linksLeft)
    {
        var current = Path.GetPathRoot(path)!;
        foreach (
            var part in path[current.Length..]
                .Split([Path.DirectorySeparatorChar, '/'], StringSplitOptions.RemoveEmptyEntries)
        )
        {
            var next = Path.GetFullPath(Path.Join(current, part));
            current =
                LinkTarget(next) is { } target && linksLeft-- > 0
                    ? Follow(Path.Combine(current, target), ref linksLeft)
                    : next;
        }

        return current;
    }

    private static string? LinkTarget(string path)
    {
        try
        {
            return new FileInfo(path).LinkTarget;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
