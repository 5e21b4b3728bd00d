using LogicTools.Core.Files;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;

namespace LogicTools.Core.Workspaces;

/// <summary>The files that share settings and can see each other.</summary>
public sealed class Project
{
    private readonly Lazy<FolderScan> scan;

    internal Project(
        WorkspaceSnapshot snapshot,
        string? root,
        bool rootIsGuessed,
        string? settingsPath,
        ProjectSettings settings
    )
    {
        Snapshot = snapshot;
        Root = root;
        SettingsPath = settingsPath;
        Settings = settings;
        string[] roots = root is null ? [] : [root, .. settings.Libraries];
        scan = new(() => rootIsGuessed ? FolderScan.Nearby(snapshot, roots) : FolderScan.Whole(snapshot, roots));
    }

    public WorkspaceSnapshot Snapshot { get; }

    /// <summary>Null for an unsaved document in an editor with no folder open.</summary>
    public string? Root { get; }

    /// <summary>Null when the project has no settings file.</summary>
    public string? SettingsPath { get; }

    public ProjectSettings Settings { get; }

    /// <summary>The encoding of its files that are not plainly Unicode; null when none has been given.</summary>
    public FileEncoding? Encoding => Snapshot.ChosenEncoding ?? Settings.Encoding;

    /// <summary>The files under the root and the libraries that some language may claim.</summary>
    public IReadOnlyList<string> Files => scan.Value.Files;

    public IReadOnlyList<string> Folders => scan.Value.Folders;

    public bool Excludes(string path) => Settings.Exclude.Any(excluded => Paths.IsUnder(path, excluded));

    /// <summary>The full path that a path in source means, through the settings' drive mappings.</summary>
    public string? Resolve(string folder, string written) =>
        new DriveMap(Settings.Drives).Resolve(folder, written, Snapshot.List);

    /// <summary>
    /// The full path of the file that a text names, in the first of some folders that has it; else null.
    /// </summary>
    public string? FindFile(IEnumerable<string?> folders, string written) =>
        !Path.HasExtension(written) || written.Contains('\0')
            ? null
            : folders
                .OfType<string>()
                .Select(folder => Resolve(folder, written))
                .FirstOrDefault(path =>
                    Path.GetDirectoryName(path) is { } folder
                    && Snapshot.List(folder).Files.Contains(Path.GetFileName(path))
                );
}
