namespace LogicTools.Core.Files;

/// <summary>
/// Says that a Windows folder named in logic, such as <c>C:\Tmp</c>, is <paramref name="Folder"/> here.
/// </summary>
public sealed record DriveMapping(string Prefix, string Folder);

public sealed class DriveMap(IReadOnlyList<DriveMapping> mappings)
{
    /// <summary>
    /// Resolves a path from logic. The longest matching prefix wins, and the earlier of two equals; a path that
    /// matches none starts at <paramref name="folder"/>.
    /// </summary>
    public string? Resolve(string folder, string written, Func<string, FolderListing> list)
    {
        var parts = Paths.Split(written);
        var match = mappings
            .Select(mapping => (mapping.Folder, Prefix: Paths.Split(mapping.Prefix)))
            .Where(mapping =>
                Paths.IsWindowsRooted(written)
                && parts.Take(mapping.Prefix.Length).SequenceEqual(mapping.Prefix, StringComparer.OrdinalIgnoreCase)
            )
            .OrderByDescending(mapping => mapping.Prefix.Length)
            .FirstOrDefault();
        return match.Folder is null
            ? Paths.Resolve(folder, written, list)
            : Paths.Resolve(match.Folder, "./" + string.Join('/', parts.Skip(match.Prefix.Length)), list);
    }
}
