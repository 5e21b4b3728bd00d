using LogicTools.Core.Files;

namespace LogicTools.Core.Workspaces;

/// <summary>The folders, and the files that a language may claim, under some roots; nearest first.</summary>
public sealed record FolderScan(IReadOnlyList<string> Folders, IReadOnlyList<string> Files)
{
    public static FolderScan Whole(WorkspaceSnapshot snapshot, IEnumerable<string> roots) =>
        Run(snapshot, roots, int.MaxValue, int.MaxValue);

    /// <summary>For a root that nobody chose, which may be a home folder or a whole drive.</summary>
    internal static FolderScan Nearby(WorkspaceSnapshot snapshot, IEnumerable<string> roots) =>
        Run(snapshot, roots, deepest: 4, mostFolders: 500);

    private static FolderScan Run(WorkspaceSnapshot snapshot, IEnumerable<string> roots, int deepest, int mostFolders)
    {
        List<string> folders = [],
            files = [];
        HashSet<string> seen = new(Paths.Comparer);
        Queue<(string Folder, int Depth)> pending = new(roots.Select(root => (root, 0)));
        while (folders.Count < mostFolders && pending.TryDequeue(out var next))
        {
            // Links can lead in a circle.
            if (!seen.Add(snapshot.RealPath(next.Folder)))
            {
                continue;
            }

            folders.Add(next.Folder);
            var listing = snapshot.List(next.Folder);
            files.AddRange(
                listing.Files.Select(name => Path.Join(next.Folder, name)).Where(snapshot.Languages.MayClaim)
            );
            foreach (
                var name in listing.Folders.Where(name =>
                    next.Depth < deepest && name is not (['.', ..] or "node_modules")
                )
            )
            {
                pending.Enqueue((Path.Join(next.Folder, name), next.Depth + 1));
            }
        }

        return new(folders, files);
    }
}
