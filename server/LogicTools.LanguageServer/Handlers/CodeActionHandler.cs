using LogicTools.Core.Languages;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using ProtocolEdit = OmniSharp.Extensions.LanguageServer.Protocol.Models.TextEdit;
using TextEdit = LogicTools.Core.Text.TextEdit;

namespace LogicTools.LanguageServer.Handlers;

internal sealed class CodeActionHandler(EditorWorkspace workspace) : ICodeActionHandler
{
    private static readonly CodeActionKind AddMissingExterns = new("source.addMissingExterns");

    public CodeActionRegistrationOptions GetRegistrationOptions(CodeActionCapability capability, ClientCapabilities clientCapabilities) =>
        new() { CodeActionKinds = new(CodeActionKind.QuickFix, AddMissingExterns) };

    public Task<CommandOrCodeActionContainer?> Handle(CodeActionParams request, CancellationToken cancellationToken)
    {
        bool IsWanted(CodeAction action) =>
            request.Context?.Only?.Any(kind => $"{action.Kind}.".StartsWith($"{kind}.", StringComparison.Ordinal)) ?? true;
        var actions = workspace.Target(request.TextDocument.Uri) is { } target
            ? QuickFixes(target, target.File.SpanOf(request.Range)).Concat(SourceActions(target)).Where(IsWanted)
            : [];
        return Task.FromResult<CommandOrCodeActionContainer?>(new(actions.Select(action => new CommandOrCodeAction(action))));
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
        foreach (var finding in target.State.Snapshot.Check(target.File).Where(finding => finding.Location.Span.Touches(lines)))
        {
            CodeAction Action(string title, WorkspaceEdit edit) =>
                new()
                {
                    Title = title,
                    Kind = CodeActionKind.QuickFix,
                    Diagnostics = new(finding.ToProtocol()),
                    Edit = edit,
                };
            if (finding.Fix is { } fix)
            {
                yield return Action(fix.Title, Edit(target.State, target.File, fix.Edits)) with
                {
                    IsPreferred = true,
                };
            }

            if (finding.OutsideName is { } name && DeclareOutsideName(target, name) is { } edit)
            {
                yield return Action($"Declare '{name}' as an outside name in {ProjectSettings.FileName}", edit);
            }
        }
    }

    private static IEnumerable<CodeAction> SourceActions(RequestTarget target) =>
        target.State.Snapshot.LanguageOf(target.File) is IExternWriter writer
        && writer.AddMissingExterns(target.State.Snapshot, target.File) is [_, ..] edits
            ?
            [
                new()
                {
                    Title = "Add all missing Extern entries",
                    Kind = AddMissingExterns,
                    Edit = Edit(target.State, target.File, edits),
                },
            ]
            : [];

    private WorkspaceEdit? DeclareOutsideName(RequestTarget target, string name)
    {
        var project = target.State.Snapshot.ProjectOf(target.File);
        if (project.SettingsPath is { } path)
        {
            return target.State.Snapshot.GetFile(path) is { } settings && SettingsEditor.AddOutsideName(settings, name) is { } addition
                ? Edit(target.State, settings, [addition])
                : null;
        }

        if (
            project.Root is null
            || workspace.Client?.Workspace?.WorkspaceEdit.Value?.ResourceOperations?.Contains(ResourceOperationKind.Create) != true
        )
        {
            return null;
        }

        var created = new SourceFile(Path.Join(project.Root, ProjectSettings.FileName), "");
        var uri = target.State.UriOf(created);
        var content = new TextDocumentEdit
        {
            TextDocument = new() { Uri = uri },
            Edits = new(SettingsEditor.AddOutsideName(created, name)!.Value.ToProtocol(created)),
        };
        return new() { DocumentChanges = new(new CreateFile { Uri = uri }, content) };
    }

    private static WorkspaceEdit Edit(EditorState state, SourceFile file, IEnumerable<TextEdit> edits) =>
        new()
        {
            Changes = new Dictionary<DocumentUri, IEnumerable<ProtocolEdit>>
            {
                [state.UriOf(file)] = [.. edits.Select(edit => edit.ToProtocol(file))],
            },
        };
}
