using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;
using OmniSharp.Extensions.LanguageServer.Protocol;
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
        options.OnRequest<TParams, object?>(
            method,
            request => Task.FromResult<object?>(answer(request) ?? Newtonsoft.Json.Linq.JValue.CreateNull())
        );

    /// <summary>A request about a file that is in none of our languages is answered with null.</summary>
    /// <param name="find">Gives the file, where the editor's last state may not be new enough.</param>
    public void OnDocument<TParams>(
        string method,
        Func<TParams, RequestTarget, object?> answer,
        Func<DocumentUri, RequestTarget?>? find = null
    )
        where TParams : ITextDocumentIdentifierParams =>
        On<TParams>(
            method,
            request =>
            {
                if (request.TextDocument?.Uri is not { } uri)
                {
                    throw new RpcErrorException(ErrorCodes.InvalidParameters, null!, "the request lacks its document");
                }

                return (find ?? workspace.Target)(uri) is { } target ? answer(request, target) : null;
            }
        );
}
