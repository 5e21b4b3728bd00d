using System.Collections.Concurrent;
using LogicTools.Core.Files;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;

namespace LogicTools.Core.Workspaces;

/// <summary>Finds the encoding that the settings on disk give to a file.</summary>
/// <param name="read">Gives a file's text; null when there is none.</param>
internal sealed class DeclaredEncodings(Func<string, SourceFile?> read, Func<string, FolderListing> list)
{
    private readonly Memo<string> settingsByPath = new(Paths.Comparer);
    private readonly ConcurrentDictionary<string, bool> settingsSeen = new(Paths.Comparer);

    public static bool IsSettingsFile(string path) =>
        Path.GetFileName(path.AsSpan()).Equals(ProjectSettings.FileName, StringComparison.OrdinalIgnoreCase);

    public void Notice(string settingsPath) => settingsSeen.TryAdd(settingsPath, true);

    /// <summary>From the nearest settings. A library that has none follows a project that names it.</summary>
    public FileEncoding? For(string path)
    {
        var nearest = Paths
            .Upwards(Path.GetDirectoryName(path))
            .Select(folder => SettingsIn(Path.Join(folder, ProjectSettings.FileName)))
            .FirstOrDefault(settings => settings is not null);
        return (nearest ?? SettingsThatName(path))?.Encoding;
    }

    private ProjectSettings? SettingsThatName(string path) =>
        settingsSeen
            .Keys.Order(StringComparer.Ordinal)
            .Select(SettingsIn)
            .OfType<ProjectSettings>()
            .FirstOrDefault(settings =>
                settings
                    .Libraries.Concat(settings.IncludePaths)
                    .Concat(settings.Declarations)
                    .Any(named => Paths.IsUnder(path, named))
            );

    private ProjectSettings? SettingsIn(string path) =>
        settingsByPath.Get(path, () => read(path) is { } file ? new SettingsReader(file, [], list).Read() : null);
}
