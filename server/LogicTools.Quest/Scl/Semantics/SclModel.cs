using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

public sealed record BoundSubroutine(
    SubroutineSymbol Symbol,
    Scope Scope,
    IReadOnlyList<VariableSymbol> Parameters,
    BoundBlock Body,
    BindingLog Log
)
{
    /// <summary>Whether it, or what it calls, may issue a BCL command; null until that is known.</summary>
    internal bool? MayIssueCommands { get; set; }

    /// <summary>The parameter that it hands straight to <c>bcl()</c>, or -1; null until that is known.</summary>
    internal int? ForwardedParameter { get; set; }

    public SubroutineSyntax Syntax => Symbol.Syntax!;

    public SourceFile File => Symbol.Location.File;

    /// <summary>Every node of the body, in source order, for rules to search.</summary>
    public IReadOnlyList<BoundNode> Nodes => field ??= Body.Descendants();

    public static BoundSubroutine Bind(SubroutineSymbol symbol)
    {
        var context = new BindingContext(symbol.Unit, new(symbol.Unit), symbol.Location.File, new());
        var parameters = new Declarer(context).DeclareSubroutine(symbol);
        var body = new BlockBinder(context, symbol).BindBlock(symbol.Syntax!.Body, symbol.Location);
        return new(symbol, context.Scope, parameters, body, context.Log);
    }
}

/// <summary>A file and its includes, wholly bound: what QUEST compiles in one go.</summary>
public sealed class SclModel
{
    private readonly Dictionary<SubroutineSymbol, BoundSubroutine> bySymbol;

    private SclModel(FileScope unit)
    {
        Unit = unit;
        Subroutines = [.. unit.Subroutines.Select(BoundSubroutine.Bind)];
        bySymbol = Subroutines.ToDictionary(subroutine => subroutine.Symbol);

        // Statements outside a subroutine are bound only for what their names mean.
        var loose = new BindingContext(unit, new(unit), unit.Root, new()) { IsMuted = true };
        var statements = unit.Tree.Root.Members.OfType<LooseStatements>().SelectMany(member => member.Statements);
        new BlockBinder(loose, null).BindBlock(statements, unit.Root.At(default));
        Logs = [unit.Log, loose.Log, .. Subroutines.Select(subroutine => subroutine.Log)];
    }

    public FileScope Unit { get; }

    public IReadOnlyList<BoundSubroutine> Subroutines { get; }

    public IReadOnlyList<BindingLog> Logs { get; }

    public IEnumerable<Scope> Scopes => Subroutines.Select(subroutine => subroutine.Scope).Prepend(Unit);

    /// <summary>The root, then every file that it includes.</summary>
    public IEnumerable<SourceFile> Files => Scopes.SelectMany(scope => scope.Files).Distinct();

    public static SclModel Of(WorkspaceSnapshot snapshot, SourceFile root) =>
        snapshot.Derive(root, () => new SclModel(FileScope.Of(snapshot, root)));

    public static SclModel Of(SubroutineSymbol symbol) => Of(symbol.Unit.Project.Snapshot, symbol.Unit.Root);

    public static BoundSubroutine Bound(SubroutineSymbol symbol) => Of(symbol).bySymbol[symbol];
}
