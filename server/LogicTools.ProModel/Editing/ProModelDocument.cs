using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Formats.Listing;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Rules;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Editing;

/// <summary>A model, a listing, or one piece of logic.</summary>
internal sealed class ProModelDocument : IDocument
{
    private readonly SourceFile file;
    private readonly Project project;
    private readonly Func<CheckedModel> checkWhole;
    private readonly Recheck? recheck;

    /// <param name="checkWhole">Reads and binds the whole file, which a draft spares the commonest questions.</param>
    /// <param name="recheck">Null unless the file is a model that is being edited.</param>
    public ProModelDocument(SourceFile file, Project project, Func<CheckedModel> checkWhole, Recheck? recheck)
    {
        this.file = file;
        this.project = project;
        this.checkWhole = checkWhole;
        this.recheck = recheck;
        Draft = recheck?.DraftOf(file);
    }

    /// <summary>Null unless the last edit was inside a block of logic.</summary>
    public Draft? Draft { get; }

    public SourceFile File => file;

    public BoundModel Model => Source.Model;

    /// <summary>The logic of a <c>.pmlogic</c> file.</summary>
    public BoundField? Loose => Source.Loose;

    public IEnumerable<BoundField> Fields => Source.Fields;

    public IEnumerable<TextSpan> Comments =>
        field ??=
            Draft is not null || !IsListing
                ? Lexer.Lex(file).Comments
                :
                [
                    .. Model.Text.Comments,
                    .. Model
                        .Root.Descendants.SelectMany(record => record.Values.Values)
                        .SelectMany(value => Lexer.Lex(value).Comments),
                ];

    public IEnumerable<Occurrence> Occurrences =>
        field ??= [
            .. Source
                .Occurrences.Where(occurrence => occurrence.Location.File == file)
                .DistinctBy(occurrence => occurrence.Location.Span),
        ];

    /// <summary>The <c>.pmlogic</c> files that take their names from this model.</summary>
    public IEnumerable<SourceFile> Companions =>
        from path in project.Settings.Model is null ? [] : project.Files
        where path.EndsWith(".pmlogic", StringComparison.OrdinalIgnoreCase)
        let logic = project.Snapshot.GetFile(path)
        where logic is not null && IsModelOf(project.Snapshot.ProjectOf(logic))
        select logic;

    public IEnumerable<Diagnostic> FindProblems()
    {
        if (Draft?.FindProblems() is { } findings)
        {
            return findings;
        }

        recheck?.StartFrom(Model);
        return Source.Problems.Where(finding => finding.Location.File == file);
    }

    public IReadOnlyList<Completion> Complete(int offset) =>
        Cursor.At(this, offset) is { } cursor
            ? [.. new Completer(cursor).Complete().DistinctBy(completion => completion.Label)]
            : [];

    public IEnumerable<Region> Regions => ModelLayout.Regions(this);

    public IEnumerable<Hint> Hints => ModelHints.Of(Fields, file);

    public Diagram? Diagram => Model.TrustsNames ? null : ModelDiagram.Of(Model);

    public Layout? Layout => IsListing ? null : ModelLayout.Of(this);

    public (string Mark, bool OwnLineOnly) CommentStyle => IsListing ? ("#", true) : ("//", false);

    public IEnumerable<(TextSpan Span, string Path)> Links =>
        from record in Loose is null ? Model.Root.Children : []
        from name in (string[])["path", "import", "export"]
        where record.Table.Find(name) is not null && record[name] is not null
        let path = project.FindFile([file.Folder], record.Text(name)!)
        where path is not null
        select (record.LocationOf(name).Span, path);

    private CheckedModel Source => field ??= checkWhole();

    private bool IsListing => Loose is null && Model.Text.IsListing;

    public string? RefuseRename(ISymbol symbol, string? name) =>
        name is null || Lexer.IsName(name) ? null : "a name has only letters, digits and '_', and starts with no digit";

    public IReadOnlyList<TextEdit> FitRename(IReadOnlyList<TextEdit> edits) =>
        IsListing ? ColumnKeeper.Fit(Model.Text, edits) : edits;

    public CallHelp? HelpWithCall(int offset)
    {
        if (Cursor.At(this, offset) is not { Expected.Call: var (name, argument) } cursor)
        {
            return null;
        }

        var declared = cursor.Model.Names.Find(name.Text) is { IsCallable: true } symbol ? symbol : null;
        if ((declared ?? (ISymbol?)Functions.Find(name.Text)) is not { } callee)
        {
            return null;
        }

        var signature = callee.Signature;
        var parameters = declared?.Parameters ?? ((BuiltinFunction)callee).Parameters;
        var start = Math.Max(signature.IndexOf('('), 0);
        List<TextSpan> spans = [];
        foreach (var parameter in parameters)
        {
            if (signature.IndexOf(parameter.Name, start, StringComparison.Ordinal) is var found and > 0)
            {
                spans.Add(new(found, start = found + parameter.Name.Length));
            }
        }

        return new(
            callee,
            spans,
            parameters is [.., { Repeats: true }] ? Math.Min(argument, parameters.Count - 1) : argument
        );
    }

    public IReadOnlyList<OutlineItem> Outline() =>
        Loose is null
            ? Outline(Model.Root)
            :
            [
                .. Loose
                    .Locals.Where(local => local.Definition!.Value.File == file)
                    .Select(local => new OutlineItem(
                        local.Name,
                        local.Type.ToString().ToLowerInvariant(),
                        local.Kind,
                        local.Definition!.Value.Span,
                        local.Definition.Value.Span,
                        []
                    )),
            ];

    public IReadOnlyList<EntryPoint> EntryPoints() =>
        Loose is not null
            ? [new(null, Loose.Node.First.Site.Span, IsDefault: true)]
            :
            [
                .. (Model.Root.All("model").Concat(Model.Root.Children))
                    .Take(1)
                    .Select(record => new EntryPoint(null, record.Head.Span, IsDefault: true)),
            ];

    private bool IsModelOf(Project other) =>
        other.Settings.Model is { } path
        && Paths.Comparer.Equals(project.Snapshot.RealPath(path), project.Snapshot.RealPath(file.Path));

    private List<OutlineItem> Outline(Record owner) =>
        [
            .. from record in owner.Children
            where
                owner.Parent is null
                || record.Table.Declares is not null
                || record.Table.Name.EndsWith("downtime", StringComparison.Ordinal)
            let symbol = Model.Names[record]
            let title = string.Join(
                    ' ',
                    record.Table.Head.Select(part => $"{part.Before} {record.Text(part.Field.Name)}".Trim())
                )
                .Trim()
            select new OutlineItem(
                symbol?.Name ?? (title.Length > 0 ? title : record.Table.Name),
                record.Table.Name,
                symbol?.Kind ?? SymbolKind.Function,
                record.Extent,
                symbol?.Definition?.Span ?? record.Head.Span,
                Outline(record)
                    .FindAll(child => child.Span.Start >= record.Extent.Start && child.Span.End <= record.Extent.End)
            ),
        ];
}
