using LogicTools.Core.Files;
using LogicTools.Core.Text;
using MediatR;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;

namespace LogicTools.LanguageServer.Handlers;

/// <summary>
/// Opening, saving and closing also reread the disk, for editors that watch no files and folders that none watches.
/// </summary>
internal sealed class DocumentSyncHandler(EditorWorkspace workspace) : TextDocumentSyncHandlerBase
{
    private readonly EditCollector collector = new();

    public override TextDocumentAttributes GetTextDocumentAttributes(DocumentUri uri) =>
        new(uri, workspace.State.Find(uri)?.LanguageId ?? "");

    public override Task<Unit> Handle(DidOpenTextDocumentParams request, CancellationToken cancellationToken)
    {
        var item = request.TextDocument;
        var path = item.Uri.ToPath();
        var format =
            item.Uri.Scheme == ModelAddress.Scheme ? workspace.State.Snapshot.Languages.BinaryFormatFor(path) : null;
        workspace.RereadDisk();
        var file = new SourceFile(path, DocumentText.WithoutMark(item.Text)) { BinaryFormat = format };
        workspace.Put(new(item.Uri, item.Version, item.LanguageId, file));
        return Unit.Task;
    }

    public override Task<Unit> Handle(DidChangeTextDocumentParams request, CancellationToken cancellationToken)
    {
        if (workspace.State.Find(request.TextDocument.Uri) is { } document)
        {
            workspace.State.Snapshot.Release(document.File);
            collector.Collect();
            workspace.Put(
                document with
                {
                    Version = request.TextDocument.Version,
                    File = request.ContentChanges.Aggregate(document.File, Apply),
                }
            );
        }

        return Unit.Task;
    }

    public override Task<Unit> Handle(DidSaveTextDocumentParams request, CancellationToken cancellationToken)
    {
        workspace.RereadDisk();
        return Unit.Task;
    }

    public override Task<Unit> Handle(DidCloseTextDocumentParams request, CancellationToken cancellationToken)
    {
        workspace.Close(request.TextDocument.Uri);
        return Unit.Task;
    }

    protected override TextDocumentSyncRegistrationOptions CreateRegistrationOptions(
        TextSynchronizationCapability capability,
        ClientCapabilities clientCapabilities
    ) => new() { Change = TextDocumentSyncKind.Incremental, Save = new SaveOptions() };

    private static SourceFile Apply(SourceFile file, TextDocumentContentChangeEvent change)
    {
        var text = DocumentText.WithoutMark(change.Text);
        return file.WithText(
            change.Range is null ? text : Core.Text.TextEdit.Apply(file.Text, [new(file.SpanOf(change.Range), text)])
        );
    }
}
