using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>
/// What a file and its includes declare at their top level. It needs no other file's declarations, so files may
/// refer to each other freely, and it never changes once built.
/// </summary>
public sealed class FileScope : Scope
{
    private FileScope(WorkspaceSnapshot snapshot, SourceFile root)
        : base(SclProject.Of(snapshot, root).DeclarationsFor(root))
    {
        Root = root;
        Project = SclProject.Of(snapshot, root);
        new Declarer(new(this, this, root, Log)).DeclareFile(Tree = SyntaxTree.Of(root));
        IsComplete = true;
    }

    public SourceFile Root { get; }

    public SyntaxTree Tree { get; }

    public SclProject Project { get; }

    /// <summary>
    /// Until this is true, binding must not look into other files, which may be waiting for this one.
    /// </summary>
    public bool IsComplete { get; }

    public BindingLog Log { get; } = new();

    /// <summary>Every definition, in order, even one whose name is taken.</summary>
    public List<SubroutineSymbol> Subroutines { get; } = [];

    /// <summary>The names that no section declares: see <see cref="Storage.System"/>.</summary>
    public List<VariableSymbol> SystemVariables { get; } = [];

    /// <summary>Some directive, such as <c>#ifdef</c>, may switch declarations off.</summary>
    public bool HasUnknownDirectives { get; internal set; }

    public static FileScope Of(WorkspaceSnapshot snapshot, SourceFile root) =>
        snapshot.Derive(root, () => new FileScope(snapshot, root));
}
