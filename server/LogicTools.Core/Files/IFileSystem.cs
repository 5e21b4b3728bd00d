namespace LogicTools.Core.Files;

/// <summary>All that a workspace asks of the disk.</summary>
public interface IFileSystem
{
    /// <summary>Null when there is no such file.</summary>
    FileStamp? Stamp(string path);

    /// <exception cref="IOException">The file cannot be read; the message says why.</exception>
    byte[] Read(string path);

    /// <summary>Empty when the folder is missing or cannot be listed.</summary>
    FolderListing List(string folder);

    /// <summary>The path with every link in it followed.</summary>
    string RealPath(string path);
}

public readonly record struct FileStamp(long Length, DateTime Modified);

/// <summary>The names in a folder, in ordinal order.</summary>
public sealed record FolderListing(IReadOnlyList<string> Files, IReadOnlyList<string> Folders)
{
    public static readonly FolderListing Empty = new([], []);
}
