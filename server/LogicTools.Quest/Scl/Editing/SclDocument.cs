using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Quest.Bcl.Semantics;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Execution;
using LogicTools.Quest.Scl.Rules;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Editing;

/// <summary>
/// An SCL file. One that other files include is understood as part of them, whichever was opened first.
/// </summary>
internal sealed class SclDocument(WorkspaceSnapshot snapshot, SourceFile file) : IDocument
{
    private const int MostIncluders = 8;

    private List<SclModel>? contexts;

    public IEnumerable<TextSpan> Comments => Tree.Lexed.Comments;

    /// <summary>The model that answers the editor's questions.</summary>
    public SclModel Model => Contexts[0];

    public IEnumerable<SourceFile> Companions =>
        SclProject
            .Of(snapshot, file)
            .OutermostIncluders(file)
            .Append(file)
            .SelectMany(root => SclModel.Of(snapshot, root).Files);

    private SyntaxTree Tree => SyntaxTree.Of(file);

    private List<SclModel> Contexts =>
        contexts ??= [
            .. SclProject
                .Of(snapshot, file)
                .OutermostIncluders(file)
                .Take(MostIncluders)
                .Select(includer => SclModel.Of(snapshot, includer))
                .Where(model => model.Files.Contains(file))
                .DefaultIfEmpty(SclModel.Of(snapshot, file)),
        ];

    public IEnumerable<Diagnostic> FindProblems() =>
        UnknownNames.OnceEach(AllProblems(), snapshot.ProjectOf(file).Settings);

    private IEnumerable<Diagnostic> AllProblems()
    {
        IEnumerable<Diagnostic> In(SclModel model) => model.Findings().Where(finding => finding.Location.File == file);

        // Looking for includers reads the whole project, which a file that stands on its own need not pay for.
        var alone = SclModel.Of(snapshot, file);
        var examined = alone.Checked().Examined;
        var standsAlone =
            examined.UnresolvedInSummarized.Uses == 0
            && examined.Logs.All(log => log.Unresolved.Count + log.UndeclaredCalls.Count == 0)
            && !Tree.Root.Members.Any(member => member is LooseStatements or SectionSyntax { Header: null });
        if (standsAlone)
        {
            return In(alone);
        }

        // Only what is wrong for every includer is certainly this file's mistake.
        return Contexts
            .Select(In)
            .Aggregate((common, next) => common.IntersectBy(next.Select(Identity), Identity))
            .UnionBy(In(alone).Where(finding => finding.Rule == IncludeCycleRule.Rule), Identity);
    }

    public IEnumerable<Occurrence> Occurrences =>
        field ??= [
            .. Model
                .Logs.SelectMany(log => log.Occurrences)
                .Concat(EmbeddedBcl.Of(Model).SelectMany(binder => binder.Occurrences))
                .Where(occurrence => occurrence.Location.File == file)
                .DistinctBy(occurrence => occurrence.Location.Span)
                .Select(occurrence => occurrence with { Symbol = Defined(occurrence.Symbol) }),
        ];

    public IReadOnlyList<Completion> Complete(int offset)
    {
        var cursor = new Cursor(Model, Tree, offset);
        return [.. cursor.IsInText ? EmbeddedCompleter.Complete(Model, cursor) : new Completer(cursor).Complete()];
    }

    public IEnumerable<Region> Regions => SclLayout.Regions(Tree);

    public Layout? Layout => SclLayout.Of(Tree);

    public IEnumerable<Hint> Hints =>
        (
            from subroutine in Model.Subroutines
            from call in subroutine.Nodes.OfType<BoundCall>()
            where call.Arguments.Count > 1 && call.Callee != Functions.Formatted
            from argument in call.Arguments
            where
                argument is { Parameter: { Repeats: false, IsStream: false } }
                && argument.Value.Location.File == file
                && argument.Value.Location != call.Location
            select Hint.ForArgument(argument.Value.Location, argument.Parameter.Name)
        )
            .OfType<Hint>()
            .Distinct();

    public IEnumerable<(TextSpan Span, string Path)> Links =>
        FileLinks.Of(this, SclProject.Of(snapshot, file), file, Tree.Lexed);

    public string? RefuseRename(ISymbol symbol, string? name) =>
        symbol switch
        {
            VariableSymbol { Storage: Storage.BclVariable } => $"'{symbol.Name}' is QUEST's own",
            VariableSymbol { Storage: Storage.Attribute } =>
                "a user attribute is also named in the model, which LogicTools cannot change",
            SubroutineSymbol { Syntax: null } or VariableSymbol { Storage: Storage.Extern } or OpaqueSymbol =>
                $"'{symbol.Name}' is defined in a file that LogicTools cannot see",
            SubroutineSymbol
            or VariableSymbol { Storage: Storage.Global }
                when name is not null
                    && Model.Unit.Project.FindInUserDef(name, symbol.Definition!.Value.File) is { } other =>
                $"'{other.Name}' is already in USERDEF, on {other.Location.DescribeFor(file)}",
            _ => null,
        };

    public CallHelp? HelpWithCall(int offset) => CallHelper.At(new(Model, Tree, offset));

    public IReadOnlyList<OutlineItem> Outline() => Outliner.Outline(file, Tree.Root.Members);

    public IReadOnlyList<EntryPoint> EntryPoints()
    {
        var model = SclModel.Of(snapshot, file);
        var usual = EntryChoice.Default(model);
        return
        [
            .. EntryChoice
                .Procedures(model)
                .Select(procedure => new EntryPoint(procedure.Name, procedure.Location.Span, procedure == usual)),
        ];
    }

    private static (string, TextSpan) Identity(Diagnostic finding) => (finding.Rule.Code, finding.Location.Span);

    /// <summary>An Extern entry leads on to what it declares.</summary>
    private ISymbol Defined(ISymbol symbol) =>
        symbol switch
        {
            SubroutineSymbol { Syntax: null } or OpaqueSymbol { IsExtern: true } => Model.Unit.FindCallee(
                Model.Unit,
                symbol.Name,
                out _
            ) ?? symbol,
            VariableSymbol { Storage: Storage.Extern } => Model.Unit.Project.FindExport(symbol.Name, Model.Unit.Root)
            ?? symbol,
            _ => symbol,
        };
}
