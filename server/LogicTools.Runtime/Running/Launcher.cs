using LogicTools.Core.Settings;
using LogicTools.Core.Workspaces;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;

namespace LogicTools.Runtime.Running;

/// <summary>Gets a run ready, the same way for the command line and the debugger.</summary>
public static class Launcher
{
    /// <param name="path">A full path.</param>
    /// <exception cref="LaunchException">There is nothing that can be run.</exception>
    public static IRun Prepare(
        WorkspaceSnapshot snapshot,
        string path,
        RunOptions options,
        IUser user,
        Trace trace,
        IStatementObserver? debugger,
        CancellationToken cancellation
    )
    {
        if (snapshot.Languages.ExplainRefusal(path) is { } refusal)
        {
            throw new LaunchException(refusal);
        }

        var file = snapshot.GetFile(path)
            ?? throw new LaunchException(
                $"cannot run {path}: {snapshot.ReadProblem(path) ?? (Directory.Exists(path) ? "it is a folder" : "there is no such file")}"
            );
        if (snapshot.LanguageOf(file) is not IEngine engine)
        {
            throw new LaunchException($"cannot run {path}: {snapshot.Languages.DescribeFiles()}");
        }

        var project = snapshot.ProjectOf(file);
        if (project.Settings.Problems.Count > 0)
        {
            throw new LaunchException($"{ProjectSettings.FileName} has errors", project.Settings.Problems);
        }

        if (options.WorkingFolder is { } folder && !Directory.Exists(folder))
        {
            throw new LaunchException($"the working folder {folder} does not exist");
        }

        var sandbox = new Sandbox(project, file.Path, options.WorkingFolder, options.Permissions);
        var host = new SystemHost(user, sandbox, options.Permissions, options.Inputs, cancellation);
        return engine.Prepare(
            snapshot,
            file,
            options,
            new(new Machine(debugger ?? trace, cancellation), host, trace, debugger is not null || trace.IsOn)
        );
    }
}
