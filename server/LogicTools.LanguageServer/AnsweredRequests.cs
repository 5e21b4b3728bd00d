using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using OmniSharp.Extensions.JsonRpc;

namespace LogicTools.LanguageServer;

/// <summary>
/// OmniSharp 0.19.9 lists each request so that it can be cancelled, and never strikes off one that is answered at once,
/// as all of ours are. No option reaches that list. The soak test fails if a later version needs something else.
/// </summary>
internal static class AnsweredRequests
{
    public static void Forget(Connection connection) => Requests(Input(connection)).Clear();

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_inputHandler")]
    private static extern ref InputHandler Input(Connection connection);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_requests")]
    private static extern ref ConcurrentDictionary<object, RequestInvocationHandle> Requests(InputHandler input);
}
