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
