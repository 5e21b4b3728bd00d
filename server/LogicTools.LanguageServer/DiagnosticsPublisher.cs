using LogicTools.Core.Languages;
using LogicTools.Core.Settings;
using Microsoft.VisualStudio.Threading;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;
using OmniSharp.Extensions.LanguageServer.Protocol.Window;

namespace LogicTools.LanguageServer;

/// <summary>
/// Checks the open documents in the background after each change, the edited one first. Any file may depend on any
/// other, so all are checked; a newer change abandons the round.
/// </summary>
internal sealed class DiagnosticsPublisher(ILanguageServer server, EditorWorkspace workspace)
{
    private readonly Dictionary<DocumentUri, (long Serial, Diagnostic[] Diagnostics)> published = [];

    public async Task RunAsync(CancellationToken stop)
    {
        await TaskScheduler.Default;
        while (true)
        {
            await workspace.Changed.WaitAsync(stop);
            PublishRound(workspace.State);
        }
    }

    private void PublishRound(EditorState state)
    {
        HashSet<DocumentUri> current = [];
        foreach (var document in state.Documents.Where(document => document.File.Name != ProjectSettings.FileName))
        {
            var diagnostics = Check(state, document);
            if (!ReferenceEquals(workspace.State, state))
            {
                return;
            }

            Publish(document.Uri, document.Version, document.Serial, diagnostics);
            current.Add(document.Uri);
        }

        var settingsProblems = state
            .Documents.Select(document => state.Snapshot.ProjectOf(document.File))
            .Distinct()
            .SelectMany(project => project.Settings.Problems);
        foreach (var problems in settingsProblems.GroupBy(problem => state.UriOf(problem.Location.File)))
        {
            Publish(problems.Key, null, 0, [.. problems.Select(problem => problem.ToProtocol())]);
            current.Add(problems.Key);
        }

        foreach (var gone in published.Keys.Except(current).ToList())
        {
            server.TextDocument.PublishDiagnostics(new() { Uri = gone, Diagnostics = new() });
            published.Remove(gone);
        }
    }

    private Diagnostic[] Check(EditorState state, OpenDocument document)
    {
        try
        {
            return [.. state.Snapshot.Check(document.File).Select(finding => finding.ToProtocol())];
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A fault of ours in one file must not end the checking of the others.
            server.Window.LogError($"Could not check {document.File.Path}: {error}");
            return [];
        }
    }

    private void Publish(DocumentUri uri, int? version, long serial, Diagnostic[] diagnostics)
    {
        static (object, string, object?) Look(Diagnostic diagnostic) =>
            (diagnostic.Range, diagnostic.Message, diagnostic.Severity);
        if (
            !published.TryGetValue(uri, out var last)
            || last.Serial != serial
            || !last.Diagnostics.Select(Look).SequenceEqual(diagnostics.Select(Look))
        )
        {
            published[uri] = (serial, diagnostics);
            server.TextDocument.PublishDiagnostics(
                new()
                {
                    Uri = uri,
                    Version = version,
                    Diagnostics = diagnostics,
                }
            );
        }
    }
}
