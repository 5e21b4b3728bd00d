using LogicTools.Core.Editing;
using MediatR;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;
using OmniSharp.Extensions.LanguageServer.Server;

namespace LogicTools.LanguageServer.Features;

/// <summary>Registers requests that need no class of their own, and tells the client that they are there.</summary>
internal sealed class FeatureSet(LanguageServerOptions options, EditorWorkspace workspace)
{
    public EditorWorkspace Workspace => workspace;

    public void Declare(Action<ServerCapabilities> declare) =>
        options.OnInitialized(
            (_, _, response, _) =>
            {
                declare(response.Capabilities);
                return Task.CompletedTask;
            }
        );

    // OmniSharp throws on a null answer from a handler of this kind.
    public void On<TParams>(string method, Func<TParams, object?> answer) =>
        options.OnRequest<TParams, object?>(method, request =>
            Task.FromResult<object?>(answer(request) ?? Newtonsoft.Json.Linq.JValue.CreateNull())
        );

    /// <summary>A request about a file that is in none of our languages is answered with null.</summary>
    public void OnDocument<TParams>(string method, Func<TParams, RequestTarget, object?> answer)
        where TParams : ITextDocumentIdentifierParams =>
        On<TParams>(method, request =>
            workspace.Target(
                request.TextDocument?.Uri
                    ?? throw new RpcErrorException(ErrorCodes.InvalidParameters, null!, "the request lacks its document")
            )
                is { } target
                ? answer(request, target)
                : null
        );
}

/// <summary>Turns what a request throws into a message. OmniSharp would send the stack trace.</summary>
internal sealed class PlainErrors<TRequest, TResponse>(EditorWorkspace workspace) : IPipelineBehavior<TRequest, TResponse>
    where TRequest : notnull
{
    private const int RequestFailed = -32803;

    public async Task<TResponse> Handle(TRequest request, CancellationToken cancellationToken, RequestHandlerDelegate<TResponse> next)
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
            throw new RpcErrorException(ErrorCodes.InvalidParameters, null!, "the request lacks its document or its position");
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
