using LogicTools.Core.Settings;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Runtime.Hosting;

namespace LogicTools.Runtime.Running;

/// <summary>A program that has been found and may be run, any number of times, the same way for every host.</summary>
public sealed record Launch(WorkspaceSnapshot Snapshot, SourceFile Program, IEngine Engine, RunOptions Options)
{
    public Sandbox Sandbox =>
        new(Snapshot.ProjectOf(Program), Program.Path, Options.WorkingFolder, Options.Permissions);

    /// <param name="path">A full path.</param>
    /// <exception cref="LaunchException">There is nothing that can be run.</exception>
    public static Launch Of(WorkspaceSnapshot snapshot, string path, RunOptions options)
    {
        if (snapshot.Languages.ExplainRefusal(path) is { } refusal)
        {
            throw new LaunchException(refusal);
        }

        if (snapshot.GetFile(path) is not { } file)
        {
            var absence = Directory.Exists(path) ? "it is a folder" : "there is no such file";
            throw new LaunchException($"cannot run {path}: {snapshot.ReadProblem(path) ?? absence}");
        }

        if (snapshot.LanguageOf(file) is not IEngine engine)
        {
            throw new LaunchException($"cannot run {path}: {snapshot.Languages.DescribeFiles()}");
        }

        if (snapshot.ProjectOf(file).Settings.Problems is [_, ..] problems)
        {
            throw new LaunchException($"{ProjectSettings.FileName} has errors", problems);
        }

        if (options.WorkingFolder is { } folder && !Directory.Exists(folder))
        {
            throw new LaunchException($"the working folder {folder} does not exist");
        }

        return new(snapshot, file, engine, options);
    }

    public IHost NewHost(IUser user, CancellationToken cancellation) =>
        new SystemHost(user, Sandbox, Options.Permissions, Options.Inputs, cancellation);

    /// <exception cref="LaunchException">There is nothing that can be run.</exception>
    public IRun Prepare(RunOptions options, RunServices services) =>
        Engine.Prepare(Snapshot, Program, options, services);
}
