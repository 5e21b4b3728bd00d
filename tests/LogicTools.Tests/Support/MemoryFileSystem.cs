using LogicTools.Core.Files;

namespace LogicTools.Tests.Support;

/// <summary>A disk of fixed files, whose names are case-sensitive as on Linux.</summary>
public sealed class MemoryFileSystem(IReadOnlyDictionary<string, byte[]> files) : IFileSystem
{
    public FileStamp? Stamp(string path) => files.TryGetValue(path, out var bytes) ? new(bytes.Length, default) : null;

    public byte[] Read(string path) => files[path];

    public FolderListing List(string folder)
    {
        var inside = files
            .Keys.Where(path => path != folder && Paths.IsUnder(path, folder))
            .Select(path => Paths.Split(Path.GetRelativePath(folder, path)))
            .OrderBy(parts => parts[0], StringComparer.Ordinal)
            .ToLookup(parts => parts.Length == 1, parts => parts[0]);
        return new([.. inside[true]], [.. inside[false].Distinct()]);
    }

    public string RealPath(string path) => path;
}
