using MediatR;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace LogicTools.LanguageServer;

/// <summary>Takes each request about the workspace off the thread that reads the editor's messages.</summary>
internal sealed class InBackground<TRequest, TResponse>(RequestThreads threads) : IPipelineBehavior<TRequest, TResponse>
    where TRequest : notnull
{
    public Task<TResponse> Handle(
        TRequest request,
        CancellationToken cancellationToken,
        RequestHandlerDelegate<TResponse> next
    )
    {
        // Notifications and 'shutdown' have no result. Like 'initialize', they change what later messages mean.
        var keepsItsTurn = typeof(TResponse) == typeof(Unit) || typeof(TResponse) == typeof(InitializeResult);
        return keepsItsTurn ? next() : threads.RunAsync(() => next(), cancellationToken);
    }
}
