using LogicTools.Core.Files;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Hosting;

/// <summary>Turns a path from logic into one on this machine, or refuses it.</summary>
public sealed class Sandbox
{
    private readonly string workspace;
    private readonly DriveMap drives;
    private readonly string[] writable;
    private readonly string[] readable;

    /// <param name="program">The full path of the file being run.</param>
    /// <param name="workingFolder">Where relative paths start; the program's folder when null.</param>
    public Sandbox(Project project, string program, string? workingFolder, Permissions permissions)
    {
        workspace = Path.GetDirectoryName(project.SettingsPath ?? program)!;
        WorkingFolder = workingFolder ?? Path.GetDirectoryName(program)!;
        Encoding = project.Encoding;
        drives = new([.. permissions.Drives, .. project.Settings.Drives]);
        writable = [.. permissions.Drives.Select(drive => drive.Folder).Append(workspace).Select(Disk.RealPath)];
        string[] named =
        [
            project.Root ?? workspace,
            .. project.Settings.Libraries,
            .. project.Settings.Drives.Select(drive => drive.Folder),
        ];
        readable = [.. writable, .. named.Select(Disk.RealPath)];
    }

    public string WorkingFolder { get; }

    /// <summary>That of the text files which logic reads and writes; null when none has been given.</summary>
    public FileEncoding? Encoding { get; }

    private static PhysicalFileSystem Disk => PhysicalFileSystem.Instance;

    public string ForReading(string written) => Permit(written, readable, "read");

    public string? TryForReading(string written) => TryPermit(written, readable);

    public string? TryForWriting(string written) => TryPermit(written, writable);

    public string ForWriting(string written) => Permit(written, writable, "write");

    // Judge the real place, so that neither ".." nor a link leads out.
    private static bool IsUnder(string path, string[] roots) =>
        Disk.RealPath(path) is var real && roots.Any(root => Paths.IsUnder(real, root));

    private string? TryPermit(string written, string[] roots) =>
        !written.Contains('\0') && drives.Resolve(WorkingFolder, written, Disk.List) is { } path && IsUnder(path, roots)
            ? path
            : null;

    private string Permit(string written, string[] roots, string verb)
    {
        if (string.IsNullOrWhiteSpace(written) || written.Contains('\0'))
        {
            throw new LogicException($"cannot {verb} a file with no name");
        }

        var path = drives.Resolve(WorkingFolder, written, Disk.List);
        if (path is not null && IsUnder(path, roots))
        {
            return path;
        }

        var drive = Paths.IsWindowsRooted(written) && written[1] == ':' ? written[..2] : "C:";
        throw new LogicException(
            path is null
                ? $"cannot {verb} '{written}': no folder is mapped to it; "
                    + $"add \"drives\": {{ \"{drive}\": \"FOLDER\" }} to {ProjectSettings.FileName}, or run with "
                    + $"--map {drive}=FOLDER"
                : $"not allowed to {verb} '{written}': it is outside the workspace, {workspace}; "
                    + $"to grant a folder, run with --map {drive}=FOLDER"
        );
    }
}
