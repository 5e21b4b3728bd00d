using System.CommandLine;
using System.IO.Enumeration;
using LogicTools.Cli.Reports;
using LogicTools.Core;
using LogicTools.Core.Files;
using LogicTools.Core.Languages;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;

namespace LogicTools.Cli;

/// <summary>The files that the paths on a command line stand for.</summary>
/// <param name="Unreadable">Paths that have one of our names but cannot be read as text.</param>
internal sealed record Selection(
    WorkspaceSnapshot Snapshot,
    IReadOnlyList<SourceFile> Files,
    IReadOnlyList<string> Unreadable
)
{
    private IReadOnlyList<string> Named { get; init; } = [];

    public static Argument<string[]> PathsArgument() =>
        new("PATH") { Description = "Files, or folders to search.", Arity = ArgumentArity.OneOrMore };

    public static Option<bool> NoExcludeOption() =>
        new("--no-exclude") { Description = "Take a file that is named even if the settings exclude it." };

    /// <param name="takesExcluded">Whether a file that is named is taken even if the settings exclude it.</param>
    /// <exception cref="UsageException">
    /// A path is missing, the settings are wrong, or there is nothing to read.
    /// </exception>
    public static Selection Of(string[] arguments, Terminal terminal, FileEncoding? encoding, bool takesExcluded)
    {
        var given = arguments.SelectMany(argument => Expand(argument, terminal)).Distinct(Paths.Comparer).ToList();
        var folders = given.FindAll(Directory.Exists);
        var named = given.Except(folders).ToList();

        // pre-commit runs in a repository and names files. Each must get the findings that it gets when the whole
        // repository is checked.
        var isInRepository = named.Count > 0 && RepositoryRoot.Around(terminal.Folder) is not null;
        var snapshot = App.NewSnapshot(encoding).WithFolders(isInRepository ? [.. folders, terminal.Folder] : folders);
        bool IsBinary(string path) => snapshot.Languages.BinaryFormatFor(path) is not null;
        Project ProjectOf(string path) => snapshot.ProjectIn(Path.GetDirectoryName(path));

        var found = FolderScan.Whole(snapshot, folders).Files.Where(path => !ProjectOf(path).Excludes(path));
        var paths = named
            .Concat(found)
            .Distinct(Paths.Comparer)
            .OrderBy(Paths.WithSlashes, StringComparer.Ordinal)
            .ToList();
        var problems = paths
            .Select(ProjectOf)
            .Concat(folders.Select(snapshot.ProjectIn))
            .Distinct()
            .SelectMany(project => project.Settings.Problems)
            .ToList();
        if (problems.Count > 0)
        {
            problems.ForEach(problem =>
                terminal.Error.WriteLine(problem.Describe(terminal.Show(problem.Location.File.Path)))
            );
            throw new UsageException($"{ProjectSettings.FileName} has {Wording.Count(problems.Count, "error")}");
        }

        var excluded = named.FindAll(path => !takesExcluded && ProjectOf(path).Excludes(path));
        foreach (var path in excluded)
        {
            terminal.Complain(
                $"passing over {terminal.Show(path)}: the settings exclude it; to take it, add --no-exclude"
            );
            named.Remove(path);
            paths.Remove(path);
        }

        if (paths.Count == 0 && excluded.Count > 0)
        {
            return new(snapshot, [], []);
        }

        if (named.Select(snapshot.Languages.ExplainRefusal).FirstOrDefault(reason => reason is not null) is { } refusal)
        {
            throw new UsageException(refusal);
        }

        // A backup or a package is read only when it is named. Converting binary models takes a while, so all cores do
        // it.
        var candidates = paths.FindAll(path => snapshot.Languages.MayClaim(path) || IsBinary(path));
        var binary = candidates.FindAll(IsBinary);
        Workers.ForEach(binary.Count, index => snapshot.GetFile(binary[index]));
        var foreign = binary.FindAll(snapshot.IsForeign);
        candidates.RemoveAll(foreign.Contains);
        var files = candidates
            .Select(snapshot.GetFile)
            .OfType<SourceFile>()
            .Where(file => snapshot.LanguageOf(file) is not null)
            .ToList();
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

    /// <summary>
    /// The other files that are compiled together with a named one, and that the settings do not exclude.
    /// </summary>
    public List<SourceFile> Companions() =>
        [
            .. Files
                .Where(file => Named.Contains(file.Path, Paths.Comparer))
                .SelectMany(file => Snapshot.Analyze(file)!.Companions)
                .ExceptBy(Files.Select(RealPath), RealPath, Paths.Comparer)
                .Where(file => !Snapshot.ProjectOf(file).Excludes(file.Path))
                .OrderBy(file => Paths.WithSlashes(file.Path), StringComparer.Ordinal),
        ];

    private string RealPath(SourceFile file) => Snapshot.RealPath(file.Path);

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
        if (matches.Length == 0)
        {
            throw new UsageException(
                argument.StartsWith('-') ? $"there is no option {argument}" : $"there is no file or folder {argument}"
            );
        }

        return matches;
    }
}
