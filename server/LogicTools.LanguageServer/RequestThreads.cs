using LogicTools.Core;
using Microsoft.VisualStudio.Threading;

namespace LogicTools.LanguageServer;

/// <summary>
/// Works on each request on a thread of its own. On the pool's threads, a few slow requests would leave none to read
/// the next message.
/// </summary>
internal sealed class RequestThreads(EditorWorkspace workspace) : IDisposable
{
    private const int MostAtOnce = 8;

    private readonly AsyncSemaphore freeThreads = new(MostAtOnce);

    /// <summary>Ends as soon as it is cancelled. The work itself stops when it next looks at the token.</summary>
    public async Task<T> RunAsync<T>(Func<Task<T>> work, CancellationToken cancellation)
    {
        // Before the first wait, so that no later edit has been read.
        var request = new RunningRequest(workspace.State, cancellation);
        var turn = await freeThreads.EnterAsync(cancellation);
        var started = new TaskCompletionSource<Task<T>>();
        void Work()
        {
            using (turn)
            {
                started.SetResult(workspace.WithinAsync(request, work));
            }
        }

        Workers.NewThread(Work).Start();
        return await started.Task.Unwrap().WithCancellation(cancellation);
    }

    public void Dispose() => freeThreads.Dispose();
}
