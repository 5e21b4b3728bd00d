using LogicTools.Core.Diagnostics;
using LogicTools.Core.Files;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;

namespace LogicTools.Core.Workspaces;

internal static class ProjectLocator
{
    /// <summary>
    /// The root is the folder of the nearest settings file. With none, it is the wider of the open folder and the
    /// library that a language recognises around the file; failing those, the file's own folder.
    /// </summary>
    public static Project Locate(WorkspaceSnapshot snapshot, string? folder)
    {
        foreach (var candidate in Paths.Upwards(folder))
        {
            var path = Path.Join(candidate, ProjectSettings.FileName);
            if (snapshot.GetFile(path) is not null || snapshot.ReadProblem(path) is not null)
            {
                return snapshot.Derive(
                    ("settings", path),
                    () => new Project(snapshot, candidate, false, path, ReadSettings(snapshot, path))
                );
            }
        }

        var open = Paths
            .Upwards(folder)
            .LastOrDefault(candidate => snapshot.Folders.Contains(candidate, Paths.Comparer));
        var library = Paths
            .Upwards(folder)
            .FirstOrDefault(candidate =>
                snapshot.Languages.All.Any(language => language.IsLibrary(snapshot.List(candidate)))
            );
        var root = new[] { open, library }.OfType<string>().MinBy(candidate => candidate.Length) ?? folder;
        return snapshot.Derive(
            ("folder", root),
            () => new Project(snapshot, root, rootIsGuessed: root != open, null, ProjectSettings.Default)
        );
    }

    private static ProjectSettings ReadSettings(WorkspaceSnapshot snapshot, string path) =>
        snapshot.GetFile(path) is { } file
            ? new SettingsReader(file, snapshot.Languages.RuleCodes, snapshot.List).Read()
            : new()
            {
                Problems =
                [
                    CommonRules.InvalidSettings.At(
                        new SourceFile(path, "").At(default),
                        $"cannot read the settings: {snapshot.ReadProblem(path)}"
                    ),
                ],
            };
}
