using System.CommandLine;
using System.IO.Enumeration;
using LogicTools.Core;
using LogicTools.Core.Files;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;

namespace LogicTools.Cli;

/// <summary>The files that the paths on a command line stand for.</summary>
/// <param name="Unreadable">Paths that have one of our names but cannot be read as text.</param>
internal sealed record Selection(WorkspaceSnapshot Snapshot, IReadOnlyList<SourceFile> Files, IReadOnlyList<string> Unreadable)
{
    private IReadOnlyList<string> Named { get; init; } = [];

    public static Argument<string[]> PathsArgument() =>
        new("PATH") { Description = "Files, or folders to search.", Arity = ArgumentArity.OneOrMore };

    /// <exception cref="UsageException">A path is missing, the settings are wrong, or there is nothing to read.</exception>
    public static Selection Of(string[] arguments, Terminal terminal)
    {
        var given = arguments.SelectMany(argument => Expand(argument, terminal)).Distinct(Paths.Comparer).ToList();
        var folders = given.FindAll(Directory.Exists);
        var named = given.Except(folders).ToList();
        var snapshot = App.NewSnapshot().WithFolders(folders);
        bool IsBinary(string path) => snapshot.Languages.BinaryFormatFor(path) is not null;
        Project ProjectOf(string path) => snapshot.ProjectIn(Path.GetDirectoryName(path));

        var found = FolderScan.Whole(snapshot, folders).Files.Where(path => !ProjectOf(path).Excludes(path));
        var paths = named.Concat(found).Distinct(Paths.Comparer).Order(StringComparer.Ordinal).ToList();
        var problems = paths
            .Select(ProjectOf)
            .Concat(folders.Select(snapshot.ProjectIn))
            .Distinct()
            .SelectMany(project => project.Settings.Problems)
            .ToList();
        if (problems.Count > 0)
        {
            problems.ForEach(problem => terminal.Error.WriteLine(problem.Describe(terminal.Show(problem.Location.File.Path))));
            throw new UsageException($"{ProjectSettings.FileName} has {Wording.Count(problems.Count, "error")}");
        }

        if (named.Select(snapshot.Languages.ExplainRefusal).FirstOrDefault(reason => reason is not null) is { } refusal)
        {
            throw new UsageException(refusal);
        }

        // A backup or a package is read only when it is named. Converting binary models takes a while, so all cores do it.
        var candidates = paths.FindAll(path => snapshot.Languages.MayClaim(path) || IsBinary(path));
        var binary = candidates.FindAll(IsBinary);
        Workers.ForEach(binary.Count, index => snapshot.GetFile(binary[index]));
        var foreign = binary.FindAll(snapshot.IsForeign);
        candidates.RemoveAll(foreign.Contains);
        var files = candidates.Select(snapshot.GetFile).OfType<SourceFile>().Where(file => snapshot.LanguageOf(file) is not null).ToList();
        var unreadable = candidates.FindAll(path => snapshot.ReadProblem(path) is not null);
        if (files.Count == 0 && foreign.Find(named.Contains) is { } other)
        {
            var why = snapshot.Languages.BinaryFormatFor(other)!.WhyNotRecognized;
            throw new UsageException($"cannot read {terminal.Show(other)}: {why}");
        }

        if (files.Count == 0)
        {
            throw new UsageException(
                unreadable is [var first, ..]
                    ? $"cannot read {terminal.Show(first)}: {snapshot.ReadProblem(first)}"
                    : $"found no logic in {string.Join(", ", arguments)}: {snapshot.Languages.DescribeFiles()}"
            );
        }

        foreach (var skipped in named.Except(files.Select(file => file.Path).Concat(unreadable)))
        {
            terminal.Complain($"passing over {terminal.Show(skipped)}: it is not a kind of file that LogicTools reads");
        }

        return new(snapshot, files, unreadable) { Named = named };
    }

    /// <summary>A binary model is changed only when it is named, and never as part of a folder.</summary>
    public bool MayChange(SourceFile file) => file.BinaryFormat is null || Named.Contains(file.Path, Paths.Comparer);

    // Windows shells leave wildcards to the program.
    public static string[] Expand(string argument, Terminal terminal)
    {
        var path = terminal.FullPath(argument);
        var folder = Path.GetDirectoryName(path) ?? path;
        string[] matches =
            Path.Exists(path) ? [path]
            : path.AsSpan().ContainsAny('*', '?')
                ?
                [
                    .. PhysicalFileSystem
                        .Instance.List(folder)
                        .Files.Where(name => FileSystemName.MatchesSimpleExpression(Path.GetFileName(path), name))
                        .Select(name => Path.Join(folder, name)),
                ]
            : [];
        return matches.Length > 0
            ? matches
            : throw new UsageException(
                argument.StartsWith('-') ? $"there is no option {argument}" : $"there is no file or folder {argument}"
            );
    }
}
