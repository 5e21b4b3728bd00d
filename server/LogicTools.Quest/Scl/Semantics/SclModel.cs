using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>
/// A file and its includes: what QUEST compiles in one go. A subroutine is bound when it is first needed.
/// </summary>
public sealed class SclModel
{
    private readonly IEnumerable<SubroutineSymbol> symbols;

    /// <summary>A part of a model, for checking after an edit: some subroutines, and summaries of the others.</summary>
    internal SclModel(
        FileScope unit,
        IEnumerable<SubroutineSymbol> symbols,
        IReadOnlyList<SubroutineSummary> summarized
    )
    {
        Unit = unit;
        this.symbols = symbols;
        Summarized = summarized;
    }

    private SclModel(FileScope unit)
        : this(unit, unit.Subroutines, []) { }

    public FileScope Unit { get; }

    public IReadOnlyList<BoundSubroutine> Subroutines => field ??= [.. symbols.Select(symbol => symbol.Bound)];

    public IReadOnlyList<BindingLog> Logs =>
        field ??= [Unit.Log, BindLooseStatements(), .. Subroutines.Select(subroutine => subroutine.Log)];

    public IEnumerable<Scope> Scopes => Subroutines.Select(subroutine => subroutine.Scope).Prepend(Unit);

    /// <summary>The root, then every file that it includes.</summary>
    public IEnumerable<SourceFile> Files => Scopes.SelectMany(scope => scope.Files).Distinct();

    /// <summary>What stands for the subroutines that are left out. A whole model has none.</summary>
    internal IReadOnlyList<SubroutineSummary> Summarized { get; }

    internal UnresolvedCount UnresolvedInSummarized { get; init; }

    public static SclModel Of(WorkspaceSnapshot snapshot, SourceFile root) =>
        snapshot.Derive(root, () => new SclModel(FileScope.Of(snapshot, root)));

    public static SclModel Of(SubroutineSymbol symbol) => Of(symbol.Unit.Project.Snapshot, symbol.Unit.Root);

    // Statements outside a subroutine are bound only for what their names mean.
    private BindingLog BindLooseStatements()
    {
        var loose = new BindingContext(Unit, new(Unit), Unit.Root, new()) { IsMuted = true };
        var statements = Unit.Tree.Root.Members.OfType<LooseStatements>().SelectMany(member => member.Statements);
        new BlockBinder(loose, null).BindBlock(statements, Unit.Root.At(default));
        return loose.Log;
    }
}
