using LogicTools.Core.Languages;
using MediatR;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace LogicTools.LanguageServer;

/// <summary>Turns what a request throws into a message. OmniSharp would send the stack trace.</summary>
internal sealed class PlainErrors<TRequest, TResponse>(EditorWorkspace workspace)
    : IPipelineBehavior<TRequest, TResponse>
    where TRequest : notnull
{
    private const int RequestFailed = -32803;

    public async Task<TResponse> Handle(
        TRequest request,
        CancellationToken cancellationToken,
        RequestHandlerDelegate<TResponse> next
    )
    {
        if (workspace.IsShutDown && typeof(TResponse) != typeof(Unit))
        {
            throw new RpcErrorException(ErrorCodes.InvalidRequest, null!, "the server has been shut down");
        }

        if (
            request
            is ITextDocumentIdentifierParams { TextDocument: null or { Uri: null } }
                or TextDocumentPositionParams { Position: null }
        )
        {
            throw new RpcErrorException(
                ErrorCodes.InvalidParameters,
                null!,
                "the request lacks its document or its position"
            );
        }

        try
        {
            return await next();
        }
        catch (Exception error) when (error is not (OperationCanceledException or RpcErrorException))
        {
            throw new RpcErrorException(
                RequestFailed,
                null!,
                error is RenameException ? error.Message : $"LogicTools could not answer this request: {error.Message}"
            );
        }
    }
}
