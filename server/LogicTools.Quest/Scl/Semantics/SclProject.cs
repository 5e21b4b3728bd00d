using LogicTools.Core.Files;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>How a project's SCL files find each other. Nothing is scanned until some file needs it.</summary>
public sealed class SclProject
{
    private readonly Lazy<List<SourceFile>> userDefFiles;
    private readonly Lazy<List<SourceFile>> allFiles;
    private readonly Lazy<ILookup<string, SourceFile>> userDefExports;
    private readonly Lazy<ILookup<string, SourceFile>> allExports;
    private readonly Lazy<ILookup<string, SourceFile>> includers;

    private SclProject(Project project)
    {
        Workspace = project;
        List<SourceFile> Read(IEnumerable<string> paths) =>
            [
                .. paths
                    .Where(SclFiles.MayBeScl)
                    .Select(Snapshot.GetFile)
                    .OfType<SourceFile>()
                    .Where(file => SclFiles.IsScl(file) && !SclFiles.IsSiemens(file)),
            ];

        userDefFiles = new(() => Read(project.Files.Where(SclFiles.IsInUserDef)));
        allFiles = new(() => Read(project.Files.Where(path => !project.Excludes(path))));
        userDefExports = new(() => IndexExports(userDefFiles.Value));
        allExports = new(() => IndexExports(allFiles.Value));
        includers = new(IndexIncluders);
    }

    public Project Workspace { get; }

    public WorkspaceSnapshot Snapshot => Workspace.Snapshot;

    public ProjectSettings Settings => Workspace.Settings;

    public IReadOnlyList<SourceFile> Files => allFiles.Value;

    public IEnumerable<string> UserDefNames => userDefExports.Value.Select(group => group.Key);

    public static SclProject Of(WorkspaceSnapshot snapshot, SourceFile file)
    {
        var project = snapshot.ProjectOf(file);
        return snapshot.Derive(project, () => new SclProject(project));
    }

    /// <summary>
    /// What the settings' declaration files add to the built-ins; null when there are none, and for those files
    /// themselves.
    /// </summary>
    public Scope? DeclarationsFor(SourceFile file) =>
        Settings.Declarations.Count == 0 || Settings.Declarations.Contains(file.Path, Paths.Comparer)
            ? null
            : Snapshot.Derive(
                this,
                () =>
                {
                    var scope = new Scope(null);
                    foreach (
                        var declared in Settings
                            .Declarations.Select(Snapshot.GetFile)
                            .OfType<SourceFile>()
                            .Select(each => FileScope.Of(Snapshot, each))
                    )
                    {
                        declared.Names.ToList().ForEach(each => scope.Names.TryAdd(each.Key, each.Value));
                        declared.Structures.ToList().ForEach(each => scope.Structures.TryAdd(each.Key, each.Value));
                        declared.Attributes.ToList().ForEach(each => scope.Attributes.TryAdd(each.Key, each.Value));
                    }

                    return scope;
                }
            );

    public bool IsSameFile(SourceFile left, SourceFile right) =>
        left == right || Paths.Comparer.Equals(Snapshot.RealPath(left.Path), Snapshot.RealPath(right.Path));

    /// <summary>The folders of that name in every library, such as <c>DATA</c>.</summary>
    public IEnumerable<string> LibraryFolders(params string[] names) =>
        Workspace.Folders.Where(folder => names.Contains(Path.GetFileName(folder), StringComparer.OrdinalIgnoreCase));

    /// <summary>
    /// Looks beside the file, under <c>includePaths</c>, in the libraries' folders, and in the project's root.
    /// </summary>
    public SourceFile? ResolveInclude(SourceFile from, string written)
    {
        IEnumerable<string?> Folders()
        {
            yield return from.Folder;
            foreach (
                var folder in Settings
                    .IncludePaths.Concat(LibraryFolders("Include"))
                    .Concat(LibraryFolders(SclFiles.LogicFolders))
            )
            {
                yield return folder;
            }

            yield return Workspace.Root;
        }

        return FindIn(Folders(), written);
    }

    /// <summary>
    /// The file that a BCL command names: beside the script, in the libraries' folders, or in the project's root.
    /// </summary>
    public SourceFile? FindLogicFile(SourceFile from, string written) =>
        FindIn([from.Folder, .. LibraryFolders([.. SclFiles.LogicFolders, "MODELS"]), Workspace.Root], written);

    /// <summary>A subroutine or global variable that QUEST has compiled at start-up.</summary>
    public Symbol? FindInUserDef(string name, SourceFile user) =>
        Exports(userDefExports.Value, name, user).FirstOrDefault();

    /// <summary>What an Extern entry may mean: a name in USERDEF, or else in any file of the project.</summary>
    public Symbol? FindExport(string name, SourceFile user) =>
        FindInUserDef(name, user) ?? Exports(allExports.Value, name, user).FirstOrDefault();

    /// <summary>
    /// Outside USERDEF we cannot know which file will be compiled, so one that agrees with the entry is taken.
    /// </summary>
    public SubroutineSymbol? FindDefinition(SubroutineSymbol entry, SourceFile user)
    {
        if (FindInUserDef(entry.Name, user) is SubroutineSymbol library)
        {
            return library;
        }

        var candidates = Exports(allExports.Value, entry.Name, user).OfType<SubroutineSymbol>().ToList();
        return candidates.Find(candidate => candidate.Shape.AgreesWith(entry.Shape)) ?? candidates.FirstOrDefault();
    }

    public bool IsIncluded(SourceFile file) => includers.Value.Contains(Snapshot.RealPath(file.Path));

    /// <summary>The files that include this one, directly or not, and that nothing includes.</summary>
    public List<SourceFile> OutermostIncluders(SourceFile file)
    {
        List<SourceFile> found = [file];
        for (var index = 0; index < found.Count; index++)
        {
            found.AddRange([.. includers.Value[Snapshot.RealPath(found[index].Path)].Except(found)]);
        }

        return [.. found.Skip(1).Where(includer => !IsIncluded(includer))];
    }

    private SourceFile? FindIn(IEnumerable<string?> folders, string written) =>
        folders
            .OfType<string>()
            .Select(folder => Workspace.Resolve(folder, written))
            .OfType<string>()
            .Select(Snapshot.GetFile)
            .FirstOrDefault(file => file is not null);

    /// <summary>The nearest file first, so that two libraries in one workspace each use their own.</summary>
    private IEnumerable<Symbol> Exports(ILookup<string, SourceFile> index, string name, SourceFile user) =>
        index[name]
            .Where(file => file != user)
            .OrderByDescending(file =>
                Paths.Upwards(file.Folder).FirstOrDefault(folder => Paths.IsUnder(user.Path, folder))?.Length
            )
            .Select(file => FileScope.Of(Snapshot, file).Find(name))
            .OfType<Symbol>()
            .Where(symbol =>
                symbol is SubroutineSymbol { Syntax: not null } or VariableSymbol { Storage: Storage.Global }
            );

    private static ILookup<string, SourceFile> IndexExports(IEnumerable<SourceFile> files)
    {
        static IEnumerable<Token> Names(SyntaxNode member) =>
            member switch
            {
                SubroutineSyntax subroutine => [subroutine.Header.Name],
                SectionSyntax { Kind: Keyword.Var } section => section
                    .Entries.OfType<VariableLine>()
                    .SelectMany(line => line.Names.Items),
                _ => [],
            };

        return files
            .SelectMany(file =>
                SyntaxTree
                    .Of(file)
                    .Root.Members.SelectMany(Names)
                    .Where(name => !name.IsMissing)
                    .Select(name => Tuple.Create(name.Text, file))
            )
            .ToLookup(pair => pair.Item1, pair => pair.Item2, StringComparer.OrdinalIgnoreCase);
    }

    private ILookup<string, SourceFile> IndexIncluders() =>
        (
            from file in Files
            from written in file.Derive(IncludedNames)
            let target = ResolveInclude(file, written)
            where target is not null
            select Tuple.Create(Snapshot.RealPath(target.Path), file)
        ).ToLookup(pair => pair.Item1, pair => pair.Item2, Paths.Comparer);

    // Most files include nothing, and need not be parsed to show it.
    private static string[] IncludedNames(SourceFile file) =>
        file.Text.Contains("include", StringComparison.OrdinalIgnoreCase)
            ?
            [
                .. SyntaxTree
                    .Of(file)
                    .Directives.OfType<IncludeLine>()
                    .Where(line => !line.IsBroken)
                    .Select(line => line.Path.Content),
            ]
            : [];
}
