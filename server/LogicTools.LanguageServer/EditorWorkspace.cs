using System.Collections.Immutable;
using LogicTools.Core.Editing;
using LogicTools.Core.Files;
using LogicTools.Core.Languages;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using Microsoft.VisualStudio.Threading;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace LogicTools.LanguageServer;

internal sealed record OpenDocument(DocumentUri Uri, int? Version, string? LanguageId, SourceFile File)
{
    /// <summary>Differs after each open and change, even where the editor's version starts again.</summary>
    public long Serial { get; init; }
}

/// <param name="Documents">The most recently edited first.</param>
internal sealed record EditorState(WorkspaceSnapshot Snapshot, ImmutableList<OpenDocument> Documents)
{
    public OpenDocument? Find(DocumentUri uri) => Documents.Find(document => document.File.Path == uri.ToPath());

    public Location Locate(SourceLocation place) => new() { Uri = UriOf(place.File), Range = place.ToRange() };

    public WorkspaceEdit Edit(params IEnumerable<(SourceFile File, IEnumerable<Core.Text.TextEdit> Edits)> changes) =>
        new()
        {
            Changes = changes.ToDictionary(
                each => UriOf(each.File),
                each => each.Edits.Select(edit => edit.ToProtocol(each.File)).ToList().AsEnumerable()
            ),
        };

    /// <summary>
    /// The editor's own URI for an open file, since it may not know the same path spelled another way.
    /// </summary>
    public DocumentUri UriOf(SourceFile file) =>
        Documents.Find(document => Paths.Comparer.Equals(document.File.Path, file.Path))?.Uri ?? UriOnDisk(file);

    private static DocumentUri UriOnDisk(SourceFile file)
    {
        var uri = DocumentUri.FromFileSystemPath(file.Path);
        return file.BinaryFormat is null ? uri : DocumentUri.Parse(ModelAddress.FromFileUri(uri.ToString()));
    }
}

/// <summary>A file that a request is about, in the state that the editor had when it asked.</summary>
internal sealed record RequestTarget(EditorState State, SourceFile File, IDocument Document)
{
    public ISymbol? SymbolAt(Position position) => Document.OccurrenceAt(File.OffsetOf(position))?.Symbol;
}

/// <summary>A request that is being answered.</summary>
/// <param name="State">The state when it arrived. Its positions mean nothing in a later text.</param>
internal sealed record RunningRequest(EditorState State, CancellationToken Cancellation);

/// <summary>What the editor has told us. A change only swaps the state; nothing is analysed here.</summary>
internal sealed class EditorWorkspace(WorkspaceSnapshot disk)
{
    private readonly System.Threading.AsyncLocal<RunningRequest?> running = new();
    private long changes;
    private EditorState state = new(disk, []);

    /// <summary>The latest state; within a request, the state that it is about.</summary>
    public EditorState State => running.Value?.State ?? Volatile.Read(ref state);

    /// <summary>Within a request, says that the editor no longer wants the answer.</summary>
    public CancellationToken Cancellation => running.Value?.Cancellation ?? CancellationToken.None;

    public ClientCapabilities? Client { get; private set; }

    public bool IsShutDown { get; set; }

    public AsyncAutoResetEvent Changed { get; } = new();

    public void Initialize(InitializeParams request)
    {
        Client = request.Capabilities;
        ChangeFolders(
            added: request.WorkspaceFolders?.Select(folder => folder.Uri)
                ?? (request.RootUri is { } root ? [root] : []),
            removed: []
        );
    }

    /// <summary>Does a request's work, which then sees none of the edits that come after the request.</summary>
    public async Task<T> WithinAsync<T>(RunningRequest request, Func<Task<T>> work)
    {
        running.Value = request;
        return await work();
    }

    public void ChangeFolders(IEnumerable<DocumentUri> added, IEnumerable<DocumentUri> removed)
    {
        static IEnumerable<string> Folders(IEnumerable<DocumentUri> uris) =>
            uris.Select(uri => Path.TrimEndingDirectorySeparator(uri.ToPath())).Where(Path.IsPathFullyQualified);
        Update(now =>
            now with
            {
                Snapshot = now.Snapshot.WithFolders(
                    [.. now.Snapshot.Folders.Except(Folders(removed)).Union(Folders(added))]
                ),
            }
        );
    }

    public void Put(OpenDocument document) =>
        Update(now =>
            new(
                now.Snapshot.WithDocument(document.File, document.LanguageId),
                Without(now, document.Uri).Insert(0, document with { Serial = Interlocked.Increment(ref changes) })
            )
        );

    public void Close(DocumentUri uri) =>
        Update(now => new(now.Snapshot.WithoutDocument(uri.ToPath()).WithDiskReread(), Without(now, uri)));

    public void RereadDisk(bool byStamps = true)
    {
        EditorState Reread(EditorState old) => old with { Snapshot = old.Snapshot.WithDiskReread(byStamps) };

        Update(Reread);
        if (running.Value is { } request)
        {
            running.Value = request with { State = Reread(request.State) };
        }
    }

    /// <summary>
    /// For a request that may edit the file or its settings. An editor need not tell us of changes on disk, and an edit
    /// that is made from old text would damage the new.
    /// </summary>
    public RequestTarget? TargetForEditing(DocumentUri uri)
    {
        var snapshot = State.Snapshot;
        var project = snapshot.GetFile(uri.ToPath()) is { } file ? snapshot.ProjectOf(file) : null;
        var settings = project?.Root is { } root ? Path.Join(root, ProjectSettings.FileName) : "";
        if (!snapshot.IsCurrent(uri.ToPath()) || !snapshot.IsCurrent(settings))
        {
            RereadDisk(byStamps: false);
        }

        return Target(uri);
    }

    /// <summary>Null for a file in none of our languages.</summary>
    public RequestTarget? Target(DocumentUri uri) =>
        State is var now && now.Snapshot.GetFile(uri.ToPath()) is { } file && now.Snapshot.Analyze(file) is { } document
            ? new(now, file, document)
            : null;

    private static ImmutableList<OpenDocument> Without(EditorState now, DocumentUri uri) =>
        now.Documents.RemoveAll(document => document.File.Path == uri.ToPath());

    private void Update(Func<EditorState, EditorState> change)
    {
        ImmutableInterlocked.Update(ref state, change);
        Changed.Set();
    }
}
