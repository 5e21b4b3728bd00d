using System.Collections.Concurrent;
using System.IO.Pipelines;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.VisualStudio.Threading;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;
using OmniSharp.Extensions.JsonRpc.Server.Messages;

namespace LogicTools.LanguageServer;

/// <summary>
/// Starts each message as it is read, and lets none wait for another to end. OmniSharp's own invoker keeps messages in
/// order by making an edit wait for all the requests before it.
/// </summary>
internal sealed class MessageInvoker(IRequestRouter<IHandlerDescriptor?> router, IOutputHandler output) : RequestInvoker
{
    private readonly ConcurrentQueue<RequestInvocationHandle> answered = [];

    /// <summary>Hands the messages of the input to a server's handlers, from now on.</summary>
    public static void Listen(PipeReader input, IServiceProvider server)
    {
        var router = server.GetRequiredService<IRequestRouter<IHandlerDescriptor?>>();
        var output = server.GetRequiredService<IOutputHandler>();
        var connection = new Connection(
            input,
            output,
            server.GetRequiredService<IReceiver>(),
            router,
            server.GetRequiredService<IResponseRouter>(),
            new MessageInvoker(router, output),
            server.GetRequiredService<ILoggerFactory>(),
            server.GetRequiredService<OnUnhandledExceptionHandler>()
        );
        connection.Open();
    }

    public override RequestInvocationHandle InvokeRequest(
        IRequestDescriptor<IHandlerDescriptor?> descriptor,
        Request request
    )
    {
        ReleaseAnswered();
        var handle = new RequestInvocationHandle(request);
        AnswerAsync(descriptor, handle).Forget();
        return handle;
    }

    // Our handlers of notifications never wait, so an edit is complete before the next message is read.
    public override void InvokeNotification(
        IRequestDescriptor<IHandlerDescriptor?> descriptor,
        Notification notification
    ) => router.RouteNotification(descriptor, notification, CancellationToken.None).Forget();

    public override void Dispose() => ReleaseAnswered();

    private async Task AnswerAsync(IRequestDescriptor<IHandlerDescriptor?> descriptor, RequestInvocationHandle handle)
    {
        var response = await ResponseToAsync(descriptor, handle.Request, handle.CancellationTokenSource.Token);
        output.Send(response.Value);
        answered.Enqueue(handle);
    }

    private async Task<ErrorResponse> ResponseToAsync(
        IRequestDescriptor<IHandlerDescriptor?> descriptor,
        Request request,
        CancellationToken cancellation
    )
    {
        try
        {
            return await router.RouteRequest(descriptor, request, cancellation);
        }
        catch (OperationCanceledException)
        {
            return new RequestCancelled(request.Id, request.Method);
        }
        catch (RpcErrorException error)
        {
            return new RpcError(request.Id, request.Method, new ErrorMessage(error.Code, error.Message, error.Error));
        }
        catch (Exception error)
        {
            return new InternalError(request.Id, request.Method, error.Message);
        }
    }

    // OmniSharp lists a handle once InvokeRequest has returned it, and strikes it off when it is disposed. One that is
    // disposed any sooner would stay on the list for ever, so it waits for the next request.
    private void ReleaseAnswered()
    {
        while (answered.TryDequeue(out var handle))
        {
            handle.Dispose();
        }
    }
}
