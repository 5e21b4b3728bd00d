using LogicTools.Core.Languages;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Finding = LogicTools.Core.Diagnostics.Diagnostic;
using Fix = LogicTools.Core.Diagnostics.Fix;
using TextEdit = LogicTools.Core.Text.TextEdit;

namespace LogicTools.LanguageServer.Handlers;

internal sealed class CodeActionHandler(EditorWorkspace workspace) : ICodeActionHandler
{
    private static readonly CodeActionKind FixAllKind = new("source.fixAll.logictools");
    private static readonly CodeActionKind AddMissingExterns = new("source.addMissingExterns");
    private static readonly CodeActionKind AdoptUnknownNames = new("source.adoptUnknownNames");

    public CodeActionRegistrationOptions GetRegistrationOptions(
        CodeActionCapability capability,
        ClientCapabilities clientCapabilities
    ) => new() { CodeActionKinds = new(CodeActionKind.QuickFix, AddMissingExterns, AdoptUnknownNames, FixAllKind) };

    public Task<CommandOrCodeActionContainer?> Handle(CodeActionParams request, CancellationToken cancellationToken)
    {
        bool IsAskedFor(CodeActionKind? offered) =>
            request.Context?.Only?.Any(kind => $"{offered}.".StartsWith($"{kind}.", StringComparison.Ordinal)) == true;
        bool IsWanted(CodeAction action) => request.Context?.Only is null || IsAskedFor(action.Kind);
        var actions = workspace.TargetForEditing(request.TextDocument.Uri) is { } target
            ? QuickFixes(target, target.File.SpanOf(request.Range))
                .Concat(SourceActions(target))
                .Concat(request.Context?.Only is null ? [] : FixAll(target))
                .Concat(IsAskedFor(AdoptUnknownNames) ? AdoptAll(target) : [])
                .Where(IsWanted)
            : [];
        return Task.FromResult<CommandOrCodeActionContainer?>(
            new(actions.Select(action => new CommandOrCodeAction(action)))
        );
    }

    private IEnumerable<CodeAction> QuickFixes(RequestTarget target, TextSpan selection)
    {
        var lines =
            target.File.WholeLines(selection) is var whole && whole.End < target.File.Text.Length
                ? whole with
                {
                    End = whole.End - 1,
                }
                : whole;
        var findings = target
            .State.Snapshot.Check(target.File)
            .Where(finding => finding.Location.Span.Touches(lines))
            .OrderByDescending(finding => finding.Location.Span.Touches(selection))
            .ToList();

        // Pressing Enter picks the first action, so real fixes are listed before those that only suppress a finding.
        return findings
            .SelectMany(finding => Remedies(target, finding))
            .Concat(findings.SelectMany(finding => Offer(target, finding, target.Document.SuppressionOf(finding))));
    }

    private IEnumerable<CodeAction> Remedies(RequestTarget target, Finding finding)
    {
        var fixes = Offer(target, finding, [finding.Fix, .. finding.OtherFixes]);
        return finding.OutsideName is { } name && DeclareOutsideNames(target, name) is { } edit
            ? fixes.Append(
                QuickFix(finding, $"Declare '{name}' as an outside name in {ProjectSettings.FileName}", edit)
            )
            : fixes;
    }

    private static IEnumerable<CodeAction> Offer(RequestTarget target, Finding finding, params Fix?[] fixes) =>
        fixes
            .OfType<Fix>()
            .Select(fix =>
                QuickFix(finding, fix.Title, target.State.Edit((target.File, fix.Edits))) with
                {
                    IsPreferred = ReferenceEquals(fix, finding.Fix),
                }
            );

    private static CodeAction QuickFix(Finding finding, string title, WorkspaceEdit edit) =>
        new()
        {
            Title = title,
            Kind = CodeActionKind.QuickFix,
            Diagnostics = new(finding.ToProtocol()),
            Edit = edit,
        };

    private static IEnumerable<CodeAction> SourceActions(RequestTarget target) =>
        target.State.Snapshot.LanguageOf(target.File) is IExternWriter writer
        && writer.AddMissingExterns(target.State.Snapshot, target.File) is [_, ..] edits
            ?
            [
                new()
                {
                    Title = "Add all missing Extern entries" + writer.ExternCaveat(target.State.Snapshot, target.File),
                    Kind = AddMissingExterns,
                    Edit = target.State.Edit((target.File, edits)),
                },
            ]
            : [];

    // This checks the whole project, so it is worked out only when source actions are asked for.
    private IEnumerable<CodeAction> AdoptAll(RequestTarget target)
    {
        var names = Adoption.Of(target.State.Snapshot.ProjectOf(target.File)).Names;
        if (names.Count == 0 || DeclareOutsideNames(target, names) is not { } edit)
        {
            return [];
        }

        var title = $"Declare all unknown names of the workspace ({names.Count:N0}) in {ProjectSettings.FileName}";
        return [new() { Title = title, Kind = AdoptUnknownNames, Edit = edit }];
    }

    private WorkspaceEdit? DeclareOutsideNames(RequestTarget target, params IEnumerable<string> names)
    {
        var project = target.State.Snapshot.ProjectOf(target.File);
        if (project.SettingsPath is { } path)
        {
            return
                target.State.Snapshot.GetFile(path) is { } settings
                && SettingsEditor.AddOutsideNames(settings, names) is { } addition
                ? target.State.Edit((settings, [addition]))
                : null;
        }

        if (
            project.Root is null
            || workspace.Client?.Workspace?.WorkspaceEdit.Value?.ResourceOperations?.Contains(
                ResourceOperationKind.Create
            ) != true
        )
        {
            return null;
        }

        var created = new SourceFile(Path.Join(project.Root, ProjectSettings.FileName), "");
        var uri = target.State.UriOf(created);
        var content = new TextDocumentEdit
        {
            TextDocument = new() { Uri = uri },
            Edits = new(SettingsEditor.AddOutsideNames(created, names)!.Value.ToProtocol(created)),
        };
        return new() { DocumentChanges = new(new CreateFile { Uri = uri }, content) };
    }

    private static IEnumerable<CodeAction> FixAll(RequestTarget target) =>
        target.State.Snapshot.FixSafely(target.File) is var mended && mended != target.File
            ?
            [
                new()
                {
                    Title = "Apply all safe fixes",
                    Kind = FixAllKind,
                    Edit = target.State.Edit((target.File, [TextEdit.Between(target.File.Text, mended.Text)])),
                },
            ]
            : [];
}
